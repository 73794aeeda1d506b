"""Points of an ellipse from its focus S, its directrix and its vertex A (Ben-Ari, Theorem 9.6).

For any E on the directrix, the mirror image of SX in SE meets EA on the ellipse. As E moves, P traces the curve.
"""

from geomorbit import (
    Construction,
    angle_mark,
    any_number,
    any_point,
    conic,
    foot,
    length,
    lies_on,
    line,
    locus,
    meet,
    perpendicular,
    point_on,
    reflect,
    right_angle_mark,
    segment,
    vector,
)

with Construction("An ellipse from its focus and directrix") as c:
    S, X = any_point(0, 0), any_point(-3, 0)
    axis = line(S, X)
    directrix = perpendicular(axis, X)
    e = any_number(0.64, above=0, below=1)
    A = S + vector(S, X) * e / (1 + e)

    E = point_on(directrix, near=(-3, -2.3))
    P = meet(line(E, A), reflect(axis, line(S, E)))
    K, N = foot(P, directrix), foot(P, axis)
    L = meet(line(P, K), line(E, S))

    PK, PL, SP = length(P, K), length(P, L), length(S, P)
    c.claim(PL / PK == length(S, A) / length(A, X), source="Ben-Ari 9.6")
    c.claim(PL == SP, source="Ben-Ari 9.6")
    c.claim(SP == e * PK, source="Ben-Ari 9.6")
    c.claim(lies_on(P, conic(S, directrix, e)), name="P is on the ellipse", source="Ben-Ari 9.6")

    c.draw(locus(P, E), directrix, axis, segment(E, P), segment(E, L))
    c.draw(segment(P, K), color="blue")
    c.draw(segment(S, P), segment(P, L), color="red")
    c.draw(angle_mark(P, S, L), angle_mark(L, S, N), angle_mark(P, L, S), label=r"$\alpha$")
    c.draw(right_angle_mark(P, K, X), right_angle_mark(S, X, K))
    c.hide(N)
