"""The tangent makes equal angles with the lines to the foci (Ben-Ari, Theorem 10.4).

Produce SP to U, with SU = 2a. The tangent is then the perpendicular bisector of HU, so for Q on it
SQ + QH = SQ + QU, which is at least SU: no point of it is inside the ellipse.
"""

from geomorbit import (
    Construction,
    angle,
    angle_mark,
    any_ellipse,
    bisector,
    circle,
    congruent,
    equal_marks,
    is_parallel,
    is_perpendicular,
    length,
    line,
    meet,
    point_on,
    ray,
    reflect,
    right_angle_mark,
    segment,
    tangent,
    triangle,
)

with Construction("The tangent and the lines to the foci") as c:
    curve = any_ellipse(a=5, b=3.6)
    S, H = curve.foci
    a = curve.a
    P = point_on(curve, near=(1.4, 3.5))
    touching = tangent(curve, P)
    U = meet(ray(S, P), circle(S, radius=2 * a))
    W = meet(line(H, U), touching)
    Q = point_on(touching, near=(6.8, 2.2))
    R = reflect(W, P)

    c.claim(length(P, H) == length(P, U), source="Ben-Ari 10.4")
    c.claim(congruent((H, P, W), (U, P, W)), source="Ben-Ari 10.4")
    c.claim(is_perpendicular(line(H, U), touching), source="Ben-Ari 10.4")
    c.claim(length(Q, U) == length(Q, H), source="Ben-Ari 10.4")
    c.claim(length(S, Q) + length(Q, H) >= 2 * a, source="Ben-Ari 10.4")
    c.claim(angle(R, P, S) == angle(W, P, H), source="Ben-Ari 10.4")
    c.claim(
        is_parallel(touching, bisector(S, P, H, external=True)),
        name="The tangent is the external bisector of ∠SPH",
        source="Ben-Ari 10.4",
    )

    c.draw(curve, touching, segment(S, P), right_angle_mark(U, W, Q))
    c.draw(triangle(H, P, W), fill="blue")
    c.draw(triangle(U, P, W), fill="red")
    c.draw(segment(S, Q), segment(Q, H), segment(Q, U), color="green", dashed=True)
    c.draw(angle_mark(R, P, S), angle_mark(W, P, H), angle_mark(W, P, U), label=r"$\alpha$")
    c.draw(equal_marks(segment(P, H), segment(P, U)))
