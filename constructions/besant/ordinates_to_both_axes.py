"""PN²/(AN·NA′) = BC²/AC², and its like for the minor axis (Ben-Ari, Theorem 11.4, after Besant).

Two pairs of similar triangles carry the ratio to the directrix, where Theorem 11.2 shows that it is the same for all P.
"""

from geomorbit import (
    Construction,
    any_ellipse,
    foot,
    length,
    line,
    meet,
    point_on,
    right_angle_mark,
    segment,
    similar,
    triangle,
)

with Construction("The ordinates to the two axes") as c:
    curve = any_ellipse(a=5, b=3.7)
    C, S, directrix = curve.center, curve.foci[0], curve.directrices[0]
    A, A_ = curve.vertices
    B, B_ = curve.covertices
    X = meet(line(A, A_), directrix)

    P = point_on(curve, near=(-2.3, 3.1))
    N, M = foot(P, line(A, A_)), foot(P, line(B, B_))
    E, F = meet(line(P, A), directrix), meet(line(P, A_), directrix)

    AC, BC, CM, PM, PN = length(A, C), length(B, C), length(C, M), length(P, M), length(P, N)
    AN, NA_, AX, XA_ = length(A, N), length(N, A_), length(A, X), length(X, A_)
    c.claim(similar((A, X, E), (A, N, P)), source="Ben-Ari 11.4")
    c.claim(PN / AN == length(E, X) / AX, name="Equation 11.3", source="Ben-Ari 11.4")
    c.claim(similar((P, A_, N), (F, A_, X)), source="Ben-Ari 11.4")
    c.claim(PN / NA_ == length(F, X) / XA_, name="Equation 11.4", source="Ben-Ari 11.4")
    c.claim(PN**2 / (AN * NA_) == length(E, X) * length(F, X) / (AX * XA_), source="Ben-Ari 11.4")
    c.claim(PN**2 / (AN * NA_) == length(S, X) ** 2 / (AX * XA_), source="Ben-Ari 11.4")
    c.claim(BC**2 / AC**2 == length(S, X) ** 2 / (AX * XA_), source="Ben-Ari 11.4")
    c.claim(PN**2 / (AN * NA_) == BC**2 / AC**2, name="Equation 11.1", source="Ben-Ari 11.4")

    c.claim(AC**2 / (AC**2 - PM**2) == BC**2 / CM**2, name="Equation 11.5", source="Ben-Ari 11.4")
    c.claim(AC**2 / PM**2 == BC**2 / (BC**2 - CM**2), name="Equation 11.6", source="Ben-Ari 11.4")
    c.claim(PM**2 / (length(B, M) * length(M, B_)) == AC**2 / BC**2, name="Equation 11.2", source="Ben-Ari 11.4")

    c.draw(curve, directrix, segment(B, B_), right_angle_mark(P, N, C), right_angle_mark(P, M, C))
    c.draw(triangle(F, A_, X), color="blue")
    c.draw(triangle(P, A_, N), color="blue", fill=True)
    c.draw(triangle(A, X, E), triangle(A, N, P), color="red", fill=True)
    c.draw(segment(P, M), color="green")
