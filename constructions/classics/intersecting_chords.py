"""The theorem of intersecting chords: their rectangles are as the squares on the semi-diameters parallel to them."""

from geomorbit import Construction, any_ellipse, length, line, meet, parallel, point_on, segment

with Construction("Intersecting chords of an ellipse") as c:
    curve = any_ellipse(a=5, b=3.2)
    C = curve.center
    D, E = point_on(curve, near=(-4.7, 1.1)), point_on(curve, near=(-1.4, -3.1))
    P, Q = point_on(curve, near=(-2, 2.9)), point_on(curve, near=(3, 2.6))
    P_ = meet(parallel(line(C, D), P), curve, other_than=P)
    Q_ = meet(parallel(line(C, E), Q), curve, other_than=Q)
    O = meet(parallel(line(C, D), P), parallel(line(C, E), Q))

    c.claim(
        length(O, P) * length(O, P_) / length(C, D) ** 2 == length(O, Q) * length(O, Q_) / length(C, E) ** 2,
        name="The rectangles of intersecting chords",
        source="Apollonius",
    )

    c.draw(curve)
    c.draw(segment(P, P_), segment(C, D), color="blue")
    c.draw(segment(Q, Q_), segment(C, E), color="red")
