"""The ellipse in polar coordinates about the Sun, and the distances at its ends (Karsmakers, formulas 6 to 9)."""

from geomorbit import (
    Construction,
    angle_mark,
    any_ellipse,
    any_number,
    cos,
    length,
    meet,
    perpendicular,
    ray,
    rotate,
    segment,
)

with Construction("The polar equation of an orbit") as polar:
    orbit = any_ellipse(a=5, b=3.9)
    O, a, e = orbit.center, orbit.a, orbit.eccentricity
    S_, S = orbit.foci
    A, Pi = orbit.vertices
    p = orbit.b**2 / a

    theta = any_number(2.2)
    P = meet(ray(S, rotate(Pi, S, theta)), orbit)
    C = meet(perpendicular(orbit.axis, S), orbit, near=(3, 3))
    r = length(S, P)

    polar.claim(r == p / (1 + e * cos(theta)), source="Karsmakers 6")
    polar.claim(length(S, Pi) == p / (1 + e), "The perihelion distance", source="Karsmakers 6")
    polar.claim(length(S, A) == p / (1 - e), "The aphelion distance", source="Karsmakers 6")
    polar.claim(length(S, Pi) == a * (1 - e), source="Karsmakers 7")
    polar.claim(length(S, C) == p, source="Karsmakers 8")
    polar.claim(length(S, A) == a * (1 + e), source="Karsmakers 9")

    polar.draw(orbit, segment(A, Pi))
    polar.draw(segment(S_, P), color="gray", dashed=True)
    polar.draw(segment(S, P), color="blue", label="$r$")
    polar.draw(segment(S, C), color="red", label="$p$")
    polar.draw(angle_mark(Pi, S, P), color="blue", label=r"$\theta$")
