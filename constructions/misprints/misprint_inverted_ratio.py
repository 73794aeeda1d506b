"""The proof of Ben-Ari's Theorem 11.11 ends with CM/PN = BC/AC. The theorem itself has it the right way up, AC/BC.

The printed ratio would put M at M₁.
"""

from geomorbit import (
    Construction,
    any_ellipse,
    conjugate_diameter,
    dilate,
    foot,
    length,
    line,
    point_on,
    right_angle_mark,
    segment,
)

with Construction("Ben-Ari 11.11 as printed: the last ratio") as c:
    curve = any_ellipse(a=5, b=3)
    C, B = curve.center, curve.covertices[0]
    A_, A = curve.vertices
    P = point_on(curve, near=(3, 2.4))
    D, K = conjugate_diameter(curve, P).ends
    N, M = foot(P, line(A, A_)), foot(D, line(A, A_))

    AC, BC, CM, PN = length(A, C), length(B, C), length(C, M), length(P, N)
    c.claim(CM / PN == BC / AC, source="Ben-Ari 11.11 as printed", expect="disproved")
    c.claim(CM / PN == AC / BC, name="Corrected", source="Ben-Ari 11.11")

    M1 = dilate(M, C, PN * BC / AC / CM)
    c.draw(curve, segment(A_, A), segment(C, P), segment(D, K), right_angle_mark(P, N, C), right_angle_mark(D, M, C))
    c.draw(segment(C, B), segment(D, M), dashed=True)
    c.draw(segment(P, N), segment(M, M1), color="blue")
    c.draw(segment(C, M1), color="red", label="as printed")
