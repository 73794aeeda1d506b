"""The perpendiculars from the foci to a tangent have the product BC² (Ben-Ari, Theorem 11.8, after Besant)."""

from geomorbit import (
    Construction,
    any_ellipse,
    circle,
    collinear,
    congruent,
    foot,
    length,
    lies_on,
    line,
    meet,
    point_on,
    right_angle_mark,
    segment,
    tangent,
    triangle,
)

with Construction("The perpendiculars from both foci to a tangent") as c:
    curve = any_ellipse(a=5, b=3.5)
    C, B = curve.center, curve.covertices[0]
    S_, S = curve.foci
    A_, A = curve.vertices
    auxiliary = circle(C, through=A)

    P = point_on(curve, near=(2.6, 3))
    touching = tangent(curve, P)
    Y, Y_ = foot(S, touching), foot(S_, touching)
    Z = meet(line(Y, S), auxiliary, other_than=Y)

    SY, AS, SA_, BC = length(S, Y), length(A, S), length(S, A_), length(B, C)
    c.claim(lies_on(Y_, auxiliary), name="Y′ is on the circle on AA′", source="Ben-Ari 11.8")
    c.claim(collinear(Y_, C, Z), source="Ben-Ari 11.8")
    c.claim(congruent((S, C, Z), (S_, C, Y_)), source="Ben-Ari 11.8")
    c.claim(length(S, Z) == length(S_, Y_), source="Ben-Ari 11.8")
    c.claim(SY * length(S, Z) == AS * SA_, source="Ben-Ari 11.8")
    c.claim(AS * SA_ == BC**2, source="Ben-Ari 11.8")
    c.claim(SY * length(S_, Y_) == BC**2, source="Ben-Ari 11.8")

    c.draw(curve, touching, segment(A_, A), right_angle_mark(S, Y, P), right_angle_mark(S_, Y_, P))
    c.draw(auxiliary, dashed=True)
    c.draw(triangle(S, C, Z), triangle(S_, C, Y_), fill="blue")
    c.draw(segment(S, Y), segment(S_, Y_), color="red")
    c.draw(segment(C, B), color="green")
