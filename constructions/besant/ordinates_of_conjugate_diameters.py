"""The ordinates PN and DM of the ends of conjugate diameters (Ben-Ari, Theorem 11.11, after Besant)."""

from geomorbit import (
    Construction,
    any_ellipse,
    conjugate_diameter,
    foot,
    length,
    line,
    meet,
    point_on,
    reflect,
    right_angle_mark,
    segment,
    similar,
    tangent,
    triangle,
)

with Construction("The ordinates of conjugate diameters") as c:
    curve = any_ellipse(a=5, b=3.4)
    C, B = curve.center, curve.covertices[0]
    A_, A = curve.vertices
    axis = line(A, A_)

    P = point_on(curve, near=(3.8, 2.2))
    P_ = reflect(P, C)
    D, K = conjugate_diameter(curve, P).ends
    N, M = foot(P, axis), foot(D, axis)
    T, T_ = meet(tangent(curve, P), axis), meet(tangent(curve, D), axis)

    AC, BC, CM, CN = length(A, C), length(B, C), length(C, M), length(C, N)
    c.claim(CN * length(C, T) == CM * length(C, T_), name="By Theorem 11.9", source="Ben-Ari 11.11")
    c.claim(CM / CN == length(C, T) / length(C, T_), source="Ben-Ari 11.11")
    c.claim(similar((T_, D, C), (C, P, T)), source="Ben-Ari 11.11")
    c.claim(CN**2 == CM * length(M, T_), source="Ben-Ari 11.11")
    c.claim(CN**2 == length(A, M) * length(M, A_), name="Equation 11.10", source="Ben-Ari 11.11")
    c.claim(length(D, M) ** 2 / (length(A, M) * length(M, A_)) == BC**2 / AC**2, source="Ben-Ari 11.11")
    c.claim(length(D, M) / CN == BC / AC, source="Ben-Ari 11.11")
    c.claim(CM**2 == length(A, N) * length(N, A_), source="Ben-Ari 11.11")
    c.claim(CM / length(P, N) == AC / BC, source="Ben-Ari 11.11")

    c.draw(curve, segment(P, P_), segment(D, K), right_angle_mark(P, N, C), right_angle_mark(D, M, C))
    c.draw(segment(C, B), dashed=True)
    c.draw(triangle(T_, D, C), fill="blue")
    c.draw(triangle(C, P, T), fill="red")
    c.draw(segment(D, M), color="blue")
    c.draw(segment(P, N), color="red")
