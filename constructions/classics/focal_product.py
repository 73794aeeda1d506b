"""The product of the focal distances of a point on an ellipse is the square on the conjugate semi-diameter."""

from geomorbit import Construction, any_ellipse, length, meet, parallel, point_on, segment, tangent

with Construction("The product of the focal distances") as c:
    curve = any_ellipse(a=5, b=3.5)
    C, (S, H) = curve.center, curve.foci
    P = point_on(curve, near=(2.6, 3))
    D = meet(parallel(tangent(curve, P), C), curve, near=(-4, 2))

    c.claim(length(S, P) * length(H, P) == length(C, D) ** 2, "The product of the focal distances")

    c.draw(curve)
    c.draw(tangent(curve, P), segment(S, H), color="gray", dashed=True)
    c.draw(segment(S, P), segment(H, P), color="blue", thick=True)
    c.draw(segment(C, D), color="red", thick=True)
