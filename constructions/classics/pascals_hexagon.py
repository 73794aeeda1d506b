"""Pascal's theorem: the opposite sides of a hexagon inscribed in any conic meet in three collinear points."""

from geomorbit import Construction, any_point, collinear, conic_through, line, meet, point_on, segment

with Construction("Pascal's hexagon") as c:
    A, C, E = any_point(-4, 1.8), any_point(4, 1.8), any_point(-0.4, 3)
    B, D = any_point(0.6, -3), any_point(-3.4, -2.2)
    curve = conic_through(A, B, C, D, E)
    F = point_on(curve, near=(3.8, -2))
    X = meet(line(A, B), line(D, E))
    Y = meet(line(B, C), line(E, F))
    Z = meet(line(C, D), line(F, A))

    c.claim(collinear(X, Y, Z), "Pascal's theorem", "Pascal")

    c.draw(curve)
    c.draw(segment(A, B), segment(D, E), color="blue")
    c.draw(segment(B, C), segment(E, F), color="green")
    c.draw(segment(C, D), segment(F, A), color="purple")
    c.draw(line(X, Y), color="red", thick=True)
