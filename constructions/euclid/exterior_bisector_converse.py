"""The point D that divides BC externally as AB : AC is on the bisector of the exterior angle at A.

Ben-Ari, Theorem A.6, the converse.
"""

from geomorbit import Construction, angle, angle_mark, any_point, length, segment, vector

with Construction("The converse of the exterior angle bisector theorem") as c:
    A, B, C = any_point(-0.6, 3), any_point(0, 0), any_point(5.6, 0)
    AB, AC = length(A, B), length(A, C)
    D = B + vector(B, C) * AB / (AB - AC)
    F = A + vector(C, A) / 2

    c.claim(angle(B, A, D) == angle(D, A, F), name="AD bisects the exterior angle BAF", source="Ben-Ari A.6")

    c.draw(segment(A, B), color="red", label="$c$")
    c.draw(segment(B, D), color="red", label="$kc$")
    c.draw(segment(A, C), color="green", label="$b$")
    c.draw(segment(B, C), label="$kb - kc$")
    c.draw(segment(A, F), color="green", dashed=True)
    c.draw(segment(A, D), color="blue")
    c.draw(angle_mark(B, A, D), angle_mark(D, A, F), label=r"$\alpha$")
