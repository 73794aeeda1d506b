"""The director circle, or Monge's circle: perpendicular tangents to an ellipse meet at √(a² + b²) from its centre."""

from geomorbit import (
    Construction,
    any_ellipse,
    circle,
    conjugate_diameter,
    is_perpendicular,
    length,
    meet,
    normal,
    parallel,
    point_on,
    right_angle_mark,
    segment,
    sqrt,
    tangent,
    tangents,
)

with Construction("The director circle") as c:
    curve = any_ellipse(a=5, b=3)
    C, a, b = curve.center, curve.a, curve.b
    director = circle(C, radius=sqrt(a**2 + b**2))
    P = point_on(curve, near=(2.2, 2.7))
    # The tangent at Q is square to that at P when CQ is conjugate to the normal at P.
    _across = meet(parallel(normal(curve, P), C), curve, near=(1, 3))
    Q = conjugate_diameter(curve, _across).ends[1]
    T = meet(tangent(curve, P), tangent(curve, Q))

    c.claim(is_perpendicular(tangent(curve, P), tangent(curve, Q)))
    c.claim(length(C, T) ** 2 == a**2 + b**2, "Perpendicular tangents meet on the director circle", "Monge")

    U = point_on(director, near=(-3, -5))
    first, second = tangents(curve, U)
    V, W = meet(first, curve), meet(second, curve)
    c.claim(is_perpendicular(first, second), "The tangents from any point of it are perpendicular", "Monge")

    c.draw(curve)
    c.draw(director, color="green", thick=True)
    c.draw(segment(C, T), color="gray", dashed=True)
    c.draw(segment(T, P), segment(T, Q), right_angle_mark(P, T, Q), color="blue")
    c.draw(segment(U, V), segment(U, W), right_angle_mark(V, U, W), color="red")
