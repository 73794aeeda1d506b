"""Kepler's equation from areas: the sector at the Sun is that at the centre less a triangle.

The steps are those of Karsmakers's Appendix C, taken here over a whole revolution, on whose second half the triangle
counts as negative. The area grows uniformly with time, and so does the mean anomaly M = E − e sin E.
"""

from geomorbit import (
    Construction,
    angle_mark,
    any_ellipse,
    any_number,
    area,
    circle,
    cross,
    derivative,
    foot,
    integral,
    pi,
    right_angle_mark,
    rotate,
    sector,
    segment,
    signed_area,
    sin,
    triangle,
)

with Construction("Kepler's equation") as kepler:
    orbit = any_ellipse(a=5, b=3.6)
    O, a, b, e = orbit.center, orbit.a, orbit.b, orbit.eccentricity
    _, S = orbit.foci
    A, Pi = orbit.vertices
    auxiliary = circle(O, Pi)

    E = any_number(1.2, above=0, below=2 * pi)
    P_ = rotate(Pi, O, E)
    P = orbit.point_at(E)
    K = foot(P, orbit.axis)
    of_circle, at_centre, swept = sector(auxiliary, O, Pi, P_), sector(orbit, O, Pi, P), sector(orbit, S, Pi, P)

    kepler.claim(area(of_circle) == a**2 * E / 2, source="Karsmakers C")
    kepler.claim(area(at_centre) == b / a * area(of_circle), source="Karsmakers C")
    kepler.claim(signed_area(O, S, P) == e * a * b * sin(E) / 2, source="Karsmakers C")
    kepler.claim(area(swept) == area(at_centre) - signed_area(O, S, P), source="Karsmakers C")
    kepler.claim(area(swept) == a * b * (E - e * sin(E)) / 2, source="Karsmakers 32")
    kepler.claim(2 * pi * area(swept) / area(orbit) == E - e * sin(E), "Kepler's equation", source="Karsmakers 32")

    u = any_number(0.5)
    Q = orbit.point_at(u)
    kepler.claim(
        integral(cross(Q - S, derivative(Q, u)) / 2, u, 0, E) == a * b * (E - e * sin(E)) / 2,
        "The same area as an integral",
        source="Karsmakers 32",
    )

    kepler.draw(orbit, segment(A, Pi), right_angle_mark(O, K, P))
    kepler.hide(Q)
    kepler.draw(auxiliary, color="gray")
    kepler.draw(segment(K, P_), dashed=True)
    kepler.draw(triangle(O, S, P), fill="orange")
    kepler.draw(swept, fill="blue")
    kepler.draw(segment(O, P_), color="red")
    kepler.draw(angle_mark(Pi, O, P_), color="red", label="$E$")
