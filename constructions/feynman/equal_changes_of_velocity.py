"""Equal angles at the Sun bring equal changes of velocity, near it or far from it.

The time that an angle takes grows as r², and the force falls as 1/r². The anomaly θ is the angle from the perihelion.
After Ben-Ari's Theorem 7.2.
"""

from geomorbit import (
    Construction,
    acceleration,
    angle,
    angle_mark,
    any_ellipse,
    any_number,
    cos,
    derivative,
    length,
    point_on,
    segment,
    signed_angle,
    time_derivative,
    vector,
    velocity,
)

with Construction("Equal angles, equal changes of velocity") as c:
    orbit = any_ellipse(a=5, b=4.3)
    S, A = orbit.foci[1], orbit.vertices[1]
    P, Q = point_on(orbit, near=(3.6, 3)), point_on(orbit, near=(-0.5, 4.3))
    kappa = any_number(4, above=0)
    SP, L, theta = length(S, P), orbit.latus_rectum, signed_angle(A, S, P)
    v, w = velocity(P, about=S, areal_rate=kappa), velocity(Q, about=S, areal_rate=kappa)

    c.claim(time_derivative(theta, P, S, kappa) == 2 * kappa / SP**2, "An angle takes a time as r²", "Ben-Ari 7.2")
    c.claim(acceleration(P, S, kappa).length == 8 * kappa**2 / (L * SP**2), "The force is as 1/r²", "Ben-Ari 7.2")
    c.claim(derivative(v, theta, along=P).length == 4 * kappa / L, "The change per unit of angle", "Ben-Ari 7.2")
    c.claim(
        (w - v).length ** 2 == 2 * (4 * kappa / L) ** 2 * (1 - cos(angle(P, S, Q))),
        name="A finite change depends on the angle alone",
        source="Ben-Ari 7.2",
    )

    c.draw(orbit, segment(S, A), segment(S, P), segment(S, Q))
    c.draw(angle_mark(A, S, P), label=r"$\theta$")
    c.draw(angle_mark(P, S, Q, arcs=2), label=r"$\alpha$")
    c.draw(v, color="blue", label="$v$")
    c.draw(v.at(Q), color="blue", dashed=True)
    c.draw(w, color="red", label="$w$")
    c.draw(vector(Q + v, Q + w), color="green", label=r"$\Delta v$")
