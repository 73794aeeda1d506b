"""Gauss's relations between two positions, and his equations for the ratio η of sector to triangle.

From Karsmakers, formulas 57 to 70. The eccentric anomalies are G − g and G + g, and the true anomalies differ by 2f,
the planet's whole turn about the Sun. Time is scaled so that the sector's area is τ√p/2. All of them hold for an arc of
any length: beyond 2f = π the triangle, and so η, is negative.
"""

from geomorbit import (
    Construction,
    angle_mark,
    any_ellipse,
    any_number,
    area,
    conic_segment,
    cos,
    length,
    pi,
    reflect,
    sector,
    segment,
    signed_angle,
    signed_area,
    sin,
    sqrt,
    triangle,
)

with Construction("Gauss's sector and triangle") as gauss:
    orbit = any_ellipse(a=5, b=4)
    a, e, p = orbit.a, orbit.eccentricity, orbit.b**2 / orbit.a
    _, S = orbit.foci
    A, Pi = orbit.vertices

    G, g = any_number(1.35), any_number(0.8, above=0, below=pi)
    P1, P2 = orbit.point_at(G - g), orbit.point_at(G + g)
    r1, r2 = length(S, P1), length(S, P2)
    # Half the turn from SP₁ to SP₂, measured from the opposite ray so that it passes smoothly through a right angle.
    f = (pi + signed_angle(reflect(P1, S), S, P2)) / 2
    swept = sector(orbit, S, P1, P2)
    tau = 2 * area(swept) / sqrt(p)

    gauss.claim(sqrt(r1 * r2) * cos(f) == a * (cos(g) - e * cos(G)), source="Karsmakers 58")
    gauss.claim(sqrt(r1 * r2) * sin(f) == sqrt(a * p) * sin(g), source="Karsmakers 58", name="Formula 59")
    gauss.claim(r1 + r2 == 2 * a - 2 * a * e * cos(g) * cos(G), source="Karsmakers 58", name="Formula 60")
    gauss.claim(tau / sqrt(a) ** 3 == 2 * g - 2 * e * sin(g) * cos(G), source="Karsmakers 61")

    eta = area(swept) / signed_area(S, P1, P2)
    kappa = 2 * sqrt(r1 * r2) * cos(f)
    mu, lambda_ = tau**2 / kappa**3, (r1 + r2) / (2 * kappa) - 1 / 2
    xi, X = sin(g / 2) ** 2, (2 * g - sin(2 * g)) / sin(g) ** 3

    gauss.claim(eta == tau * sqrt(p) / (r1 * r2 * sin(2 * f)), source="Karsmakers 57")
    gauss.claim(eta**2 == mu / (lambda_ + xi), source="Karsmakers 68")
    gauss.claim(eta == 1 + X * (lambda_ + xi), source="Karsmakers 70")

    gauss.draw(orbit, segment(A, Pi))
    gauss.draw(conic_segment(orbit, P1, P2), fill="orange")
    gauss.draw(triangle(S, P1, P2), fill="blue")
    gauss.draw(segment(S, P1), color="blue", label="$r_1$")
    gauss.draw(segment(S, P2), color="blue", label="$r_2$")
    gauss.draw(angle_mark(P1, S, P2), label="$2f$")
