"""From the focus and the directrix to SP + S′P = AA′ (Ben-Ari, Theorems 9.12 and 9.13).

The second focus and directrix are the images of the first in the centre.
"""

from geomorbit import (
    Construction,
    any_number,
    any_point,
    conic,
    foot,
    length,
    line,
    meet,
    midpoint,
    perpendicular,
    point_on,
    ray,
    reflect,
    right_angle_mark,
    segment,
)

with Construction("From the directrix to the sum of the focal distances") as c:
    S, X = any_point(0, 0), any_point(-2.6, 0)
    axis = line(S, X)
    directrix = perpendicular(axis, X)
    e = any_number(0.7, above=0, below=1)
    curve = conic(S, directrix, e)

    A = meet(ray(S, X), curve)
    A_ = meet(axis, curve, other_than=A)
    C = midpoint(A, A_)
    S_, X_, second_directrix = reflect(S, C), reflect(X, C), reflect(directrix, C)

    P = point_on(curve, near=(1.2, 2.4))
    N, K, K_ = foot(P, axis), foot(P, directrix), foot(P, second_directrix)
    SP, PS_ = length(S, P), length(P, S_)

    c.claim(length(S, A_) / length(S, A) == length(A, X_) / length(A, X), source="Ben-Ari 9.12")
    c.claim(length(S, A) / length(A, X) == length(A, A_) / length(X, X_), source="Ben-Ari 9.12")
    c.claim(SP / length(N, X) == PS_ / length(N, X_), source="Ben-Ari 9.13")
    c.claim((SP + PS_) / length(X, X_) == SP / length(N, X), source="Ben-Ari 9.13")
    c.claim(SP + PS_ == length(A, A_), source="Ben-Ari 9.13")

    c.draw(curve, directrix, second_directrix, segment(X, X_))
    c.draw(segment(P, N), dashed=True)
    c.draw(segment(S, P), segment(S_, P), color="red")
    c.draw(segment(K, K_), color="blue")
    c.draw(right_angle_mark(P, K, X), right_angle_mark(P, K_, X_), right_angle_mark(P, N, C))
