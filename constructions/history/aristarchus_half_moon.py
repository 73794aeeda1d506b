"""Aristarchus compares the distances of the Sun and the Moon, and their sizes (Ben-Ari, section 2.2).

At half moon the angle at the Moon M is right, so the angle seen from the Earth E gives the ratio of the distances: his
87° gives about 19. The Moon just covers the Sun in an eclipse, where it stands at N, so the radii have that ratio too.
"""

from geomorbit import (
    Construction,
    angle,
    angle_mark,
    any_number,
    any_point,
    arc,
    circle,
    cos,
    foot,
    length,
    meet,
    midpoint,
    pi,
    point_on,
    ray,
    right_angle_mark,
    rotate,
    segment,
    sin,
)

with Construction("Aristarchus: the half moon and the solar eclipse") as aristarchus:
    E, S = any_point(0, 0), any_point(10, 0)
    M = point_on(circle(midpoint(E, S), E), near=(1.6, 3.7))
    d_s, d_m = length(E, S), length(E, M)

    aristarchus.claim(d_m / d_s == cos(angle(M, E, S)), source="Ben-Ari 2.2")

    # One line of sight grazes both discs.
    N = meet(ray(E, S), circle(E, M))
    delta = any_number(0.17, above=0, below=pi / 2)
    sight = ray(E, rotate(S, E, -delta))
    U, T = foot(N, sight), foot(S, sight)
    r_m, r_s = length(N, U), length(S, T)

    aristarchus.claim(r_s / r_m == d_s / d_m, source="Ben-Ari 2.3")
    aristarchus.claim(d_m / r_m == 1 / sin(delta), source="Ben-Ari 2.4")

    aristarchus.draw(circle(S, T), fill="orange")
    aristarchus.draw(circle(N, U), circle(M, radius=r_m), fill="gray")
    aristarchus.draw(arc(circle(E, M), N, M), color="gray", dotted=True)
    aristarchus.draw(segment(M, S), segment(E, T), right_angle_mark(E, M, S), right_angle_mark(E, T, S))
    aristarchus.draw(segment(E, M), color="blue", label="$d_m$")
    aristarchus.draw(segment(E, S), color="red", label="$d_s$")
    aristarchus.draw(segment(N, U), color="blue", label="$r_m$")
    aristarchus.draw(segment(S, T), color="red", label="$r_s$")
    aristarchus.draw(angle_mark(M, E, S))
