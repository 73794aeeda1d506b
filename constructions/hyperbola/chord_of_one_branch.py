"""Ben-Ari's Theorem 11.1 holds on a hyperbola for a chord of one branch: SF bisects the exterior angle of PSP′."""

from geomorbit import (
    Construction,
    angle,
    angle_mark,
    any_hyperbola,
    dilate,
    length,
    line,
    meet,
    point_on,
    same_side,
    segment,
    triangle,
)

with Construction("A chord of one branch of a hyperbola") as c:
    curve = any_hyperbola(a=2, b=3.4)
    S, directrix = curve.foci[1], curve.directrices[1]
    P, P_ = point_on(curve, near=(3.2, 4.3)), point_on(curve, near=(2.02, 0.5))
    c.assume(same_side(P, P_, directrix))
    F = meet(line(P, P_), directrix)
    Z = dilate(P, S, -0.5)

    c.claim(length(S, P) / length(S, P_) == length(F, P) / length(F, P_), source="Ben-Ari 11.1 on a hyperbola")
    c.claim(angle(P_, S, F) == angle(F, S, Z), "SF bisects the exterior angle", "Ben-Ari 11.1 on a hyperbola")

    c.draw(
        curve,
        directrix,
        segment(P_, F),
        segment(S, Z),
    )
    c.draw(angle_mark(P_, S, F), angle_mark(F, S, Z), label=r"$\alpha$")
    c.draw(triangle(P, S, P_), color="blue", fill=True)
    c.draw(segment(S, F), color="green", thick=True)
    c.frame(x=(-3.6, 5.2), y=(-3.4, 4.9))
