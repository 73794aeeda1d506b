"""Principia, Book I, Proposition XII: on a hyperbola too, the force about a focus is as 1/SP².

The argument and the letters are those of Proposition XI. On the branch away from S the force repels.
"""

from geomorbit import (
    Construction,
    acceleration,
    any_hyperbola,
    any_number,
    foot,
    is_parallel,
    length,
    limit,
    line,
    meet,
    parallel,
    point_on,
    right_angle_mark,
    segment,
    tangent,
    triangle,
)

with Construction("Newton's Proposition XII") as c:
    orbit = any_hyperbola(a=2, b=3)
    C, (H, S) = orbit.center, orbit.foci
    P = point_on(orbit, near=(3.1, 3.55))
    Q = point_on(orbit, near=(2.04, 0.6))
    radius, path = line(S, P), tangent(orbit, P)
    R = meet(path, parallel(radius, Q))
    E = meet(radius, parallel(path, C))
    T = foot(Q, radius)
    QR, QT, L = length(Q, R), length(Q, T), orbit.latus_rectum
    kappa = any_number(2, above=0)
    pull = acceleration(P, about=S, areal_rate=kappa)

    c.claim(length(E, P) == orbit.a, source="Newton")
    c.claim(limit(QR / QT**2, Q, to=P) == 1 / L, "Proposition XII", "Newton")
    c.claim(is_parallel(pull, radius), "The acceleration is along SP", "Newton")
    c.claim(pull.length == 8 * kappa**2 / (L * length(S, P) ** 2), "The inverse-square law", "Newton")

    c.draw(orbit, path, segment(C, E), segment(E, P), right_angle_mark(Q, T, P))
    c.draw(orbit.axis, color="gray", dashed=True)
    c.draw(triangle(S, P, Q), color="blue", fill=True)
    c.draw(segment(Q, R), color="green", thick=True)
    c.draw(segment(Q, T), color="red")
    c.frame(x=(-4.1, 4.6), y=(-1.4, 6))
