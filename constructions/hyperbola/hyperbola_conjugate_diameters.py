"""Apollonius's theorems on a hyperbola: conjugate semi-diameters have a constant difference of squares, and area.

The end D of the conjugate diameter lies on the conjugate hyperbola, which has the same asymptotes.
"""

from geomorbit import (
    Construction,
    any_hyperbola,
    area,
    hyperbola,
    length,
    lies_on,
    meet,
    pi,
    point_on,
    polygon,
    rotate,
    segment,
    tangent,
)

with Construction("Conjugate diameters of a hyperbola") as c:
    curve = any_hyperbola(a=2, b=1.6)
    C, (S, H), (rising, falling) = curve.center, curve.foci, curve.asymptotes
    P = point_on(curve, near=(2.2, 0.75))
    U = meet(tangent(curve, P), rising)
    D = C + (U - P)
    CP, CD = length(C, P), length(C, D)
    conjugate = hyperbola(rotate(S, C, pi / 2), rotate(H, C, pi / 2), through=curve.covertices[0])

    c.claim(lies_on(D, conjugate), "D is on the conjugate hyperbola", "Apollonius")
    c.claim(CP**2 - CD**2 == curve.a**2 - curve.b**2, "The difference of the squares", "Apollonius")
    c.claim(area(C, P, U, D) == curve.a * curve.b, "The constant parallelogram", "Apollonius")
    c.claim(length(S, P) * length(H, P) == CD**2, "The product of the focal distances")

    c.draw(curve)
    c.draw(conjugate, color="green")
    c.draw(rising, falling, color="gray", dashed=True)
    c.draw(polygon(C, P, U, D), color="blue", fill=True)
    c.draw(segment(S, P), segment(H, P), color="red")
    c.frame(x=(-3.6, 4.2), y=(-2.4, 3.1))
