"""Maxwell's proof of the inverse-square law, from the circle about S whose radius is the major axis.

HU and HV stand for the velocities at P and Q, so UV stands for the change of velocity. U goes round its circle as fast
as SP turns, which is as 1/SP². After Ben-Ari's section 7.3 and Figure 7.12.
"""

from geomorbit import (
    Construction,
    acceleration,
    any_ellipse,
    any_number,
    circle,
    degrees,
    dilate,
    is_perpendicular,
    length,
    line,
    point_on,
    sector,
    segment,
    time_derivative,
    vector,
    velocity,
)

with Construction("Maxwell's proof of the inverse-square law") as c:
    orbit = any_ellipse(a=4, b=2.9, tilt=degrees(90))
    S, H = orbit.foci
    a, b = orbit.a, orbit.b
    P, Q = point_on(orbit, near=(2.9, 0.3)), point_on(orbit, near=(2.3, 2.4))
    SP = length(S, P)
    U, V = dilate(P, S, 2 * a / SP), dilate(Q, S, 2 * a / length(S, Q))

    kappa = any_number(3.5, above=0)
    change = velocity(Q, about=S, areal_rate=kappa) - velocity(P, about=S, areal_rate=kappa)
    u = time_derivative(U, P, about=S, areal_rate=kappa)
    pull = acceleration(P, about=S, areal_rate=kappa)

    c.claim(is_perpendicular(change, line(U, V)), "UV is square to the change of velocity", "Ben-Ari 7.12")
    c.claim(change.length == kappa * length(U, V) / b**2, "UV is as the change of velocity", "Ben-Ari 7.12")
    c.claim(pull.length == kappa * u.length / b**2, "The speed of U is as the acceleration", "Ben-Ari 7.12")
    c.claim(u.length == 4 * a * kappa / SP**2, "The speed of U is as 1/SP²", "Ben-Ari 7.12")
    c.claim(pull.length == 4 * a * kappa**2 / (b * SP) ** 2, "The inverse-square law", "Ben-Ari 7.12")

    c.draw(orbit, segment(S, U), segment(S, V))
    c.draw(circle(S, through=U), color="gray", dashed=True)
    c.draw(sector(orbit, S, P, Q), color="blue")
    c.draw(segment(H, U), segment(H, V), color="red")
    c.draw(vector(U, V), color="green", thick=True)
    c.frame(orbit, U, V, dilate(H, S, 2 * a / length(S, H)), margin=0.08)
