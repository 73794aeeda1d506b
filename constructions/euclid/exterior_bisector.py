"""The bisector of an exterior angle divides the opposite side externally as the other two (Ben-Ari, Theorem A.6)."""

from geomorbit import (
    Construction,
    angle_mark,
    any_point,
    bisector,
    equal_marks,
    length,
    line,
    meet,
    parallel,
    segment,
    similar,
    triangle,
    vector,
)

with Construction("The exterior angle bisector theorem") as c:
    A, B, C = any_point(-0.6, 3), any_point(0, 0), any_point(5.6, 0)
    F = A + vector(C, A) / 2
    D = meet(bisector(B, A, C, external=True), line(B, C))
    E = meet(line(A, C), parallel(line(A, D), B))

    c.claim(similar((B, C, E), (D, C, A)), source="Ben-Ari A.6")
    c.claim(length(B, D) / length(C, D) == length(A, E) / length(A, C), source="Ben-Ari A.6")
    c.claim(length(A, E) == length(A, B), source="Ben-Ari A.6")
    c.claim(length(B, D) / length(C, D) == length(A, B) / length(A, C), source="Ben-Ari A.6")

    c.draw(triangle(A, B, C), color="red")
    c.draw(segment(A, F), color="red", dashed=True)
    c.draw(segment(A, D), color="blue")
    c.draw(segment(D, B), segment(B, E), equal_marks(segment(A, B), segment(A, E)))
    c.draw(angle_mark(F, A, D), angle_mark(D, A, B), angle_mark(A, B, E), angle_mark(A, E, B), label=r"$\alpha$")
