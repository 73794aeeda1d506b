"""The square on an ordinate is to the rectangle on the parts of the axis as b² : a² (Ben-Ari, Theorem 10.5)."""

from geomorbit import Construction, any_ellipse, foot, length, line, point_on, right_angle_mark, segment

with Construction("An ordinate to the major axis") as c:
    curve = any_ellipse(a=5, b=3.2)
    O, a, b = curve.center, curve.a, curve.b
    A, A_ = curve.vertices
    P = point_on(curve, near=(2.4, 2.8))
    V = foot(P, line(A, A_))

    c.claim(length(P, V) ** 2 == b**2 * (a**2 - length(O, V) ** 2) / a**2, source="Ben-Ari 10.5")
    c.claim(length(A_, V) * length(A, V) / length(P, V) ** 2 == a**2 / b**2, source="Ben-Ari 10.5")

    c.draw(curve, right_angle_mark(P, V, A_))
    c.draw(segment(P, V), color="red")
    c.draw(segment(A, V), color="blue")
    c.draw(segment(V, A_), color="green")
    c.draw(segment(O, curve.covertices[0]), dashed=True, label="$b$")
