"""The tangents at the ends of conjugate diameters enclose the area 4ab, as do those at the ends of the axes.

Ben-Ari, Theorem 10.7. The corner that the source calls K is N here, since K is also an end of a diameter.
"""

from geomorbit import (
    Construction,
    any_ellipse,
    any_number,
    area,
    coincide,
    distance,
    intersections,
    length,
    line,
    meet,
    parallel,
    pi,
    polygon,
    reflect,
    segment,
    tangent,
    triangle,
)

with Construction("The parallelogram on conjugate diameters") as c:
    curve = any_ellipse(a=5, b=3.2)
    O, a, b = curve.center, curve.a, curve.b
    A, A_ = curve.vertices
    B, B_ = curve.covertices

    t = any_number(0.95)
    P = curve.point_at(t)
    D, K = intersections(parallel(tangent(curve, P), O), curve)
    G = reflect(P, O)
    at_P, at_D, at_G, at_K = (tangent(curve, end) for end in (P, D, G, K))
    J, N, L, M = meet(at_P, at_D), meet(at_D, at_G), meet(at_G, at_K), meet(at_K, at_P)

    c.claim(coincide(D, curve.point_at(t + pi / 2)), name="D is a quarter turn of t from P", source="Ben-Ari 10.7")
    c.claim(area(P, O, D) == area(A_, O, B), source="Ben-Ari 10.7")
    c.claim(length(O, D) * distance(P, line(D, K)) == a * b, source="Ben-Ari 10.7")
    c.claim(area(J, N, L, M) == 4 * a * b, source="Ben-Ari 10.7")

    c.draw(curve, segment(P, G), segment(D, K))
    c.draw(polygon(J, N, L, M), color="blue")
    c.draw(triangle(P, O, D), fill="blue")
    c.draw(triangle(A_, O, B), fill="red")
    c.draw(polygon(B + (A - O), B + (A_ - O), B_ + (A_ - O), B_ + (A - O)), color="red", dashed=True)
