"""Theorem 10.5 holds for any conjugate diameters, with QV drawn parallel to DK (Ben-Ari, Theorem 10.6)."""

from geomorbit import (
    Construction,
    any_ellipse,
    conjugate_diameter,
    length,
    line,
    meet,
    parallel,
    point_on,
    reflect,
    segment,
    tangent,
)

with Construction("An ordinate to any diameter") as c:
    curve = any_ellipse(a=5, b=3.2)
    O = curve.center
    P = point_on(curve, near=(4, 1.9))
    G = reflect(P, O)
    D, K = conjugate_diameter(curve, P).ends
    Q = point_on(curve, near=(0.6, 3.2))
    V = meet(line(P, G), parallel(line(D, K), Q))

    PV, VG, QV, OP, OD = length(P, V), length(V, G), length(Q, V), length(O, P), length(O, D)
    c.claim(PV * VG / QV**2 == OP**2 / OD**2, source="Ben-Ari 10.6")

    c.draw(curve)
    c.draw(tangent(curve, P), dashed=True)
    c.draw(segment(D, K), segment(Q, V), color="red")
    c.draw(segment(G, V), color="blue")
    c.draw(segment(V, P), color="green")
