"""The butterfly theorem on an ellipse: two chords through the midpoint M of PQ make wings that cut PQ equally."""

from geomorbit import Construction, any_ellipse, equal_marks, length, line, meet, midpoint, point_on, segment, triangle

with Construction("The butterfly theorem") as c:
    curve = any_ellipse(a=5, b=3.5)
    P, Q = point_on(curve, near=(-4.8, 0.9)), point_on(curve, near=(4.6, 1.4))
    M = midpoint(P, Q)
    A, C = point_on(curve, near=(-3.2, 2.7)), point_on(curve, near=(1.8, 3.3))
    B, D = meet(line(A, M), curve, other_than=A), meet(line(C, M), curve, other_than=C)
    X, Y = meet(line(A, D), line(P, Q)), meet(line(C, B), line(P, Q))

    c.claim(length(X, M) == length(M, Y), "The butterfly theorem")

    c.draw(curve, segment(P, Q), equal_marks(segment(X, M), segment(M, Y)))
    c.draw(triangle(A, M, D), color="blue", fill=True)
    c.draw(triangle(C, M, B), color="red", fill=True)
