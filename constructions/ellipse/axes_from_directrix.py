"""The lengths a, b and c from the eccentricity e and the distance d of focus from directrix (Ben-Ari, Theorem 9.11)."""

from geomorbit import (
    Construction,
    any_number,
    any_point,
    conic,
    length,
    line,
    meet,
    midpoint,
    parallel,
    perpendicular,
    ray,
    segment,
    sqrt,
)

with Construction("The axes, from the focus and the directrix") as figure:
    S, X = any_point(0, 0), any_point(-2.6, 0)
    directrix = perpendicular(line(S, X), X)
    d, e = length(S, X), any_number(0.7, above=0, below=1)
    curve = conic(S, directrix, e)

    A = meet(ray(S, X), curve)
    A_ = meet(line(S, X), curve, other_than=A)
    O = midpoint(A, A_)
    B = meet(parallel(directrix, O), curve, near=(2.5, 3))
    a, b, c = length(O, A), length(O, B), length(O, S)

    figure.claim(length(S, A) == d * e / (1 + e), source="Ben-Ari 9.11")
    figure.claim(length(A, X) == d / (1 + e), source="Ben-Ari 9.11")
    figure.claim(length(S, A_) == d * e / (1 - e), source="Ben-Ari 9.11")
    figure.claim(length(A_, X) == d / (1 - e), source="Ben-Ari 9.11")
    figure.claim(a == d * e / (1 - e**2), source="Ben-Ari 9.11")
    figure.claim(c == d * e**2 / (1 - e**2), source="Ben-Ari 9.11")
    figure.claim(b == d * e / sqrt(1 - e**2), source="Ben-Ari 9.11")
    figure.claim(d == a * (1 - e**2) / e, source="Ben-Ari 9.11")

    figure.draw(curve, directrix)
    _down = (O - B) * 0.95
    figure.draw(segment(X, S))
    figure.draw(segment(S, S + _down), color="gray", dashed=True)
    figure.draw(segment(X + _down, S + _down), color="purple", label="$d$")
    figure.draw(segment(S, O), color="green", label="$c$")
    figure.draw(segment(O, A_), color="blue", label="$a$")
    figure.draw(segment(O, B), color="red", label="$b$")
