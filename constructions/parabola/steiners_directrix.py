"""Steiner's theorem: the triangle of three tangents to a parabola has its orthocentre on the directrix."""

from geomorbit import (
    Construction,
    any_parabola,
    degrees,
    foot,
    lies_on,
    meet,
    orthocenter,
    point_on,
    segment,
    tangent,
    triangle,
)

with Construction("Steiner's theorem on the directrix") as c:
    curve = any_parabola(1, tilt=degrees(90))
    P, Q, R = (point_on(curve, near=place) for place in ((-4.4, 4.8), (0.5, 0.1), (4, 4)))
    at_P, at_Q, at_R = tangent(curve, P), tangent(curve, Q), tangent(curve, R)
    A, B, C = meet(at_Q, at_R), meet(at_R, at_P), meet(at_P, at_Q)
    H = orthocenter(A, B, C)

    c.claim(lies_on(H, curve.directrix), "Steiner's theorem", "Steiner")

    c.draw(curve, segment(P, C), segment(R, A))
    c.draw(triangle(A, B, C), color="blue", fill=True)
    c.draw(segment(A, foot(A, at_P)), segment(B, foot(B, at_Q)), segment(C, foot(C, at_R)), color="gray", dashed=True)
    c.draw(curve.directrix, color="red", label="directrix")
