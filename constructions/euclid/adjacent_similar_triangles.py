"""Two pairs of similar triangles that share the sides AC and AF have one ratio (Ben-Ari, Theorem A.4)."""

from geomorbit import Construction, any_point, length, line, meet, parallel, point_on, similar, triangle

with Construction("Adjacent pairs of similar triangles") as c:
    A, B, C, D = any_point(0, 5), any_point(-4, 0.4), any_point(0.6, -0.5), any_point(4.5, 0.8)
    E = point_on(line(A, B), near=(-2.3, 2.4))
    F = meet(line(A, C), parallel(line(B, C), E))
    G = meet(line(A, D), parallel(line(C, D), F))

    c.claim(similar((B, A, C), (E, A, F)), source="Ben-Ari A.4")
    c.claim(similar((C, A, D), (F, A, G)), source="Ben-Ari A.4")
    c.claim(length(A, B) / length(A, E) == length(A, C) / length(A, F), source="Ben-Ari A.4")
    c.claim(length(A, B) / length(A, E) == length(A, D) / length(A, G), source="Ben-Ari A.4")

    c.draw(triangle(B, A, C), triangle(E, A, F), fill="red")
    c.draw(triangle(C, A, D), triangle(F, A, G), fill="blue")
