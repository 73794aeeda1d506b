"""On a parabola Gauss's ratio of sector to triangle needs no iteration: it is 1 + 4λ/3 (Karsmakers, Appendix K).

The comet turns through less than a straight angle, 2f, so the Sun is on the other side of the chord from the arc.
"""

from geomorbit import (
    Construction,
    angle,
    angle_mark,
    any_parabola,
    area,
    conic_segment,
    cos,
    degrees,
    length,
    line,
    meet,
    opposite_sides,
    point_on,
    polyline,
    sector,
    segment,
    sqrt,
    tangent,
    triangle,
)

with Construction("Sector and triangle on a parabola") as comet:
    orbit = any_parabola(focal_length=2, tilt=degrees(180))
    S, Pi = orbit.focus, orbit.vertex
    P1, P2 = point_on(orbit, near=(-0.12, -1)), point_on(orbit, near=(-1.5, 3.5))
    T = meet(tangent(orbit, P1), tangent(orbit, P2))
    comet.assume(opposite_sides(S, T, line(P1, P2)))

    r1, r2, f = length(S, P1), length(S, P2), angle(P1, S, P2) / 2
    kappa = 2 * sqrt(r1 * r2) * cos(f)
    lambda_ = (r1 + r2) / (2 * kappa) - 1 / 2
    eta = area(sector(orbit, S, P1, P2)) / area(S, P1, P2)

    comet.claim(eta == 1 + 4 * lambda_ / 3, source="Karsmakers K")

    comet.draw(orbit, orbit.axis)
    comet.draw(polyline(P1, T, P2), color="gray", dashed=True)
    comet.draw(conic_segment(orbit, P1, P2), fill="orange")
    comet.draw(triangle(S, P1, P2), fill="blue")
    comet.draw(segment(S, P1), color="blue", label="$r_1$")
    comet.draw(segment(S, P2), color="blue", label="$r_2$")
    comet.draw(angle_mark(P1, S, P2), label="$2f$")
    comet.frame(x=(-4.5, 1.5), y=(-2.2, 4.4))
