"""The focal distances of a point on a hyperbola differ by the transverse axis, and the tangent bisects their angle.

The second part is the reflection property: a ray aimed at one focus is reflected towards the other.
"""

from geomorbit import Construction, angle, angle_mark, any_hyperbola, length, meet, point_on, segment, tangent

with Construction("The focal distances of a hyperbola") as c:
    curve = any_hyperbola(a=2, b=2.2)
    S, H = curve.foci
    A, A_ = curve.vertices
    P = point_on(curve, near=(3.6, 3.3))
    T = meet(tangent(curve, P), curve.axis)

    c.claim(abs(length(S, P) - length(H, P)) == 2 * curve.a, "The constant difference", "Apollonius")
    c.claim(angle(S, P, T) == angle(T, P, H), "The reflection property", "Apollonius")

    c.draw(curve, tangent(curve, P), angle_mark(S, P, T), angle_mark(T, P, H))
    c.draw(curve.axis, color="gray", dashed=True)
    c.draw(segment(S, P), color="blue")
    c.draw(segment(H, P), color="red")
    c.draw(segment(A, A_), color="green", thick=True, label="$2a$")
    c.frame(x=(-5, 5), y=(-3, 4.4))
