"""The ordinates of the ellipse and of the circle on AA′ are as BC : AC (Ben-Ari, Theorem 11.5, after Besant)."""

from geomorbit import (
    Construction,
    any_ellipse,
    circle,
    foot,
    length,
    line,
    meet,
    point_on,
    ray,
    right_angle_mark,
    segment,
)

with Construction("The ordinates of the ellipse and its circle") as c:
    curve = any_ellipse(a=5, b=3.2)
    C, B = curve.center, curve.covertices[0]
    A, A_ = curve.vertices
    auxiliary = circle(C, through=A)

    P = point_on(curve, near=(-2.4, 2.8))
    N = foot(P, line(A, A_))
    Q = meet(ray(N, P), auxiliary)

    AC, BC, PN, QN = length(A, C), length(B, C), length(P, N), length(Q, N)
    c.claim(PN**2 / (length(A, N) * length(N, A_)) == BC**2 / AC**2, source="Ben-Ari 11.5")
    c.claim(length(A, N) * length(N, A_) == QN**2, source="Ben-Ari 11.5")
    c.claim(PN / QN == BC / AC, source="Ben-Ari 11.5")

    c.draw(curve, auxiliary, segment(A, A_), right_angle_mark(P, N, C), right_angle_mark(A, Q, A_))
    c.draw(segment(A, Q), segment(Q, A_), dashed=True)
    c.draw(segment(N, P), segment(C, B), color="red")
    c.draw(segment(P, Q), color="blue")
