"""Kepler's third law: planets under one inverse-square force share one value of a³/T².

A planet of period T sweeps its whole ellipse in that time, which fixes the force on it. Then two planets are given
the areal rates that make both forces GM/r². After Ben-Ari's Equation 5.2 and Theorem 5.5.
"""

from geomorbit import (
    Construction,
    acceleration,
    any_ellipse,
    any_number,
    area,
    length,
    pi,
    point_on,
    segment,
    sqrt,
    translate,
)

with Construction("Kepler's third law") as c:
    inner = any_ellipse(a=2.6, b=2.3)
    S = inner.foci[0]
    _shape = any_ellipse(a=5.8, b=5.1, tilt=0.7)
    outer = translate(_shape, S - _shape.foci[0])
    P1, P2 = point_on(inner, near=(1.8, -1.6)), point_on(outer, near=(0, 6))
    C1, C2 = inner.center, outer.center
    a1, b1, a2 = inner.a, inner.b, outer.a

    T = any_number(5, above=0)
    pull = acceleration(P1, about=S, areal_rate=pi * a1 * b1 / T)
    c.claim(pull.length == 4 * pi**2 * a1**3 / (T**2 * length(S, P1) ** 2), "The force, by the period", "Ben-Ari 5.5")

    GM = any_number(28, above=0)
    kappa1, kappa2 = sqrt(GM * inner.latus_rectum / 8), sqrt(GM * outer.latus_rectum / 8)
    pull1, pull2 = acceleration(P1, S, kappa1), acceleration(P2, S, kappa2)
    T1, T2 = area(inner) / kappa1, area(outer) / kappa2

    c.claim(pull1.length == GM / length(S, P1) ** 2, "The force on one planet", "Ben-Ari 5.5")
    c.claim(pull2.length == GM / length(S, P2) ** 2, "The same law for the other", "Ben-Ari 5.5")
    c.claim(a1**3 / T1**2 == GM / (4 * pi**2), source="Ben-Ari 5.5")
    c.claim(a1**3 / T1**2 == a2**3 / T2**2, "Kepler's third law", "Ben-Ari 5.5")

    c.draw(segment(S, P1), segment(S, P2), color="gray", dashed=True)
    c.draw(inner, pull1, color="red")
    c.draw(outer, pull2, color="blue")
    c.draw(segment(C1, inner.vertices[1]), color="red", dotted=True, label="$a_1$")
    c.draw(segment(C2, outer.vertices[1]), color="blue", dotted=True, label="$a_2$")
