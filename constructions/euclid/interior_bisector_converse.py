"""The point D that divides BC as AB : AC is on the bisector of the angle at A (Ben-Ari, Theorem A.5, the converse)."""

from geomorbit import Construction, angle, angle_mark, any_point, length, segment, vector

with Construction("The converse of the interior angle bisector theorem") as c:
    A, B, C = any_point(3.2, 4), any_point(-3, 0), any_point(4.4, 0)
    AB, AC = length(A, B), length(A, C)
    D = B + vector(B, C) * AB / (AB + AC)

    c.claim(angle(B, A, D) == angle(D, A, C), name="AD bisects ∠BAC", source="Ben-Ari A.5")

    c.draw(segment(A, B), color="red", label="$c$")
    c.draw(segment(B, D), color="red", label="$kc$")
    c.draw(segment(A, C), color="green", label="$b$")
    c.draw(segment(D, C), color="green", label="$kb$")
    c.draw(segment(A, D), color="blue")
    c.draw(angle_mark(B, A, D), angle_mark(D, A, C), label=r"$\alpha$")
