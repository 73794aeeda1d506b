"""An ellipse is the circle on its major axis, with every ordinate shortened as b : a (Ben-Ari, Theorems 10.1 and 10.3).

So its area is b/a of the circle's, which is πab.
"""

from geomorbit import (
    Construction,
    any_ellipse,
    any_number,
    area,
    circle,
    foot,
    integral,
    length,
    line,
    meet,
    pi,
    point_on,
    ray,
    right_angle_mark,
    segment,
    sqrt,
)

with Construction("The ellipse as a squashed circle, and its area") as c:
    curve = any_ellipse(a=5, b=3)
    O, a, b = curve.center, curve.a, curve.b
    A, A_ = curve.vertices
    auxiliary = circle(O, through=A)

    P = point_on(curve, near=(2.6, 2.6))
    N = foot(P, line(A, A_))
    Q = meet(ray(N, P), auxiliary)

    c.claim(length(P, N) == b / a * sqrt(a**2 - length(O, N) ** 2), source="Ben-Ari 10.1")
    c.claim(length(P, N) / length(Q, N) == b / a, source="Ben-Ari 10.1")

    x = any_number(1)
    strips = 2 * integral(b / a * sqrt(a**2 - x**2), x, -a, a)
    c.claim(area(curve) == strips, source="Ben-Ari 10.3")
    c.claim(strips == b / a * area(auxiliary), source="Ben-Ari 10.3")
    c.claim(area(curve) == pi * a * b, source="Ben-Ari 10.3")

    c.draw(curve, color="black", fill="skyblue")
    c.draw(auxiliary, dashed=True)
    c.draw(segment(A, A_), right_angle_mark(P, N, A_))
    c.draw(segment(N, P), color="red")
    c.draw(segment(P, Q), color="blue")
    c.label(segment(O, Q), "$a$")
    c.label(segment(O, curve.covertices[0]), "$b$")
