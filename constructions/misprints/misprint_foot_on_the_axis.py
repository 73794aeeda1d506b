"""Ben-Ari's Theorem 10.6 takes V as the foot of Q on the major axis. It must be V′, on PG with QV′ ∥ DK.

The printed formula gives PV the length PV₁.
"""

from geomorbit import (
    Construction,
    any_ellipse,
    conjugate_diameter,
    dilate,
    foot,
    length,
    line,
    meet,
    parallel,
    point_on,
    reflect,
    right_angle_mark,
    segment,
)

with Construction("Ben-Ari 10.6 as printed: the point V") as c:
    curve = any_ellipse(a=5, b=3.2)
    O = curve.center
    A, A_ = curve.vertices
    P = point_on(curve, near=(4, 1.9))
    G = reflect(P, O)
    D, K = conjugate_diameter(curve, P).ends
    Q = point_on(curve, near=(1.4, -3.1))
    V = foot(Q, line(A, A_))
    V_ = meet(line(P, G), parallel(line(D, K), Q))

    OP, OD = length(O, P), length(O, D)
    printed = length(Q, V) ** 2 * OP**2 / (length(G, V) * OD**2)
    corrected = length(Q, V_) ** 2 * OP**2 / (length(G, V_) * OD**2)
    c.claim(length(P, V) == printed, source="Ben-Ari 10.6 as printed", expect="disproved")
    c.claim(length(P, V_) == corrected, name="Corrected", source="Ben-Ari 10.6")

    V1 = dilate(V, P, printed / length(P, V))
    c.draw(curve, segment(A, A_), segment(P, G), segment(D, K), right_angle_mark(Q, V, O))
    c.draw(segment(Q, V), color="red")
    c.draw(segment(P, V1), color="red", label="as printed")
    c.draw(segment(V1, V), segment(G, V), color="red", dotted=True)
    c.draw(segment(Q, V_), segment(P, V_), color="blue")
