"""The lemma that takes CD and FP out of Proposition XI: conjugate semi-diameters span a triangle of constant area.

D and K are found on the ellipse, since conjugate_diameter() takes its length from this very area.
After the proof of Ben-Ari's Theorem 6.4, and his Figure 6.3.
"""

from geomorbit import (
    Construction,
    any_ellipse,
    area,
    coincide,
    conjugate_diameter,
    foot,
    intersections,
    length,
    meet,
    parallel,
    point_on,
    polygon,
    reflect,
    right_angle_mark,
    segment,
    tangent,
    triangle,
)

with Construction("The lemma of Proposition XI") as c:
    orbit = any_ellipse(a=5, b=3)
    C, A, B = orbit.center, orbit.vertices[1], orbit.covertices[0]
    P = point_on(orbit, near=(4, 1.8))
    D, K = intersections(parallel(tangent(orbit, P), C), orbit)
    DK = segment(D, K)
    G, F = reflect(P, C), foot(P, DK)
    at_P, at_D, at_G, at_K = (tangent(orbit, end) for end in (P, D, G, K))
    around = polygon(meet(at_P, at_D), meet(at_D, at_G), meet(at_G, at_K), meet(at_K, at_P))
    _corners = A + (B - C), A - (B - C)
    box = polygon(*_corners, *(reflect(corner, C) for corner in _corners))

    c.claim(coincide(D, conjugate_diameter(orbit, P).ends[0]), "This is the D of Proposition XI", "Ben-Ari 6.4")
    c.claim(area(around) == area(box), "By Theorem 10.7", "Ben-Ari 6.4")
    c.claim(area(P, C, D) == area(A, B, C), "An eighth of each", "Ben-Ari 6.4")
    c.claim(length(C, D) * length(F, P) == length(C, A) * length(C, B), source="Ben-Ari 6.4")

    c.draw(orbit, around, DK, segment(P, G), right_angle_mark(P, F, K))
    c.draw(box, color="gray", dashed=True)
    c.draw(triangle(P, C, D), color="blue", fill=True)
    c.draw(triangle(A, B, C), color="red", fill=True)
    c.draw(segment(P, F), color="green", thick=True)
