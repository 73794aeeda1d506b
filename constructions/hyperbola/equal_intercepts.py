"""Any chord of a hyperbola, produced to the asymptotes, has equal pieces between them and the curve."""

from geomorbit import (
    Construction,
    any_hyperbola,
    coincide,
    equal_marks,
    length,
    line,
    meet,
    midpoint,
    point_on,
    segment,
)

with Construction("The equal intercepts of a chord") as c:
    curve = any_hyperbola(a=2, b=1.6)
    C, (rising, falling) = curve.center, curve.asymptotes
    P, Q = point_on(curve, near=(3.1, 1.9)), point_on(curve, near=(2.2, -0.7))
    U, V = meet(line(P, Q), rising), meet(line(P, Q), falling)

    c.claim(length(U, P) == length(Q, V), "The equal intercepts", "Apollonius")
    c.claim(coincide(midpoint(P, Q), midpoint(U, V)), "One midpoint", "Apollonius")

    c.draw(curve, segment(P, Q), equal_marks(segment(U, P), segment(Q, V)))
    c.draw(rising, falling, color="gray", dashed=True)
    c.draw(segment(U, P), segment(Q, V), color="red", thick=True)
    c.frame(x=(-3.5, 5), y=(-2.8, 3.5))
