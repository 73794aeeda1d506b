"""The axes of an ellipse that is given by its foci and the sum 2a of the focal distances (Ben-Ari, Theorem 9.4)."""

from geomorbit import (
    Construction,
    any_point,
    congruent,
    ellipse,
    equal_marks,
    intersections,
    length,
    line,
    midpoint,
    perpendicular_bisector,
    right_angle_mark,
    segment,
)

with Construction("The axes, from the two foci") as c:
    S, H, P = any_point(-3.4, 0), any_point(3.4, 0), any_point(3.2, -2.8)
    a = (length(S, P) + length(P, H)) / 2
    curve = ellipse(S, H, through=P)

    O = midpoint(S, H)
    A, A_ = intersections(line(S, H), curve)
    B_, B = intersections(perpendicular_bisector(S, H), curve)

    c.claim(congruent((S, B, O), (H, B, O)), source="Ben-Ari 9.4")
    c.claim(length(S, B) == a, source="Ben-Ari 9.4")
    c.claim(length(H, B) == a, source="Ben-Ari 9.4")
    c.claim(length(O, A) == a, source="Ben-Ari 9.4")
    c.claim(length(O, A_) == a, source="Ben-Ari 9.4")
    c.claim(length(O, B) == length(O, B_), source="Ben-Ari 9.4")

    c.draw(curve, segment(A, A_), segment(B, B_), right_angle_mark(B, O, H))
    c.draw(segment(S, B), segment(H, B), color="red", label="$a$")
    c.draw(segment(S, P), segment(P, H), color="blue")
    c.draw(equal_marks(segment(S, O), segment(O, H)))
