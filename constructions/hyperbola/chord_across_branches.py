"""Ben-Ari's Theorem 11.1, stated for the ellipse, does not carry over to a chord between a hyperbola's two branches.

The chord PP′ then meets the directrix between its ends, and SF bisects the angle PSP′ itself, not the exterior angle.
"""

from geomorbit import (
    Construction,
    angle,
    angle_mark,
    any_hyperbola,
    bisector,
    length,
    lies_on,
    line,
    meet,
    opposite_sides,
    point_on,
    segment,
    triangle,
)

with Construction("A chord between the branches of a hyperbola") as c:
    curve = any_hyperbola(a=2, b=2.2)
    S, directrix = curve.foci[1], curve.directrices[1]
    P, P_ = point_on(curve, near=(3.6, 3.3)), point_on(curve, near=(-2.3, 1.2))
    c.assume(opposite_sides(P, P_, directrix))
    F = meet(line(P, P_), directrix)
    exterior = bisector(P, S, P_, external=True)

    c.claim(lies_on(F, exterior), "SF bisects the exterior angle", "Ben-Ari 11.1 on a hyperbola", expect="disproved")
    c.claim(length(S, P) / length(S, P_) == length(F, P) / length(F, P_), source="Ben-Ari 11.1 on a hyperbola")
    c.claim(angle(P, S, F) == angle(F, S, P_), "SF bisects the interior angle", "Ben-Ari 11.1 on a hyperbola")

    c.draw(curve, directrix)
    c.draw(angle_mark(P, S, F), angle_mark(F, S, P_), label=r"$\alpha$")
    c.draw(triangle(P, S, P_), color="blue", fill=True)
    c.draw(segment(S, F), color="green", thick=True)
    c.draw(exterior, color="red", dashed=True, label="exterior bisector")
    c.frame(x=(-3.8, 6), y=(-2.2, 4.2))
