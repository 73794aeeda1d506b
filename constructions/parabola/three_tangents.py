"""Apollonius's theorem of the three tangents: they cut one another in one ratio.

It is the fact behind de Casteljau's construction of a quadratic Bézier curve.
"""

from geomorbit import Construction, any_parabola, degrees, meet, point_on, segment, signed_ratio, tangent

with Construction("Apollonius's three tangents") as c:
    curve = any_parabola(1, tilt=degrees(90))
    P, R, Q = (point_on(curve, near=place) for place in ((-3.8, 3.6), (-0.8, 0.2), (4.2, 4.4)))
    at_P, at_Q, at_R = tangent(curve, P), tangent(curve, Q), tangent(curve, R)
    T, U, V = meet(at_P, at_Q), meet(at_P, at_R), meet(at_Q, at_R)

    c.claim(signed_ratio(P, U, T) == signed_ratio(T, V, Q), "PU : UT = TV : VQ", "Apollonius")
    c.claim(signed_ratio(P, U, T) == signed_ratio(U, R, V), "PU : UT = UR : RV", "Apollonius")

    c.draw(curve)
    c.draw(segment(P, U), segment(T, V), segment(U, R), color="red", thick=True)
    c.draw(segment(U, T), segment(V, Q), segment(R, V), color="blue", thick=True)
