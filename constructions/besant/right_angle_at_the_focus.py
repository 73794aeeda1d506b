"""The lines from P to the vertices cut off a part EF of the directrix that subtends a right angle at the focus.

Ben-Ari, Theorem 11.2. By Theorem 11.1, SF and SE bisect the two angles that the chord PSP′ makes with SX.
"""

from geomorbit import (
    Construction,
    angle,
    angle_mark,
    any_ellipse,
    degrees,
    length,
    line,
    meet,
    point_on,
    segment,
    triangle,
)

with Construction("A right angle at the focus") as c:
    curve = any_ellipse(a=5, b=3.8)
    S, directrix = curve.foci[0], curve.directrices[0]
    A, A_ = curve.vertices
    X = meet(line(A, A_), directrix)
    P = point_on(curve, near=(-1.6, 3.6))
    P_ = meet(line(P, S), curve, other_than=P)
    E, F = meet(line(P, A), directrix), meet(line(P, A_), directrix)

    c.claim(angle(P, S, F) == angle(F, S, X), source="Ben-Ari 11.2")
    c.claim(angle(P_, S, E) == angle(E, S, X), source="Ben-Ari 11.2")
    c.claim(angle(E, S, F) == degrees(90), source="Ben-Ari 11.2")
    c.claim(length(E, X) * length(F, X) == length(S, X) ** 2, source="Ben-Ari 11.2")

    c.draw(curve, directrix, segment(X, A_), segment(P, E), segment(A_, F))
    c.draw(segment(P, P_), color="red")
    c.draw(triangle(E, S, F), color="blue", fill=True)
    c.draw(angle_mark(P, S, F), angle_mark(F, S, X), label=r"$\gamma$")
    c.draw(angle_mark(X, S, E, arcs=2), angle_mark(E, S, P_, arcs=2), label=r"$\delta$")
