"""The orthoptic of a parabola is its directrix: perpendicular tangents meet there, from a focal chord's ends."""

from geomorbit import (
    Construction,
    any_parabola,
    is_perpendicular,
    lies_on,
    line,
    meet,
    point_on,
    right_angle_mark,
    segment,
    tangent,
    tangents,
    triangle,
)

with Construction("Perpendicular tangents of a parabola") as c:
    curve = any_parabola(1.2)
    S, directrix = curve.focus, curve.directrix
    P = point_on(curve, near=(3, 3.8))
    Q = meet(line(P, S), curve, other_than=P)
    T = meet(tangent(curve, P), tangent(curve, Q))

    c.claim(is_perpendicular(tangent(curve, P), tangent(curve, Q)), "The tangents at the ends of a focal chord")
    c.claim(lies_on(T, directrix), "They meet on the directrix")
    c.claim(is_perpendicular(line(T, S), line(P, Q)))

    U = point_on(directrix, near=(-1.2, -1.4))
    first, second = tangents(curve, U)
    V, W = meet(first, curve), meet(second, curve)
    c.claim(is_perpendicular(first, second), "The tangents from any point of the directrix")

    c.draw(curve, directrix, segment(T, S), right_angle_mark(P, T, Q), right_angle_mark(T, S, P))
    c.draw(triangle(P, T, Q), color="blue", fill=True)
    c.draw(segment(U, V), segment(U, W), right_angle_mark(V, U, W), color="red")
    c.frame(x=(-2, 4.8), y=(-4.6, 4.4))
