"""The example to Ben-Ari's Theorem 9.11: e = √5/3 and d = 4/√5 give a = 3, b = 2 and c = √5."""

from geomorbit import (
    Construction,
    any_point,
    circle,
    conic,
    length,
    line,
    meet,
    midpoint,
    parallel,
    perpendicular,
    point_on,
    ray,
    segment,
    sqrt,
)

with Construction("The ellipse with e = √5/3 and d = 4/√5") as c:
    S = any_point(0, 0)
    X = point_on(circle(S, radius=4 / sqrt(5)), near=(-2, 0))
    directrix = perpendicular(line(S, X), X)
    curve = conic(S, directrix, sqrt(5) / 3)

    A = meet(ray(S, X), curve)
    A_ = meet(line(S, X), curve, other_than=A)
    O = midpoint(A, A_)
    B = meet(parallel(directrix, O), curve, near=(2, 2))

    c.claim(length(O, A_) == 3, source="Ben-Ari 9.11")
    c.claim(length(O, B) == 2, source="Ben-Ari 9.11")
    c.claim(length(O, S) == sqrt(5), source="Ben-Ari 9.11")

    c.draw(curve, directrix)
    _down = (O - B) * 0.95
    c.draw(segment(X, S))
    c.draw(segment(S, S + _down), color="gray", dashed=True)
    c.draw(segment(X + _down, S + _down), color="purple", label=r"$4/\sqrt{5}$")
    c.draw(segment(S, O), color="green", label=r"$\sqrt{5}$")
    c.draw(segment(O, A_), color="blue", label="$3$")
    c.draw(segment(O, B), color="red", label="$2$")
