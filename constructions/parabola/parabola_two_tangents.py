"""Two tangents to a parabola make similar triangles with the focus, so ST is the mean proportional of SP and SQ."""

from geomorbit import Construction, angle, angle_mark, any_parabola, length, meet, point_on, similar, tangent, triangle

with Construction("Two tangents to a parabola") as c:
    curve = any_parabola(1.2)
    S = curve.focus
    P, Q = point_on(curve, near=(4, 4.4)), point_on(curve, near=(1.6, -2.8))
    T = meet(tangent(curve, P), tangent(curve, Q))

    c.claim(angle(P, S, T) == angle(T, S, Q), "The tangents subtend equal angles at the focus")
    c.claim(similar(triangle(S, P, T), triangle(S, T, Q)))
    c.claim(length(S, T) ** 2 == length(S, P) * length(S, Q), "The mean proportional")

    c.draw(curve, angle_mark(S, P, T, arcs=2), angle_mark(S, T, Q, arcs=2), angle_mark(P, S, T), angle_mark(T, S, Q))
    c.draw(triangle(S, P, T), color="blue", fill=True)
    c.draw(triangle(S, T, Q), color="red", fill=True)
