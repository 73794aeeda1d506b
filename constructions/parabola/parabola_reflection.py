"""The reflection property of the parabola: a ray that comes in parallel to the axis is reflected through the focus.

K is the foot of P on the directrix, and the tangent meets the axis at T. Then SPKT is a rhombus.
"""

from geomorbit import (
    Construction,
    angle,
    angle_mark,
    any_parabola,
    dilate,
    equal_marks,
    foot,
    length,
    meet,
    point_on,
    reflect,
    segment,
    tangent,
    vector,
)

with Construction("The reflection property of the parabola") as c:
    curve = any_parabola(1.2)
    S, directrix = curve.focus, curve.directrix
    P = point_on(curve, near=(3, 3.8))
    mirror = tangent(curve, P)
    K, T = foot(P, directrix), meet(mirror, curve.axis)
    R, Z = reflect(K, P), dilate(T, P, -0.35)

    c.claim(length(S, P) == length(P, K), "Focus and directrix")
    c.claim(length(S, T) == length(S, P))
    c.claim(angle(S, P, T) == angle(K, P, T), "The tangent bisects ∠SPK")
    c.claim(angle(R, P, Z) == angle(S, P, T), "The reflection property")

    c.draw(curve, mirror, directrix, equal_marks(segment(S, P), segment(P, K), segment(S, T)))
    c.draw(curve.axis, segment(P, K), segment(K, T), color="gray", dashed=True)
    c.draw(vector(R, P), vector(P, S), color="red")
    c.draw(angle_mark(R, P, Z), angle_mark(S, P, T), angle_mark(K, P, T))
