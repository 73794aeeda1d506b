"""If the normal at P meets the major axis at G and the conjugate diameter at F, then PF·PG = BC².

Ben-Ari, Theorem 11.10, after Besant. The tangent meets the minor axis at T and the major at T′, and PN meets DK at J.
"""

from geomorbit import (
    Construction,
    any_ellipse,
    conjugate_diameter,
    equal_marks,
    foot,
    length,
    line,
    meet,
    normal,
    point_on,
    right_angle_mark,
    segment,
    similar,
    tangent,
    triangle,
)

with Construction("Where the normal meets the major axis") as c:
    curve = any_ellipse(a=5, b=3.2)
    C = curve.center
    A_, A = curve.vertices
    B, B_ = curve.covertices

    P = point_on(curve, near=(4, 1.9))
    D, K = conjugate_diameter(curve, P).ends
    touching, axis = tangent(curve, P), line(A, A_)
    N, G, F = foot(P, axis), meet(normal(curve, P), axis), meet(normal(curve, P), line(D, K))
    J = meet(line(P, N), line(D, K))
    T, T_ = meet(touching, line(B, B_)), meet(touching, axis)

    BC, CT, PF, PG, PJ, PN = length(B, C), length(C, T), length(P, F), length(P, G), length(P, J), length(P, N)
    c.claim(similar((N, P, G), (F, P, J)), source="Ben-Ari 11.10")
    c.claim(PF * PG == PJ * PN, name="Equation 11.8", source="Ben-Ari 11.10")
    c.claim(CT == PJ, source="Ben-Ari 11.10")
    c.claim(similar((T, T_, C), (P, T_, N)), source="Ben-Ari 11.10")
    c.claim(CT / PN == length(A, C) ** 2 / (length(A, N) * length(N, A_)), source="Ben-Ari 11.10")
    c.claim(CT * PN == BC**2, name="Equation 11.9", source="Ben-Ari 11.10")
    c.claim(PF * PG == BC**2, source="Ben-Ari 11.10")

    c.draw(curve, segment(T, T_), segment(A_, T_), segment(B_, C), segment(D, K))
    c.draw(triangle(F, P, J), color="blue")
    c.draw(triangle(N, P, G), fill="red")
    c.draw(segment(C, T), color="blue")
    c.draw(equal_marks(segment(C, T), segment(P, J), ticks=2), right_angle_mark(P, F, J), right_angle_mark(P, N, A))
