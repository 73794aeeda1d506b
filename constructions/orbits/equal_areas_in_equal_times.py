"""Kepler's second law: a short wide sector at perihelion takes as long as a long thin one at aphelion.

Time is the mean anomaly M = E − e sin E (Karsmakers, formulas 21 and 32). The claims are for any two arcs, on which
the areas are as the times; each arc is drawn for a tenth of the period T.
"""

from geomorbit import Construction, any_ellipse, any_number, area, derivative, length, pi, sector, signed_angle, sin
from geomorbit.orbits import eccentric_anomaly

with Construction("Equal areas in equal times") as second_law:
    orbit = any_ellipse(a=5, b=4)
    e = orbit.eccentricity
    _, S = orbit.foci
    _, Pi = orbit.vertices

    _drawn = eccentric_anomaly([tenths * pi.value / 5 for tenths in (-0.3, 0.7, 4.25, 5.25)], e.value)
    E1, E3 = any_number(_drawn[0]), any_number(_drawn[2])
    delta, epsilon = (any_number(_drawn[n + 1] - _drawn[n], above=0, below=2 * pi) for n in (0, 2))
    E2, E4 = E1 + delta, E3 + epsilon
    P1, P2, P3, P4 = (orbit.point_at(E) for E in (E1, E2, E3, E4))
    M1, M2, M3, M4 = (E - e * sin(E) for E in (E1, E2, E3, E4))
    near, far = sector(orbit, S, P1, P2), sector(orbit, S, P3, P4)

    second_law.claim(area(near) / area(orbit) == (M2 - M1) / (2 * pi), source="Karsmakers 32")
    second_law.claim(area(far) / area(orbit) == (M4 - M3) / (2 * pi), source="Karsmakers 32")

    r, theta = length(S, P1), signed_angle(Pi, S, P1)
    second_law.claim(
        r**2 * derivative(theta, M1, along=E1) == orbit.a * orbit.b,
        "The areal rate is constant",
        source="Karsmakers 21",
    )

    second_law.draw(orbit)
    second_law.draw(near, fill="red", label="$T/10$")
    second_law.draw(far, fill="blue", label="$T/10$")
