"""Ben-Ari's Theorem 11.9 states CN·NT = AC² = AN·NA′, and Equation 11.10 repeats it.

It joins two equations that the proof has right: CN·CT = AC², and CN·NT = AN·NA′. The printed one would put T at T₁,
and PT₁ cuts the ellipse.
"""

from geomorbit import (
    Construction,
    any_ellipse,
    dilate,
    foot,
    length,
    line,
    meet,
    point_on,
    ray,
    right_angle_mark,
    segment,
    tangent,
)

with Construction("Ben-Ari 11.9 as printed: the subtangent") as c:
    curve = any_ellipse(a=5, b=3.6)
    C = curve.center
    A_, A = curve.vertices
    P = point_on(curve, near=(3.9, 2.3))
    N, T = foot(P, line(A, A_)), meet(tangent(curve, P), line(A, A_))

    AC, CN, NT = length(A, C), length(C, N), length(N, T)
    c.claim(CN * NT == AC**2, source="Ben-Ari 11.9 as printed", expect="disproved")
    c.claim(CN * length(C, T) == AC**2, name="Corrected, with CT", source="Ben-Ari 11.9")
    c.claim(CN * NT == length(A, N) * length(N, A_), name="Corrected, without AC²", source="Ben-Ari 11.9")

    T1 = dilate(T, N, AC**2 / (CN * NT))
    c.draw(curve, segment(A_, T1), segment(P, N), right_angle_mark(P, N, C))
    c.draw(tangent(curve, P), color="blue", label="the tangent")
    c.draw(ray(T1, P), color="red", dashed=True, label="as printed")
    c.frame(x=(-5.3, 10.8), y=(-3.8, 5))
