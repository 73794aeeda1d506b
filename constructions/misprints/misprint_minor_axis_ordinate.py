"""Ben-Ari's Equation 11.2 has B′N·NA below the line. It must be BM·MB′, as at the end of its proof.

The printed equation gives PM the length P₁M, which runs out of the ellipse.
"""

from geomorbit import Construction, any_ellipse, dilate, foot, length, line, point_on, right_angle_mark, segment, sqrt

with Construction("Ben-Ari 11.4 as printed: Equation 11.2") as c:
    curve = any_ellipse(a=5, b=3.6)
    C = curve.center
    A, A_ = curve.vertices
    B, B_ = curve.covertices
    P = point_on(curve, near=(-2.8, 3))
    N, M = foot(P, line(A, A_)), foot(P, line(B, B_))

    AC, BC, PM, NA = length(A, C), length(B, C), length(P, M), length(N, A)
    c.claim(PM**2 / (length(B_, N) * NA) == AC**2 / BC**2, source="Ben-Ari 11.4 as printed", expect="disproved")
    c.claim(PM**2 / (length(B, M) * length(M, B_)) == AC**2 / BC**2, name="Corrected", source="Ben-Ari 11.4")

    P1 = dilate(P, M, sqrt(length(B_, N) * NA) * AC / BC / PM)
    c.draw(curve, segment(N, A_), segment(P, N), right_angle_mark(P, N, C), right_angle_mark(P, M, C))
    c.draw(segment(B_, N), segment(N, A), color="red")
    c.draw(segment(P, P1), color="red", dashed=True, label="as printed")
    c.draw(segment(B, B_), segment(P, M), color="blue")
