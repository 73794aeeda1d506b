"""Poncelet's two theorems on a pair of tangents to an ellipse.

They subtend equal angles at a focus, and they make equal angles with the lines from their meeting point to the foci.
"""

from geomorbit import Construction, angle, angle_mark, any_ellipse, meet, point_on, segment, tangent, triangle

with Construction("Poncelet's theorems on two tangents") as c:
    curve = any_ellipse(a=5, b=3.8)
    S, H = curve.foci
    P, Q = point_on(curve, near=(-3.8, 2.5)), point_on(curve, near=(4.4, 1.8))
    T = meet(tangent(curve, P), tangent(curve, Q))

    c.claim(angle(P, S, T) == angle(T, S, Q), "Two tangents subtend equal angles at a focus", "Poncelet")
    c.claim(angle(P, T, S) == angle(H, T, Q), "The tangents are isogonal with the focal lines", "Poncelet")

    c.draw(curve, segment(T, H))
    c.draw(triangle(P, S, T), color="blue", fill=True)
    c.draw(triangle(T, S, Q), color="red", fill=True)
    c.draw(angle_mark(P, S, T), angle_mark(T, S, Q), angle_mark(P, T, S, arcs=2), angle_mark(H, T, Q, arcs=2))
