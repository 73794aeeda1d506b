"""If the tangent at P meets the major axis at T, then CN·CT = AC² and CN·NT = AN·NA′.

Ben-Ari, Theorem 11.9, after Besant. The angles are directed, so that the steps hold on both sides of the focus.
"""

from geomorbit import (
    Construction,
    angle_mark,
    any_ellipse,
    circumcircle,
    concyclic,
    equal_directed_angles,
    foot,
    length,
    line,
    meet,
    point_on,
    right_angle_mark,
    segment,
    similar,
    tangent,
    triangle,
)

with Construction("Where the tangent meets the major axis") as c:
    curve = any_ellipse(a=5, b=3.2)
    C = curve.center
    S_, S = curve.foci
    A_, A = curve.vertices

    P = point_on(curve, near=(2.65, 2.7))
    touching, axis = tangent(curve, P), line(A, A_)
    N, T, Y = foot(P, axis), meet(touching, axis), foot(S, touching)

    AC, CN, CT, NT = length(A, C), length(C, N), length(C, T), length(N, T)
    c.claim(
        equal_directed_angles(line(C, Y), touching, touching, line(S, P)), name="∠CYP = ∠SPY", source="Ben-Ari 11.9"
    )
    c.claim(concyclic(S, Y, P, N), source="Ben-Ari 11.9")
    c.claim(equal_directed_angles(line(S, P), touching, axis, line(N, Y)), name="∠SPY = ∠SNY", source="Ben-Ari 11.9")
    c.claim(similar((C, Y, T), (C, N, Y)), source="Ben-Ari 11.9")
    c.claim(CN / length(C, Y) == length(C, Y) / CT, source="Ben-Ari 11.9")
    c.claim(CN * CT == AC**2, name="Equation 11.7", source="Ben-Ari 11.9")
    c.claim(CN * NT == AC**2 - CN**2, source="Ben-Ari 11.9")
    c.claim(CN * NT == length(A, N) * length(N, A_), source="Ben-Ari 11.9")

    c.draw(curve, segment(A_, C), segment(P, N), segment(S, Y), segment(S, P), segment(S_, P), segment(P, Y))
    c.draw(circumcircle(S, P, N), color="green", dashed=True)
    c.draw(triangle(C, Y, T), color="blue")
    c.draw(triangle(C, N, Y), fill="red")
    c.draw(right_angle_mark(S, Y, T), right_angle_mark(P, N, C))
    c.frame(x=(-5.3, 9.8), y=(-3.4, 3.6))

    near = c.view("The circle on $SP$", around=[C, P, Y, A])
    near.draw(angle_mark(C, Y, P), angle_mark(S, P, Y), angle_mark(S, N, Y), label=r"$\alpha$")
