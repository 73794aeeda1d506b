"""Brianchon's theorem: the long diagonals of a hexagon drawn about any conic pass through one point."""

from geomorbit import (
    Construction,
    any_point,
    concurrent,
    conic_through,
    line,
    meet,
    point_on,
    polygon,
    segment,
    tangent,
)

with Construction("Brianchon's hexagon") as c:
    P1, P2, P3 = any_point(4.9, 0.6), any_point(2.4, 2.6), any_point(-2.8, 2.5)
    P4, P5 = any_point(-5, -0.3), any_point(-1.5, -2.9)
    curve = conic_through(P1, P2, P3, P4, P5)
    P6 = point_on(curve, near=(3.6, -2.1))
    t1, t2, t3, t4, t5, t6 = (tangent(curve, P) for P in (P1, P2, P3, P4, P5, P6))
    A, B, C = meet(t1, t2), meet(t2, t3), meet(t3, t4)
    D, E, F = meet(t4, t5), meet(t5, t6), meet(t6, t1)
    O = meet(line(A, D), line(B, E))

    c.claim(concurrent(line(A, D), line(B, E), line(C, F)), "Brianchon's theorem", "Brianchon")

    c.draw(curve)
    c.draw(polygon(A, B, C, D, E, F), color="blue")
    c.draw(segment(A, D), segment(B, E), segment(C, F), color="red")
