"""The parallelogram of tangents at the ends of conjugate diameters has the area of the rectangle on the axes.

Ben-Ari, Theorem 11.12, after Besant. A quarter of it, PCDL, has the base CD and the height PF.
"""

from geomorbit import (
    Construction,
    any_ellipse,
    area,
    foot,
    intersections,
    length,
    line,
    meet,
    parallel,
    point_on,
    polygon,
    reflect,
    right_angle_mark,
    segment,
    similar,
    tangent,
    triangle,
)

with Construction("The area of the parallelogram of tangents") as c:
    curve = any_ellipse(a=5, b=3.2)
    C = curve.center
    A_, A = curve.vertices
    B, B_ = curve.covertices
    axis = line(A, A_)

    P = point_on(curve, near=(4.1, 1.8))
    P_ = reflect(P, C)
    D, K = intersections(parallel(tangent(curve, P), C), curve)
    N, M, F = foot(P, axis), foot(D, axis), foot(P, line(D, K))
    G = meet(line(P, F), axis)
    at_P, at_D, at_P_, at_K = (tangent(curve, end) for end in (P, D, P_, K))
    L, L1, L2, L3 = meet(at_P, at_D), meet(at_D, at_P_), meet(at_P_, at_K), meet(at_K, at_P)

    AC, BC, CD, PF, PG = length(A, C), length(B, C), length(C, D), length(P, F), length(P, G)
    c.claim(similar((D, C, M), (G, P, N)), source="Ben-Ari 11.12")
    c.claim(PG / CD == length(P, N) / length(C, M), source="Ben-Ari 11.12")
    c.claim(PG / CD == BC / AC, name="By Theorem 11.11", source="Ben-Ari 11.12")
    c.claim(BC / PF == PG / BC, name="By Theorem 11.10", source="Ben-Ari 11.12")
    c.claim(BC / PF == CD / AC, name="Equation 11.11", source="Ben-Ari 11.12")
    c.claim(CD * PF == AC * BC, source="Ben-Ari 11.12")
    c.claim(area(P, C, D, L) == AC * BC, source="Ben-Ari 11.12")
    c.claim(area(L, L1, L2, L3) == length(A, A_) * length(B, B_), source="Ben-Ari 11.12")

    c.draw(curve, polygon(L, L1, L2, L3), segment(P, P_), segment(D, K), right_angle_mark(P, F, K))
    c.draw(segment(A_, A), segment(B, B_), dashed=True)
    c.draw(polygon(P, C, D, L), fill="blue")
    c.draw(triangle(D, C, M), triangle(G, P, N), fill="red")
    c.draw(segment(C, D), segment(P, F), color="blue")
