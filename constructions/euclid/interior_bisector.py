"""The bisector of an angle of a triangle divides the opposite side as the other two sides (Ben-Ari, Theorem A.5)."""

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
)

with Construction("The interior angle bisector theorem") as c:
    A, B, C = any_point(3.6, 3.4), any_point(-3, 0), any_point(4.4, 0)
    D = meet(bisector(B, A, C), line(B, C))
    E = meet(line(A, D), parallel(line(A, B), C))

    c.claim(similar((A, B, D), (E, C, D)), source="Ben-Ari A.5")
    c.claim(length(C, E) == length(A, C), source="Ben-Ari A.5")
    c.claim(length(B, D) / length(C, D) == length(A, B) / length(A, C), source="Ben-Ari A.5")

    c.draw(triangle(A, B, D), triangle(E, C, D), fill="skyblue", width=0)
    c.draw(triangle(A, B, C), color="red")
    c.draw(segment(A, E), color="blue")
    c.draw(segment(C, E), equal_marks(segment(A, C), segment(C, E)))
    c.draw(angle_mark(B, A, D), angle_mark(D, A, C), angle_mark(C, E, D), label=r"$\alpha$")
