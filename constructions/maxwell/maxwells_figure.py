"""Maxwell's figure: the line HU from the empty focus is the velocity, turned through a right angle and scaled.

SP is produced to U, so that SU is as long as the major axis. After Ben-Ari's section 7.3 and Figure 7.12.
"""

from geomorbit import (
    Construction,
    any_ellipse,
    any_number,
    circle,
    degrees,
    dilate,
    equal_marks,
    foot,
    is_perpendicular,
    length,
    lies_on,
    line,
    midpoint,
    point_on,
    right_angle_mark,
    segment,
    tangent,
    velocity,
)

with Construction("Maxwell's figure") as c:
    orbit = any_ellipse(a=4, b=2.9, tilt=degrees(90))
    S, H = orbit.foci
    A, A_ = orbit.vertices
    P = point_on(orbit, near=(2.7, 1.4))
    path, b = tangent(orbit, P), orbit.b
    U = dilate(P, S, length(A, A_) / length(S, P))
    Y, Z = foot(S, path), midpoint(H, U)
    HU, SY = length(H, U), length(S, Y)
    kappa = any_number(3.5, above=0)
    v = velocity(P, about=S, areal_rate=kappa)

    c.claim(length(P, U) == length(P, H), source="Ben-Ari 7.12")
    c.claim(lies_on(Z, path), "The tangent bisects HU", "Ben-Ari 7.12")
    c.claim(is_perpendicular(line(H, U), path), source="Ben-Ari 7.12")
    c.claim(kappa == v.length * SY / 2, "The areal rate", "Ben-Ari 7.12")
    c.claim(SY * length(H, Z) == b**2, "By Theorem 11.8", "Ben-Ari 7.12")
    c.claim(HU * SY == 2 * b**2, source="Ben-Ari 7.12")
    c.claim(v.length == kappa * HU / b**2, "HU is as the speed", "Ben-Ari 7.12")

    c.draw(orbit, segment(Y, Z), segment(S, U), segment(H, P), right_angle_mark(S, Y, P), right_angle_mark(H, Z, P))
    c.draw(segment(A, A_), circle(S, through=U), color="gray", dashed=True)
    c.draw(segment(H, U), color="red", thick=True)
    c.draw(segment(S, Y), color="blue", thick=True)
    c.draw(equal_marks(segment(P, H), segment(P, U)))
    c.frame(orbit, U, Y, dilate(A_, S, length(A, A_) / length(S, A_)), margin=0.08)
