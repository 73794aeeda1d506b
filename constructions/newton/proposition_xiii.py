"""Principia, Book I, Proposition XIII: on a parabola too, the force about the focus is as 1/SP².

The letters are those of Proposition XI. The diameter through P is now parallel to the axis.
"""

from geomorbit import (
    Construction,
    acceleration,
    any_number,
    any_parabola,
    foot,
    length,
    lies_on,
    limit,
    line,
    meet,
    parallel,
    point_on,
    ray,
    right_angle_mark,
    segment,
    tangent,
    triangle,
)

with Construction("Newton's Proposition XIII") as c:
    orbit = any_parabola(1.5)
    S, A = orbit.focus, orbit.vertex
    P = point_on(orbit, near=(3.4, 4.5))
    Q = point_on(orbit, near=(0.25, 1.2))
    radius, path = line(S, P), tangent(orbit, P)
    R = meet(path, parallel(radius, Q))
    V = meet(parallel(orbit.axis, P), parallel(path, Q))
    T = foot(Q, radius)
    SP, QR, QT, L = length(S, P), length(Q, R), length(Q, T), orbit.latus_rectum
    kappa = any_number(2, above=0)
    pull = acceleration(P, about=S, areal_rate=kappa)

    c.claim(QR == length(P, V), source="Newton")
    c.claim(length(Q, V) ** 2 == 4 * SP * length(P, V), source="Newton")
    c.claim(limit(QR / QT**2, Q, to=P) == 1 / L, "Proposition XIII", "Newton")
    c.claim(lies_on(P + pull, ray(P, S)), "The acceleration is towards S", "Newton")
    c.claim(pull.length == 8 * kappa**2 / (L * SP**2), "The inverse-square law", "Newton")

    c.draw(orbit, path, segment(Q, V), right_angle_mark(Q, T, S))
    c.draw(orbit.axis, color="gray", dashed=True)
    c.draw(triangle(S, P, Q), color="blue", fill=True)
    c.draw(segment(Q, R), segment(P, V), color="green", thick=True)
    c.draw(segment(Q, T), color="red")
    c.frame(x=(-1.2, 6), y=(-1.5, 5.4))
