"""The direction of motion in terms of the true anomaly (Karsmakers, formulas 19 and 20)."""

from geomorbit import (
    Construction,
    angle_mark,
    any_ellipse,
    cos,
    derivative,
    length,
    meet,
    point_on,
    segment,
    signed_angle,
    sin,
    tan,
    tangent,
)

with Construction("The slope of the tangent") as slope:
    orbit = any_ellipse(a=5, b=3.9)
    e, p = orbit.eccentricity, orbit.b**2 / orbit.a
    _, S = orbit.foci
    A, Pi = orbit.vertices

    P = point_on(orbit, near=(3.5, 2.8))
    r, theta = length(S, P), signed_angle(Pi, S, P)
    x, y = orbit.coordinates(P)
    path = tangent(orbit, P)
    T = meet(path, orbit.axis)
    _beyond = T + (Pi - S)
    alpha = signed_angle(_beyond, T, P)

    slope.claim(derivative(r, theta, along=P) == e * r**2 * sin(theta) / p, source="Karsmakers 19")
    slope.claim(derivative(y, x, along=P) == -(e + cos(theta)) / sin(theta), source="Karsmakers 20")
    slope.claim(tan(alpha) == -(e + cos(theta)) / sin(theta), source="Karsmakers 20")

    slope.draw(orbit, orbit.axis)
    slope.draw(path, color="red")
    slope.draw(segment(S, P), color="blue", label="$r$")
    slope.draw(angle_mark(Pi, S, P), color="blue", label=r"$\theta$")
    slope.draw(angle_mark(_beyond, T, P), color="red", label=r"$\alpha$")
    slope.frame(orbit, T, margin=0.08)
