"""Archimedes' lemma: in the triangle of a chord and its two tangents, the median to the chord is parallel to the axis.

The parabola bisects that median, and is there parallel to the chord.
"""

from geomorbit import (
    Construction,
    any_parabola,
    area,
    conic_segment,
    degrees,
    equal_marks,
    is_parallel,
    lies_on,
    line,
    meet,
    midpoint,
    parallel,
    point_on,
    segment,
    tangent,
    touches,
    triangle,
)

with Construction("Archimedes' triangle") as c:
    curve = any_parabola(1, tilt=degrees(90))
    P, Q = point_on(curve, near=(-2.6, 1.7)), point_on(curve, near=(4.2, 4.4))
    T = meet(tangent(curve, P), tangent(curve, Q))
    M = midpoint(P, Q)
    V = midpoint(T, M)

    c.claim(is_parallel(line(T, M), curve.axis), "The median is a diameter", "Archimedes")
    c.claim(lies_on(V, curve), "The parabola bisects it", "Archimedes")
    c.claim(touches(parallel(line(P, Q), V), curve), "The tangent there is parallel to the chord", "Archimedes")
    c.claim(area(conic_segment(curve, P, Q)) == 2 * area(P, T, Q) / 3, "The quadrature of the parabola", "Archimedes")

    c.draw(curve, triangle(P, T, Q))
    c.draw(conic_segment(curve, P, Q), color="blue")
    c.draw(parallel(line(P, Q), V), color="gray", dashed=True)
    c.draw(segment(T, M), color="red")
    c.draw(equal_marks(segment(T, V), segment(V, M)), equal_marks(segment(P, M), segment(M, Q), ticks=2))
