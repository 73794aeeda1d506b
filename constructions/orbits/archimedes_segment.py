"""Archimedes' quadrature of the parabola, as in Karsmakers's Appendix K.

The parallel to the axis through the chord's midpoint M meets the parabola at R, and the
segment is 4/3 of the triangle on R.
"""

from geomorbit import (
    Construction,
    any_parabola,
    area,
    conic_segment,
    degrees,
    equal_marks,
    length,
    meet,
    midpoint,
    parallel,
    point_on,
    segment,
    triangle,
)

with Construction("Archimedes' segment") as archimedes:
    orbit = any_parabola(focal_length=1.5, tilt=degrees(180))
    S, Pi, p = orbit.focus, orbit.vertex, orbit.latus_rectum / 2
    P1, P2 = point_on(orbit, near=(-2.4, -3.8)), point_on(orbit, near=(-6, 6))
    M = midpoint(P1, P2)
    R = meet(parallel(orbit.axis, M), orbit)
    (_, y1), (_, y2) = orbit.coordinates(P1), orbit.coordinates(P2)
    cap = conic_segment(orbit, P1, P2)

    archimedes.claim(length(M, R) == (y2 - y1) ** 2 / (8 * p), source="Karsmakers K")
    archimedes.claim(area(cap) == abs(y2 - y1) ** 3 / (12 * p), source="Karsmakers K")
    archimedes.claim(area(cap) == 4 * area(P1, R, P2) / 3, "Archimedes' theorem", source="Karsmakers K")

    archimedes.draw(orbit, orbit.axis)
    archimedes.draw(conic_segment(orbit, P1, R), conic_segment(orbit, R, P2), fill="orange")
    archimedes.draw(triangle(P1, R, P2), fill="blue")
    archimedes.draw(segment(M, R), dashed=True)
    archimedes.draw(equal_marks(segment(P1, M), segment(M, P2)))
