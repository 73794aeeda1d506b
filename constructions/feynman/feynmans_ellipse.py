"""Feynman's last step: from the velocity circle, turned through a right angle, back to the orbit.

O is inside the circle about C, and p runs round it. The perpendicular bisector of Op meets Cp at P, which traces an
ellipse with foci O and C, and the bisector is its tangent. After Ben-Ari's Theorem 7.4 and Figure 7.11.
"""

from geomorbit import (
    Construction,
    any_number,
    any_point,
    between,
    circle,
    congruent,
    dilate,
    ellipse,
    equal_marks,
    length,
    lies_on,
    line,
    meet,
    midpoint,
    perpendicular_bisector,
    point_on,
    right_angle_mark,
    segment,
    touches,
    triangle,
)

with Construction("Feynman's ellipse") as c:
    C, O = any_point(0, 0), any_point(-3.2, 0)
    radius = any_number(5, above=length(C, O))
    velocities = circle(C, radius=radius)
    p = point_on(velocities, near=(0.8, 5))
    M, mirror = midpoint(O, p), perpendicular_bisector(O, p)
    P = meet(mirror, line(C, p))

    # The ellipse with foci O and C and the radius for its major axis, from one vertex and without P.
    _vertex = dilate(O, midpoint(O, C), radius / length(C, O))
    orbit = ellipse(O, C, through=_vertex)

    c.claim(congruent(triangle(P, O, M), triangle(P, p, M)), source="Ben-Ari 7.4")
    c.claim(between(C, P, p), source="Ben-Ari 7.4")
    c.claim(length(O, P) + length(P, C) == radius, source="Ben-Ari 7.4")
    c.claim(2 * orbit.a == radius, "The major axis is the radius", "Ben-Ari 7.4")
    c.claim(lies_on(P, orbit), "P is on the ellipse", "Ben-Ari 7.4")
    c.claim(touches(mirror, orbit), "The bisector touches it there", "Ben-Ari 7.4")

    c.draw(velocities, mirror, segment(C, P), right_angle_mark(O, M, P))
    c.draw(orbit, color="green", thick=True)
    c.draw(triangle(P, O, M), color="blue", fill=True)
    c.draw(triangle(P, p, M), color="red", fill=True)
    c.draw(equal_marks(segment(O, P), segment(P, p)), equal_marks(segment(O, M), segment(M, p), ticks=2))
