"""The eccentric anomaly E, an angle on the circle about the orbit, gives the planet's place (Karsmakers, 26 to 30)."""

from geomorbit import (
    Construction,
    angle_mark,
    any_ellipse,
    any_number,
    circle,
    cos,
    foot,
    length,
    meet,
    ray,
    right_angle_mark,
    rotate,
    segment,
    signed_angle,
    sin,
    sqrt,
    tan,
)

with Construction("The eccentric anomaly") as anomaly:
    orbit = any_ellipse(a=5, b=3.6)
    O, a, b, e = orbit.center, orbit.a, orbit.b, orbit.eccentricity
    _, S = orbit.foci
    A, Pi = orbit.vertices

    E = any_number(1.2)
    P_ = rotate(Pi, O, E)
    K = foot(P_, orbit.axis)
    P = meet(ray(K, P_), orbit)
    r, theta = length(S, P), signed_angle(Pi, S, P)

    anomaly.claim(r == a * (1 - e * cos(E)), source="Karsmakers 27")
    anomaly.claim(r * cos(theta) == a * (cos(E) - e), source="Karsmakers 27")
    anomaly.claim(r * sin(theta) == b * sin(E), source="Karsmakers 27")
    anomaly.claim(tan(theta / 2) == sqrt((1 + e) / (1 - e)) * tan(E / 2), source="Karsmakers 30")

    anomaly.draw(orbit, segment(A, Pi), right_angle_mark(O, K, P))
    anomaly.draw(circle(O, Pi), color="gray")
    anomaly.draw(segment(K, P_), dashed=True)
    anomaly.draw(segment(O, P_), color="red", label="$a$")
    anomaly.draw(angle_mark(Pi, O, P_), color="red", label="$E$")
    anomaly.draw(segment(S, P), color="blue", label="$r$")
    anomaly.draw(angle_mark(Pi, S, P), color="blue", label=r"$\theta$")
