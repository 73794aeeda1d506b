"""The feet of the foci on a tangent to a hyperbola lie on the auxiliary circle, and SY·HZ is b², as on the ellipse."""

from geomorbit import (
    Construction,
    any_hyperbola,
    circle,
    foot,
    length,
    lies_on,
    opposite_sides,
    point_on,
    right_angle_mark,
    segment,
    tangent,
)

with Construction("The auxiliary circle of the hyperbola") as c:
    curve = any_hyperbola(a=2, b=2.2)
    C, (S, H) = curve.center, curve.foci
    auxiliary = circle(C, radius=curve.a)
    P = point_on(curve, near=(3, 2.5))
    path = tangent(curve, P)
    Y, Z = foot(S, path), foot(H, path)

    c.claim(lies_on(Y, auxiliary) & lies_on(Z, auxiliary), "The pedal about a focus is the auxiliary circle")
    c.claim(length(S, Y) * length(H, Z) == curve.b**2, "The product of the focal perpendiculars")
    c.claim(opposite_sides(S, H, path), "A tangent passes between the foci")

    c.draw(curve, path, right_angle_mark(S, Y, P), right_angle_mark(H, Z, P))
    c.draw(segment(S, H), color="gray", dashed=True)
    c.draw(auxiliary, color="green")
    c.draw(segment(S, Y), segment(H, Z), color="red", thick=True)
    c.frame(x=(-4.5, 4.5), y=(-3.2, 3.8))
