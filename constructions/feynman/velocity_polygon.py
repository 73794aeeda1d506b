"""Equal impulses towards S, at equal angles about it, make the tips of the velocities a regular polygon.

The body runs straight from each radius to the next, and at B, C and D takes an impulse of one size towards S. Its four
velocities, drawn from one origin O, end at a, b, c and d. After Ben-Ari's Theorem 7.3 and Figures 7.4 to 7.8.
"""

from geomorbit import (
    Construction,
    angle,
    angle_mark,
    any_number,
    any_point,
    concyclic,
    length,
    meet,
    parallel,
    pi,
    polyline,
    ray,
    reflect,
    rotate,
    segment,
    vector,
)

with Construction("The velocity polygon") as feynman:
    S, B = any_point(0, 0), any_point(4, 0)
    alpha = any_number(0.6, above=0, below=pi)
    impulse = any_number(2, above=0)
    O, a = any_point(9, 0), any_point(9.6, 4.7)

    first = ray(S, B)
    second, third = rotate(first, S, alpha), rotate(first, S, 2 * alpha)
    A = meet(parallel(a - O, B), rotate(first, S, -alpha))
    b = a + impulse * (S - B) / length(S, B)
    C = meet(parallel(b - O, B), second)
    c = b + impulse * (S - C) / length(S, C)
    D = meet(parallel(c - O, C), third)
    d = c + impulse * (S - D) / length(S, D)
    E = meet(parallel(d - O, D), rotate(first, S, 3 * alpha))

    feynman.claim(pi - angle(a, b, c) == alpha, "An exterior angle is the angle at S", "Ben-Ari 7.3")
    feynman.claim(pi - angle(a, b, c) == pi - angle(b, c, d), "The exterior angles are equal", "Ben-Ari 7.3")
    feynman.claim(concyclic(a, b, c, d), "The polygon has a circle round it", "Ben-Ari 7.3")

    feynman.draw(segment(S, P) for P in (A, B, C, D, E))
    feynman.draw(polyline(A, B, C, D, E), color="blue")
    feynman.draw(angle_mark(A, S, B), angle_mark(B, S, C), angle_mark(C, S, D), angle_mark(D, S, E))
    feynman.draw((b - a).at(B), (c - b).at(C), (d - c).at(D), color="red")
    feynman.draw((vector(O, tip) for tip in (a, b, c, d)), color="blue")
    feynman.draw(vector(a, b), vector(b, c), vector(c, d), color="red")
    feynman.draw(segment(b, reflect(a, b)), segment(c, reflect(b, c)), color="gray", dashed=True)
    feynman.draw(angle_mark(reflect(a, b), b, c), angle_mark(reflect(b, c), c, d))
