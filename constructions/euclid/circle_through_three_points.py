"""The perpendicular bisectors of a triangle's sides meet at the centre of a circle through its vertices.

Ben-Ari, Theorem A.1.
"""

from geomorbit import (
    Construction,
    any_point,
    circle,
    equal_marks,
    length,
    lies_on,
    meet,
    midpoint,
    perpendicular_bisector,
    right_angle_mark,
    segment,
    triangle,
)

with Construction("The circle through three points") as c:
    A, B, C = any_point(-4, -2), any_point(4, -2), any_point(1.5, 4)
    O = meet(perpendicular_bisector(A, C), perpendicular_bisector(B, C))

    c.claim(length(A, O) == length(C, O), source="Ben-Ari A.1")
    c.claim(length(B, O) == length(C, O), source="Ben-Ari A.1")
    c.claim(lies_on(O, perpendicular_bisector(A, B)), name="The third bisector passes through O", source="Ben-Ari A.1")

    c.draw(triangle(A, B, C), circle(O, through=A))
    for _start, _end in (A, B), (B, C), (C, A):
        c.draw(segment(O, midpoint(_start, _end)), color="blue", dashed=True)
        c.draw(right_angle_mark(O, midpoint(_start, _end), _end))
    radii = segment(O, A), segment(O, B), segment(O, C)
    c.draw(radii, equal_marks(*radii), color="red")
