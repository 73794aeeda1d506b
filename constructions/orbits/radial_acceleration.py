"""The centrifugal and gravitational terms of r″ balance only at the ends of the latus rectum (Dorazio, part 2).

With l = r²θ′, the first is l²/r³ and the second l²/(p r²). They do not balance at perihelion or aphelion.
"""

from geomorbit import (
    Construction,
    any_ellipse,
    any_number,
    arc,
    distance,
    length,
    meet,
    perpendicular,
    point_on,
    right_angle_mark,
    segment,
    signed_angle,
    sin,
    time_derivative,
)

with Construction("Where gravity and the centrifugal term balance") as balance:
    orbit = any_ellipse(a=5, b=4)
    e, p = orbit.eccentricity, orbit.b**2 / orbit.a
    _, S = orbit.foci
    A, Pi = orbit.vertices
    h = any_number(9)
    latus = perpendicular(orbit.axis, S)
    L, L_ = meet(latus, orbit, near=(3, 3)), meet(latus, orbit, near=(3, -3))

    P = point_on(orbit, near=(0, 4))
    r, theta = length(S, P), signed_angle(Pi, S, P)
    l = r**2 * time_derivative(theta, P, S, h)
    r_ = time_derivative(r, P, S, h)
    r__ = time_derivative(r_, P, S, h)

    balance.claim(r_ == l * e * sin(theta) / p, source="Dorazio 2.4")
    balance.claim(r__ == l**2 / r**3 - l**2 / (p * r**2), source="Dorazio 2.6")
    balance.claim(
        abs(r__) == l**2 * e * distance(P, latus) / (p * r**3),
        "r″ vanishes only where P is on the latus rectum",
        source="Dorazio 2.6",
    )
    balance.claim((length(S, L) == p) & (length(S, L_) == p), "There r = p", source="Dorazio 2.6")

    _outwards = (P - S).at(P) / r / 2
    balance.draw(arc(orbit, L_, L), color="orange", label="$r'' > 0$")
    balance.draw(arc(orbit, L, L_), color="green", label="$r'' < 0$")
    balance.draw(segment(A, Pi), segment(L, L_), right_angle_mark(Pi, S, L))
    balance.draw(segment(S, P), color="gray", dashed=True)
    balance.draw(l**2 / r**3 * _outwards, color="red", label="$l^2/r^3$")
    balance.draw(-(l**2) / (p * r**2) * _outwards, color="blue", label="$l^2/pr^2$")
    balance.label(segment(S, L_), "$p$")
