"""A point with SP + PH = 2a satisfies x²/a² + y²/b² = 1, where b² = a² − c² (Ben-Ari, Theorem 9.10)."""

from geomorbit import (
    Construction,
    any_point,
    dot,
    ellipse,
    foot,
    length,
    line,
    midpoint,
    right_angle_mark,
    segment,
    sqrt,
    vector,
)

with Construction("From the two foci to the equation") as figure:
    S, H, P = any_point(-3.6, 0), any_point(3.6, 0), any_point(1.8, 3.2)
    O, N = midpoint(S, H), foot(P, line(S, H))

    a, c = (length(S, P) + length(P, H)) / 2, length(O, H)
    b = sqrt(a**2 - c**2)
    x, y = dot(vector(O, P), vector(O, H)) / c, length(P, N)

    figure.claim(length(S, P) ** 2 - length(P, H) ** 2 == 4 * x * c, source="Ben-Ari 9.10")
    figure.claim(length(P, H) == a - c * x / a, source="Ben-Ari 9.10")
    figure.claim(x**2 / a**2 + y**2 / b**2 == 1, source="Ben-Ari 9.10")

    curve = ellipse(S, H, through=P)
    figure.draw(curve, segment(*curve.vertices), right_angle_mark(P, N, O))
    figure.draw(segment(S, P), segment(P, H), color="red")
    figure.draw(segment(O, N), color="blue", label="$x$")
    figure.draw(segment(N, P), color="blue", label="$y$")
    figure.label(segment(S, O), "$c$")
