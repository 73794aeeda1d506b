"""The ordinate of a circle is the mean proportional between the parts of the diameter (Ben-Ari, Theorem A.2)."""

from geomorbit import (
    Construction,
    angle,
    angle_mark,
    any_point,
    circle,
    degrees,
    foot,
    length,
    line,
    midpoint,
    point_on,
    right_angle_mark,
    similar,
    triangle,
)

with Construction("The right triangle in a circle") as c:
    A, A_ = any_point(-4, 0), any_point(4, 0)
    ring = circle(midpoint(A, A_), through=A)
    Q = point_on(ring, near=(-1.6, 3.7))
    N = foot(Q, line(A, A_))

    c.claim(angle(A, Q, A_) == degrees(90), source="Ben-Ari A.2")
    c.claim(similar((Q, N, A), (A_, N, Q)), source="Ben-Ari A.2")
    c.claim(length(Q, N) ** 2 == length(A, N) * length(N, A_), source="Ben-Ari A.2")

    c.draw(ring, right_angle_mark(Q, N, A_))
    c.draw(triangle(Q, N, A), fill="red")
    c.draw(triangle(A_, N, Q), fill="blue")
    c.draw(angle_mark(N, A, Q), angle_mark(N, Q, A_), label=r"$\alpha$")
    c.draw(angle_mark(A, Q, N, arcs=2), angle_mark(Q, A_, N, arcs=2), label=r"$\beta$")
