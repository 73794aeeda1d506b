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
    right_angle_mark,
    segment,
    tangent,
    triangle,
)

with Construction("Steiner's theorem on the directrix") as c:
    curve = any_parabola(1, tilt=degrees(90))
    P, Q, R = (point_on(curve, near=place) for place in ((-3.4, 2.9), (0.3, 0), (3.6, 3.2)))
    at_P, at_Q, at_R = tangent(curve, P), tangent(curve, Q), tangent(curve, R)
    A, B, C = meet(at_Q, at_R), meet(at_R, at_P), meet(at_P, at_Q)
    S, H = curve.focus, orthocenter(A, B, C)

    c.claim(lies_on(H, curve.directrix), "Steiner's theorem", "Steiner")

    c.draw(curve, segment(P, C), segment(R, A))
    c.draw(triangle(A, B, C), color="blue", fill=True)
    for _corner, _side, _next in (A, at_P, B), (B, at_Q, A), (C, at_R, B):
        _foot = foot(_corner, _side)
        c.draw(segment(_corner, _foot), color="green")
        c.draw(right_angle_mark(_corner, _foot, _next))
    c.draw(curve.directrix, color="red", label="directrix")
