"""The point (a cos t, b sin t), built from circles of radii a and b, is on the ellipse (Ben-Ari, Definition 9.7)."""

from geomorbit import (
    Construction,
    angle_mark,
    any_ellipse,
    any_number,
    circle,
    cos,
    lies_on,
    line,
    meet,
    parallel,
    ray,
    right_angle_mark,
    rotate,
    segment,
    sin,
)

with Construction("An ellipse from two concentric circles") as c:
    curve = any_ellipse(a=5, b=3)
    O = curve.center
    A, B = curve.vertices[1], curve.covertices[0]
    outer, inner = circle(O, through=A), circle(O, through=B)

    t = any_number(0.85)
    P_O = rotate(A, O, t)
    P_I = meet(ray(O, P_O), inner)
    P = meet(parallel(line(O, A), P_I), parallel(line(O, B), P_O))

    x, y = curve.coordinates(P)
    c.claim(x == curve.a * cos(t), source="Ben-Ari 9.7")
    c.claim(y == curve.b * sin(t), source="Ben-Ari 9.7")
    c.claim(lies_on(P, curve), name="P is on the ellipse", source="Ben-Ari 9.7")

    c.draw(curve, segment(O, A), segment(O, B), segment(O, P_O), right_angle_mark(P_I, P, P_O))
    c.draw(outer, color="blue", dashed=True)
    c.draw(inner, color="red", dotted=True)
    c.draw(segment(P_O, P), color="blue")
    c.draw(segment(P_I, P), color="red")
    c.draw(angle_mark(A, O, P_O), label="$t$")
