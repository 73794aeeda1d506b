"""Kepler recognises the oval of Mars as an ellipse (Ben-Ari, section 4.3).

He found the circle wider than the oval by 0.00429 of OM, and SM longer than OM by the same share; so SM is the circle's
radius. Every ordinate was shortened in one ratio, 0.99573. Here the oval is made in just that way, much flatter, and
it proves to be the ellipse with the Sun at a focus.
"""

from geomorbit import (
    Construction,
    any_number,
    any_point,
    circle,
    degrees,
    dilate,
    foot,
    length,
    line,
    locus,
    meet,
    point_on,
    polyline,
    ray,
    reflect,
    right_angle_mark,
    rotate,
    segment,
    sqrt,
)

with Construction("Kepler: the oval of Mars is an ellipse") as oval:
    O, A = any_point(0, 0), any_point(5, 0)
    A_ = reflect(A, O)
    C = rotate(A, O, degrees(90))
    k = any_number(0.8, above=0, below=1)
    M = dilate(C, O, k)
    S = meet(ray(O, A), circle(M, radius=length(O, A)))
    H = reflect(S, O)

    C1 = point_on(circle(O, A), near=(-2, 4.6))
    O1 = foot(C1, line(O, A))
    M1 = dilate(C1, O1, k)

    oval.claim(
        length(S, M) / length(O, M) == 1 + length(M, C) / length(O, M), "Kepler's coincidence", source="Ben-Ari 4.3"
    )
    oval.claim(length(S, M1) + length(H, M1) == length(A, A_), "The oval is an ellipse", source="Ben-Ari 4.3")
    oval.claim(length(O, S) / length(O, A) == sqrt(1 - k**2), "Its eccentricity", source="Ben-Ari 4.3")

    oval.draw(circle(O, A), color="gray")
    oval.draw(locus(M1, C1), color="red")
    oval.draw(segment(A, A_), segment(M, C), right_angle_mark(A, O, M))
    oval.draw(segment(O1, C1), dashed=True)
    oval.draw(polyline(S, M1, H), color="green")
    oval.draw(segment(S, M), color="blue", label="$s$")
    oval.draw(segment(O, M), color="blue", label="$t$")
