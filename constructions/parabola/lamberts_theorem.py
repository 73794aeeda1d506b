"""Lambert's theorem: the circle round the triangle of three tangents to a parabola passes through the focus."""

from geomorbit import (
    Construction,
    any_parabola,
    circumcircle,
    degrees,
    lies_on,
    meet,
    point_on,
    segment,
    tangent,
    triangle,
)

with Construction("Lambert's theorem") as c:
    curve = any_parabola(1, tilt=degrees(90))
    S = curve.focus
    P, Q, R = (point_on(curve, near=place) for place in ((-3.6, 3.2), (1.2, 0.4), (4.2, 4.4)))
    at_P, at_Q, at_R = tangent(curve, P), tangent(curve, Q), tangent(curve, R)
    A, B, C = meet(at_Q, at_R), meet(at_R, at_P), meet(at_P, at_Q)

    c.claim(lies_on(S, circumcircle(A, B, C)), "Lambert's theorem", "Lambert")

    c.draw(curve, segment(P, C), segment(R, A))
    c.draw(triangle(A, B, C), color="blue", fill=True)
    c.draw(circumcircle(A, B, C), S, color="red")
