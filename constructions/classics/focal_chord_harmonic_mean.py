"""Half the latus rectum of an ellipse is the harmonic mean of the two parts of any focal chord."""

from geomorbit import Construction, any_ellipse, length, line, meet, perpendicular, point_on, right_angle_mark, segment

with Construction("The harmonic mean of a focal chord") as c:
    curve = any_ellipse(a=5, b=3.8)
    S = curve.foci[0]
    P = point_on(curve, near=(1.5, 3.6))
    Q = meet(line(P, S), curve, other_than=P)
    L = meet(perpendicular(curve.axis, S), curve, near=(-3, 3))

    c.claim(1 / length(S, P) + 1 / length(S, Q) == 2 / length(S, L), "The harmonic mean")

    c.draw(curve, right_angle_mark(L, S, curve.vertices[0]))
    c.draw(segment(*curve.vertices), color="gray", dashed=True)
    c.draw(segment(P, Q), color="blue", thick=True)
    c.draw(segment(S, L), color="red", thick=True)
