"""The proof of Ben-Ari's Theorem 10.7 says that conjugate diameters are perpendicular. In general they are not.

The right angle is between OP′ and OD′, where P′ and D′ are the points of the circle on the major axis above P and D.
The proof uses only that, so the theorem stands.
"""

from geomorbit import (
    Construction,
    angle_mark,
    any_ellipse,
    circle,
    conjugate_diameter,
    foot,
    is_perpendicular,
    line,
    meet,
    point_on,
    ray,
    reflect,
    right_angle_mark,
    segment,
)

with Construction("Ben-Ari 10.7 as printed: perpendicular diameters") as c:
    curve = any_ellipse(a=5, b=2.6)
    O = curve.center
    A, A_ = curve.vertices
    auxiliary = circle(O, through=A)
    P = point_on(curve, near=(3.7, 1.7))
    D, K = conjugate_diameter(curve, P).ends
    G = reflect(P, O)
    P_ = meet(ray(foot(P, line(A, A_)), P), auxiliary)
    D_ = meet(ray(foot(D, line(A, A_)), D), auxiliary)

    c.claim(is_perpendicular(line(O, P), line(O, D)), source="Ben-Ari 10.7 as printed", expect="disproved")
    c.claim(is_perpendicular(line(O, P_), line(O, D_)), name="Corrected", source="Ben-Ari 10.7")

    c.draw(curve, segment(A, A_))
    c.draw(auxiliary, segment(P, P_), segment(D, D_), dashed=True)
    c.draw(segment(P, G), segment(D, K), color="red")
    c.draw(segment(O, P_), segment(O, D_), right_angle_mark(P_, O, D_), color="blue")
    c.draw(angle_mark(G, O, K), color="red", label=r"$\neq 90^\circ$")
