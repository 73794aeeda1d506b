"""For N on a segment AA′ with midpoint C, AC² − CN² = AN·NA′ (Ben-Ari, Theorem 11.3).

The figure shows the square on AC less the square on CN, and the rectangle on AN and NA′.
"""

from geomorbit import Construction, any_point, degrees, length, midpoint, point_on, polygon, rotate, segment

with Construction("A segment cut equally and unequally") as c:
    A, A_ = any_point(-5, 0), any_point(5, 0)
    C = midpoint(A, A_)
    N = point_on(segment(A, A_), near=(-2.4, 0))

    c.claim(length(A, C) ** 2 - length(C, N) ** 2 == length(A, N) * length(N, A_), source="Ben-Ari 11.3")

    _A, _N, _below = rotate(A, C, degrees(-90)), rotate(N, C, degrees(-90)), rotate(A, N, degrees(90))
    c.draw(segment(A, A_))
    c.draw(polygon(A, N, N + (_N - C), _N, _A, A + (_A - C)), fill="blue", label="$AC^2 - CN^2$")
    c.draw(polygon(N, C, _N, N + (_N - C)), dashed=True, label="$CN^2$")
    c.draw(polygon(N, A_, A_ + (_below - N), _below), fill="red", label=r"$AN \cdot NA'$")
