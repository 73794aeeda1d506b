"""Ben-Ari's Theorem 10.4 calls the tangent the external bisector of ∠HPU, where U is on SP produced.

That line is the normal. The tangent is the internal bisector of ∠HPU, and the external bisector of ∠SPH.
"""

from geomorbit import Construction, angle_mark, any_ellipse, bisector, circle, meet, point_on, ray, segment, touches

with Construction("Ben-Ari 10.4 as printed: which bisector") as c:
    curve = any_ellipse(a=5, b=3.6)
    S, H = curve.foci
    P = point_on(curve, near=(1.4, 3.5))
    U = meet(ray(S, P), circle(S, radius=2 * curve.a))
    external, internal = bisector(H, P, U, external=True), bisector(H, P, U)

    c.claim(touches(external, curve), source="Ben-Ari 10.4 as printed", expect="disproved")
    c.claim(touches(internal, curve), name="Corrected", source="Ben-Ari 10.4")

    c.draw(curve, segment(S, U), segment(P, H), angle_mark(H, P, U))
    c.draw(external, color="red", label="as printed")
    c.draw(internal, color="blue", label="corrected")
