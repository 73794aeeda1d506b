"""The latus rectum is 2BC²/AC, since half of it is the ordinate at a focus (Ben-Ari, Theorem 11.6, after Besant)."""

from geomorbit import (
    Construction,
    any_ellipse,
    equal_marks,
    intersections,
    length,
    line,
    perpendicular,
    right_angle_mark,
    segment,
    triangle,
)

with Construction("The latus rectum as a double ordinate") as c:
    curve = any_ellipse(a=5, b=3.6)
    C, B = curve.center, curve.covertices[0]
    S, H = curve.foci
    A, A_ = curve.vertices
    L2, L1 = intersections(perpendicular(line(A, A_), H), curve)

    AC, BC, AH, HA_ = length(A, C), length(B, C), length(A, H), length(H, A_)
    c.claim(length(H, L1) ** 2 / (AH * HA_) == BC**2 / AC**2, source="Ben-Ari 11.6")
    c.claim(length(B, H) == AC, source="Ben-Ari 11.6")
    c.claim(BC**2 == AH * HA_, source="Ben-Ari 11.6")
    c.claim(length(H, L1) ** 2 == BC**4 / AC**2, source="Ben-Ari 11.6")
    c.claim(length(L1, L2) == 2 * BC**2 / AC, source="Ben-Ari 11.6")

    c.draw(curve, segment(A, A_), right_angle_mark(B, C, H), right_angle_mark(L1, H, A_))
    c.draw(triangle(B, C, H), fill="blue")
    c.draw(segment(L1, L2), color="red")
    c.draw(equal_marks(segment(B, H), segment(A, C)))
