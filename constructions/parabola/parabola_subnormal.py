"""The subnormal NG of a parabola is constant, half the latus rectum, and the vertex bisects the subtangent TN."""

from geomorbit import (
    Construction,
    any_parabola,
    equal_marks,
    foot,
    length,
    meet,
    midpoint,
    normal,
    point_on,
    reflect,
    right_angle_mark,
    segment,
    tangent,
)

with Construction("The subnormal and the subtangent of the parabola") as c:
    curve = any_parabola(1.2)
    S, A, axis = curve.focus, curve.vertex, curve.axis
    P = point_on(curve, near=(3, 3.8))
    N = foot(P, axis)
    T, G = meet(tangent(curve, P), axis), meet(normal(curve, P), axis)

    c.claim(length(T, A) == length(A, N), "The vertex bisects the subtangent", "Apollonius")
    c.claim(length(S, G) == length(S, P))
    c.claim(length(N, G) == curve.latus_rectum / 2, "The constant subnormal")

    c.draw(curve, segment(T, P), segment(P, G), segment(P, N), right_angle_mark(T, P, G), right_angle_mark(P, N, G))
    c.draw(axis, segment(S, P), color="gray", dashed=True)
    c.draw(segment(N, G), color="red", thick=True, label="$L/2$")
    c.draw(segment(T, A), color="blue", thick=True)
    c.draw(segment(A, N), color="green", thick=True)
    c.draw(equal_marks(segment(T, A), segment(A, N)))
    c.frame(T, G, P, reflect(midpoint(P, N), N))
