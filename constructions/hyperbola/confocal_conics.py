"""An ellipse and a hyperbola with the same foci cross at right angles."""

from geomorbit import (
    Construction,
    any_point,
    ellipse,
    foot,
    hyperbola,
    is_perpendicular,
    right_angle_mark,
    segment,
    tangent,
)

with Construction("Confocal conics") as c:
    S, H, P = any_point(-3, 0), any_point(3, 0), any_point(2.6, 2.4)
    closed, opened = ellipse(S, H, through=P), hyperbola(S, H, through=P)
    first, second = tangent(closed, P), tangent(opened, P)

    c.claim(is_perpendicular(first, second), "Confocal conics are orthogonal")

    c.draw(closed, color="blue")
    c.draw(opened, color="red")
    c.draw(first, second, right_angle_mark(foot(H, first), P, foot(H, second)))
    c.draw(segment(S, P), segment(H, P), color="gray", dashed=True)
