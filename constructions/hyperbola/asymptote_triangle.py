"""A tangent to a hyperbola cuts a triangle of constant area from the asymptotes, and touches at its base's midpoint."""

from geomorbit import Construction, any_hyperbola, area, equal_marks, length, meet, point_on, segment, tangent, triangle

with Construction("The triangle of a tangent and the asymptotes") as c:
    curve = any_hyperbola(a=2, b=1.6)
    C, (rising, falling) = curve.center, curve.asymptotes
    P = point_on(curve, near=(2.12, 0.55))
    U, V = meet(tangent(curve, P), rising), meet(tangent(curve, P), falling)

    c.claim(length(U, P) == length(P, V), "The point of contact bisects the tangent", "Apollonius")
    c.claim(length(C, U) * length(C, V) == curve.a**2 + curve.b**2, source="Apollonius")
    c.claim(area(C, U, V) == curve.a * curve.b, "The constant triangle", "Apollonius")

    c.draw(curve, equal_marks(segment(U, P), segment(P, V)))
    c.draw(rising, falling, color="gray", dashed=True)
    c.draw(triangle(C, U, V), color="blue", fill=True)
    c.frame(x=(-3.8, 4.4), y=(-2.6, 3))
