"""The chord through a focus at right angles to the major axis is 2b²/a long (Ben-Ari, Theorem 10.2)."""

from geomorbit import (
    Construction,
    any_ellipse,
    intersections,
    length,
    line,
    perpendicular,
    right_angle_mark,
    segment,
    sqrt,
)

with Construction("The latus rectum") as c:
    curve = any_ellipse(a=5, b=3.6)
    O, a, b = curve.center, curve.a, curve.b
    S, H = curve.foci
    A, A_ = curve.vertices
    B = curve.covertices[0]
    L2, L1 = intersections(perpendicular(line(A, A_), H), curve)

    c.claim(length(H, L1) == b / a * sqrt(a**2 - length(O, H) ** 2), source="Ben-Ari 10.2")
    c.claim(length(L1, L2) == 2 * b**2 / a, source="Ben-Ari 10.2")

    c.draw(curve, segment(A, A_), right_angle_mark(L1, H, A_))
    c.draw(segment(L1, L2), color="red")
    c.draw(segment(O, B), color="blue", label="$b$")
    c.draw(segment(H, B), color="blue", label="$a$")
