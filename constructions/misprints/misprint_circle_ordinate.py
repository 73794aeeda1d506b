"""The proof of Ben-Ari's Theorem 11.5 ends with AN·NA = QN². A prime is missing: it is AN·NA′.

The printed equation makes the ordinate as long as AN, so that it ends at Q₁, off the circle.
"""

from geomorbit import (
    Construction,
    any_point,
    circle,
    dilate,
    equal_marks,
    foot,
    length,
    line,
    midpoint,
    point_on,
    right_angle_mark,
    segment,
)

with Construction("Ben-Ari 11.5 as printed: the ordinate of the circle") as c:
    A, A_ = any_point(-4, 0), any_point(4, 0)
    auxiliary = circle(midpoint(A, A_), through=A)
    Q = point_on(auxiliary, near=(-2, 3.5))
    N = foot(Q, line(A, A_))

    AN, QN = length(A, N), length(Q, N)
    c.claim(AN * length(N, A) == QN**2, source="Ben-Ari 11.5 as printed", expect="disproved")
    c.claim(AN * length(N, A_) == QN**2, name="Corrected", source="Ben-Ari 11.5")

    Q1 = dilate(Q, N, AN / QN)
    c.draw(auxiliary, right_angle_mark(Q, N, A_), equal_marks(segment(A, N), segment(N, Q1)))
    c.draw(segment(A, N), color="red")
    c.draw(segment(N, Q1), color="red", label="as printed")
    c.draw(segment(N, A_), segment(Q1, Q), color="blue")
