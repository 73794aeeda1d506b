"""The theorem of Brianchon and Poncelet: a rectangular hyperbola round a triangle passes through its orthocentre.

Its centre O is on the triangle's nine-point circle, which is known as Feuerbach's conic theorem.
"""

from geomorbit import (
    Construction,
    any_point,
    circumcircle,
    conic,
    foot,
    lies_on,
    line,
    midpoint,
    orthocenter,
    perpendicular_bisector,
    point_on,
    segment,
    sqrt,
    triangle,
)

with Construction("A triangle in a rectangular hyperbola") as c:
    _focus, _center = any_point(2, 2), any_point(0, 0)
    curve = conic(_focus, perpendicular_bisector(_center, _focus), sqrt(2))
    O = curve.center
    A, B, C = (point_on(curve, near=place) for place in ((0.5, 4), (4.8, 0.42), (-0.8, -2.5)))
    H = orthocenter(A, B, C)
    nine_points = circumcircle(midpoint(A, B), midpoint(B, C), midpoint(C, A))

    c.claim(lies_on(H, curve), "The Brianchon-Poncelet theorem", "Brianchon and Poncelet")
    c.claim(lies_on(O, nine_points), "Feuerbach's conic theorem")

    c.draw(curve)
    c.draw(triangle(A, B, C), color="blue", fill=True)
    c.draw(nine_points, color="red")
    _sides = (A, line(B, C)), (B, line(C, A)), (C, line(A, B))
    c.draw((segment(corner, foot(corner, side)) for corner, side in _sides), color="green")
    c.draw(curve.asymptotes, color="gray", dashed=True)
    c.frame(x=(-3.4, 5.8), y=(-3.4, 4.8))
