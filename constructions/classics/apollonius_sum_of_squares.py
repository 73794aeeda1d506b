"""Apollonius's theorem: the squares on two conjugate semi-diameters of an ellipse have a constant sum."""

from geomorbit import Construction, any_ellipse, length, meet, parallel, point_on, segment, tangent

with Construction("Apollonius's sum of squares") as c:
    curve = any_ellipse(a=5, b=3)
    C, A, B = curve.center, curve.vertices[1], curve.covertices[0]
    P = point_on(curve, near=(3.8, 2))
    D = meet(parallel(tangent(curve, P), C), curve, near=(-3, 2))

    c.claim(length(C, P) ** 2 + length(C, D) ** 2 == curve.a**2 + curve.b**2, "The sum of the squares", "Apollonius")

    c.draw(curve)
    c.draw(tangent(curve, P), color="gray", dashed=True)
    c.draw(segment(C, P), segment(C, D), color="blue", thick=True)
    c.draw(segment(C, A), color="red", label="$a$")
    c.draw(segment(C, B), color="red", label="$b$")
