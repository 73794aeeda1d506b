"""Frégier's theorem: chords of an ellipse that subtend a right angle at P all cross the normal at P in one point."""

from geomorbit import (
    Construction,
    any_ellipse,
    collinear,
    line,
    meet,
    normal,
    perpendicular,
    point_on,
    right_angle_mark,
    triangle,
)

with Construction("Frégier's theorem") as c:
    curve = any_ellipse(a=5, b=3.2)
    P = point_on(curve, near=(2.4, 2.8))
    Q, U = point_on(curve, near=(-4.8, 0.9)), point_on(curve, near=(-2.6, -2.7))
    R = meet(perpendicular(line(P, Q), P), curve, other_than=P)
    V = meet(perpendicular(line(P, U), P), curve, other_than=P)
    F = meet(line(Q, R), normal(curve, P))

    c.claim(collinear(U, F, V), "Frégier's theorem", "Frégier")

    c.draw(curve)
    c.draw(normal(curve, P), color="gray", dashed=True)
    c.draw(triangle(Q, P, R), right_angle_mark(Q, P, R), color="blue")
    c.draw(triangle(U, P, V), right_angle_mark(U, P, V), color="red")
