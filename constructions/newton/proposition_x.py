"""Principia, Book I, Proposition X: the force that keeps a body on an ellipse about its centre is as the distance.

The force is as QR/(QT²·CP²), as in Proposition XI, but now QR is parallel to CP and QT perpendicular to it.
"""

from geomorbit import (
    Construction,
    acceleration,
    any_ellipse,
    any_number,
    foot,
    length,
    lies_on,
    limit,
    line,
    meet,
    parallel,
    point_on,
    ray,
    right_angle_mark,
    segment,
    tangent,
    triangle,
)

with Construction("Newton's Proposition X") as c:
    orbit = any_ellipse(a=5, b=3.4)
    C, a, b = orbit.center, orbit.a, orbit.b
    P = point_on(orbit, near=(4.3, 1.7))
    Q = point_on(orbit, near=(1.6, 3.2))
    radius, path = line(C, P), tangent(orbit, P)
    R = meet(path, parallel(radius, Q))
    T = foot(Q, radius)
    CP, QR, QT = length(C, P), length(Q, R), length(Q, T)
    kappa = any_number(4, above=0)
    pull = acceleration(P, about=C, areal_rate=kappa)

    c.claim(limit(QR / QT**2, Q, to=P) == CP**3 / (2 * a**2 * b**2), "Proposition X", "Newton")
    c.claim(lies_on(P + pull, ray(P, C)), "The acceleration is towards C", "Newton")
    c.claim(pull.length == 4 * kappa**2 * CP / (a * b) ** 2, "The force is as the distance", "Newton")

    c.draw(orbit, path, right_angle_mark(Q, T, C))
    c.draw(triangle(C, P, Q), color="blue", fill=True)
    c.draw(segment(Q, R), color="green", thick=True)
    c.draw(segment(Q, T), color="red")
