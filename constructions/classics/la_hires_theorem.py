"""La Hire's theorem: if R is on the polar of P, then P is on the polar of R.

In particular, the tangents at the ends of every chord through P meet on one line.
"""

from geomorbit import Construction, any_ellipse, any_point, lies_on, line, meet, point_on, polar, segment, tangent

with Construction("La Hire's theorem") as c:
    curve = any_ellipse(a=4, b=2.8)
    P = any_point(1.9, 0.8)
    U = point_on(curve, near=(0.3, 2.8))
    V = meet(line(U, P), curve, other_than=U)
    Q = meet(tangent(curve, U), tangent(curve, V))

    c.claim(lies_on(Q, polar(curve, P)), "The tangents at the ends of a chord through P meet on its polar", "La Hire")
    R = point_on(polar(curve, P), near=(7.6, -1.4))
    c.claim(lies_on(P, polar(curve, R)), "La Hire's theorem", "La Hire")

    c.draw(curve, segment(Q, U), segment(Q, V))
    c.draw(P, color="red")
    c.draw(polar(curve, P), color="red", label="polar of $P$")
    c.draw(Q, segment(U, V), color="blue")
    c.draw(R, color="green")
    c.draw(polar(curve, R), color="green", label="polar of $R$")
