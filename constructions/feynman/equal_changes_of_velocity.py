"""Equal angles at the Sun bring equal changes of velocity, near it or far from it.

The time that an angle takes grows as r², and the force falls as 1/r². The anomaly θ is the angle from the perihelion.
After Ben-Ari's Theorem 7.2.
"""

from geomorbit import (
    Construction,
    acceleration,
    angle_mark,
    any_ellipse,
    any_number,
    coincide,
    derivative,
    foot,
    length,
    meet,
    pi,
    point_on,
    ray,
    rotate,
    segment,
    signed_angle,
    tangent,
    time_derivative,
    vector,
    velocity,
)

with Construction("Equal angles, equal changes of velocity") as c:
    orbit = any_ellipse(a=5, b=4.5)
    S, A = orbit.foci[1], orbit.vertices[1]
    kappa, alpha = any_number(5.5, above=0), any_number(0.75, above=0, below=pi)
    P1, P3 = point_on(orbit, near=(4.6, 1.8)), point_on(orbit, near=(-4.9, -0.8))
    P2, P4 = (meet(rotate(ray(S, P), S, alpha), orbit) for P in (P1, P3))
    r, L, theta = length(S, P1), orbit.latus_rectum, signed_angle(A, S, P1)
    v = velocity(P1, about=S, areal_rate=kappa)

    c.claim(time_derivative(theta, P1, S, kappa) == 2 * kappa / r**2, "An angle takes a time as r²", "Ben-Ari 7.2")
    c.claim(acceleration(P1, S, kappa).length == 8 * kappa**2 / (L * r**2), "The force is as 1/r²", "Ben-Ari 7.2")
    c.claim(derivative(v, theta, along=P1).length == 4 * kappa / L, "The change per unit of angle", "Ben-Ari 7.2")

    # A velocity is along the tangent, and inversely as the tangent's distance from S.
    _feet = (foot(S, tangent(orbit, P)) for P in (P1, P2, P3, P4))
    v1, v2, v3, v4 = (rotate(Y - S, S, pi / 2) * (2 * kappa / length(S, Y) ** 2) for Y in _feet)

    c.claim(coincide(v1, v), "The velocity, from the tangent", "Ben-Ari 7.2")
    c.claim((v2 - v1).length == (v4 - v3).length, "Equal angles, equal changes", "Ben-Ari 7.2")

    c.draw(orbit, (segment(S, P) for P in (P1, P2, P3, P4)))
    c.draw(segment(S, A), color="gray", dashed=True)
    c.draw(angle_mark(A, S, P1, arcs=2), label=r"$\theta$")
    c.draw(angle_mark(P1, S, P2), angle_mark(P3, S, P4), label=r"$\alpha$")
    c.draw(v1.at(P1), v3.at(P3), color="blue")
    c.draw(v1.at(P2), v3.at(P4), color="blue", dashed=True)
    c.draw(v2.at(P2), v4.at(P4), color="red")
    c.draw(vector(P2 + v1, P2 + v2), vector(P4 + v3, P4 + v4), color="green", label=r"$\Delta v$")
