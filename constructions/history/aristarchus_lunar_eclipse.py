"""Aristarchus finds the Moon's size from the Earth's shadow (Ben-Ari, section 2.2).

The shadow's edge touches the Sun at T and the Earth at U, and at the Moon M the shadow is k times as wide as the Moon.
The Sun is n times as far as the Moon, and looks as large. With k = 2 and n = 19 the Moon's radius is 20/57 of the
Earth's, and the other sizes and distances follow. The figure is not to scale.
"""

from geomorbit import (
    Construction,
    any_number,
    any_point,
    circle,
    foot,
    length,
    line,
    meet,
    parallel,
    pi,
    point_on,
    polyline,
    ray,
    reflect,
    right_angle_mark,
    rotate,
    segment,
    similar,
    triangle,
)

with Construction("Aristarchus: the lunar eclipse") as eclipse:
    S, V = any_point(0, 0), any_point(17, 0)
    E = point_on(segment(S, V), near=(8.6, 0))
    M = point_on(segment(E, V), near=(12.9, 0))
    delta = any_number(0.3, above=0, below=pi / 2)
    edge = ray(V, rotate(S, V, -delta))
    T, U, W = foot(S, edge), foot(E, edge), foot(M, edge)

    d_s, d_m = length(E, S), length(E, M)
    r_s, r_e = length(S, T), length(E, U)
    n = d_s / d_m
    r_m = r_s / n
    k = length(M, W) / r_m

    F = meet(parallel(line(S, V), U), line(S, T))
    G = meet(parallel(line(S, V), W), line(E, U))

    eclipse.claim(similar((F, T, U), (G, U, W)), source="Ben-Ari 2.2")
    eclipse.claim((r_s - r_e) / (r_e - k * r_m) == d_s / d_m, source="Ben-Ari 2.2")
    eclipse.claim(r_m == (n + 1) / (n * (k + 1)) * r_e, "The Moon's radius from the Earth's", source="Ben-Ari 2.2")

    _lower = reflect(T, line(S, V))
    eclipse.draw(circle(S, T), fill="orange")
    eclipse.draw(circle(E, U), fill="skyblue")
    eclipse.draw(segment(M, V), polyline(T, V, _lower), segment(E, U), segment(M, W))
    eclipse.draw(segment(S, T), right_angle_mark(S, T, V))
    eclipse.draw(segment(S, E), label="$d_s$")
    eclipse.draw(segment(E, M), label="$d_m$")
    eclipse.draw(triangle(F, T, U), triangle(G, U, W), fill="red")
    eclipse.draw(circle(M, radius=length(M, W) / 2), fill="gray")
    eclipse.frame(x=(-1.5, 17.4), y=(-5.4, 5.8))
