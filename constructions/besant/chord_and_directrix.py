"""If a chord PP′ meets the directrix at F, then SF bisects the exterior angle of PSP′ (Ben-Ari, Theorem 11.1)."""

from geomorbit import (
    Construction,
    angle,
    angle_mark,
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
    vector,
)

with Construction("A chord produced to the directrix") as c:
    curve = any_ellipse(a=5, b=3.8)
    S, directrix = curve.foci[0], curve.directrices[0]
    P, P_ = point_on(curve, near=(1.5, 3.6)), point_on(curve, near=(-4.3, 1.9))
    F = meet(line(P, P_), directrix)
    K, K_ = foot(P, directrix), foot(P_, directrix)
    U = S + vector(P, S) / 2

    SP, SP_ = length(S, P), length(S, P_)
    c.claim(SP / length(P, K) == SP_ / length(P_, K_), source="Ben-Ari 11.1")
    c.claim(similar((P, F, K), (P_, F, K_)), source="Ben-Ari 11.1")
    c.claim(SP / SP_ == length(P, F) / length(P_, F), source="Ben-Ari 11.1")
    c.claim(angle(P_, S, F) == angle(F, S, U), name="SF bisects the exterior angle of PSP′", source="Ben-Ari 11.1")

    c.draw(curve, directrix, segment(P_, F), right_angle_mark(P, K, F), right_angle_mark(P_, K_, K))
    c.draw(segment(P, K), segment(P_, K_), dashed=True)
    c.draw(triangle(P, S, P_), color="red", fill=True)
    c.draw(segment(S, U), color="red", dashed=True)
    c.draw(segment(S, F), color="blue")
    c.draw(angle_mark(P_, S, F), angle_mark(F, S, U), label=r"$\alpha$")
