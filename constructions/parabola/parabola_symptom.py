"""Apollonius's symptom of the parabola: the ordinate squared is the abscissa times the latus rectum."""

from geomorbit import (
    Construction,
    any_parabola,
    foot,
    length,
    line,
    meet,
    perpendicular,
    point_on,
    right_angle_mark,
    segment,
)

with Construction("The symptom of the parabola") as c:
    curve = any_parabola(1.2)
    S, A = curve.focus, curve.vertex
    P = point_on(curve, near=(3.4, 4))
    N = foot(P, curve.axis)
    L = meet(perpendicular(curve.axis, S), curve, near=(1.2, 2.4))
    L_ = meet(line(L, S), curve, other_than=L)

    c.claim(length(L, L_) == 4 * length(A, S), "The latus rectum")
    c.claim(length(P, N) ** 2 == length(L, L_) * length(A, N), "The symptom of the parabola", "Apollonius")

    c.draw(curve, right_angle_mark(P, N, A))
    c.draw(curve.axis, color="gray", dashed=True)
    c.draw(segment(P, N), color="red", thick=True)
    c.draw(segment(A, N), segment(L, L_), color="blue", thick=True)
