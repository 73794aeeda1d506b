"""The foot Y of a focus on a tangent is on the circle on AA′, and CY ∥ S′P (Ben-Ari, Theorem 11.7, after Besant)."""

from geomorbit import (
    Construction,
    angle,
    angle_mark,
    any_ellipse,
    circle,
    congruent,
    equal_marks,
    foot,
    is_parallel,
    length,
    lies_on,
    line,
    meet,
    point_on,
    right_angle_mark,
    segment,
    similar,
    tangent,
    triangle,
)

with Construction("The perpendicular from a focus to a tangent") as c:
    curve = any_ellipse(a=5, b=3.5)
    C = curve.center
    S_, S = curve.foci
    A_, A = curve.vertices
    auxiliary = circle(C, through=A)

    P = point_on(curve, near=(2.2, 3.1))
    touching = tangent(curve, P)
    Y = foot(S, touching)
    L = meet(line(S_, P), line(S, Y))

    c.claim(angle(S, P, Y) == angle(L, P, Y), source="Ben-Ari 11.7")
    c.claim(congruent((S, P, Y), (L, P, Y)), source="Ben-Ari 11.7")
    c.claim(length(P, L) == length(P, S), source="Ben-Ari 11.7")
    c.claim(length(S_, L) == length(A, A_), source="Ben-Ari 11.7")
    c.claim(length(S, Y) == length(Y, L), source="Ben-Ari 11.7")
    c.claim(similar((C, S, Y), (S_, S, L)), source="Ben-Ari 11.7")
    c.claim(is_parallel(line(C, Y), line(S_, P)), source="Ben-Ari 11.7")
    c.claim(2 * length(C, Y) == length(S_, L), source="Ben-Ari 11.7")
    c.claim(lies_on(Y, auxiliary), name="Y is on the circle on AA′", source="Ben-Ari 11.7")

    c.draw(curve, touching, segment(A_, A), right_angle_mark(P, Y, L))
    c.draw(auxiliary, dashed=True)
    c.draw(triangle(S, P, Y), triangle(L, P, Y), fill="red")
    c.draw(segment(S_, L), segment(C, Y), color="blue")
    c.draw(angle_mark(S, P, Y), angle_mark(L, P, Y), equal_marks(segment(P, S), segment(P, L)))
