"""Möbius's theorem: a triangle inscribed in a parabola has twice the area of the triangle of its three tangents."""

from geomorbit import Construction, any_parabola, area, degrees, meet, point_on, segment, tangent, triangle

with Construction("The inscribed and the tangent triangle") as c:
    curve = any_parabola(1, tilt=degrees(90))
    P, Q, R = (point_on(curve, near=place) for place in ((-3.8, 3.6), (0.6, 0.1), (4.2, 4.4)))
    at_P, at_Q, at_R = tangent(curve, P), tangent(curve, Q), tangent(curve, R)
    A, B, C = meet(at_Q, at_R), meet(at_R, at_P), meet(at_P, at_Q)

    c.claim(area(P, Q, R) == 2 * area(A, B, C), "Möbius's theorem", "Möbius")

    c.draw(curve, segment(P, C), segment(R, A))
    c.draw(triangle(P, Q, R), color="blue", fill=True)
    c.draw(triangle(A, B, C), color="red", fill=True)
