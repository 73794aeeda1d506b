"""The vis-viva equation: the speed depends only on the distance from the Sun (Karsmakers, formulas 37 to 43).

The planet sweeps the area h in unit time.
"""

from geomorbit import (
    Construction,
    angle_mark,
    any_ellipse,
    any_number,
    cos,
    foot,
    length,
    line,
    point_on,
    polyline,
    segment,
    signed_angle,
    sin,
    time_derivative,
    vector,
    velocity,
)

with Construction("The vis-viva equation") as vis_viva:
    orbit = any_ellipse(a=5, b=4)
    a, e, p = orbit.a, orbit.eccentricity, orbit.b**2 / orbit.a
    _, S = orbit.foci
    A, Pi = orbit.vertices
    h = any_number(4.2, above=0)

    P = point_on(orbit, near=(1.6, 3.8))
    r, theta = length(S, P), signed_angle(Pi, S, P)
    motion = velocity(P, S, h)
    v = motion.length
    v_r, omega = time_derivative(r, P, S, h), time_derivative(theta, P, S, h)

    vis_viva.claim(v**2 == v_r**2 + (r * omega) ** 2, source="Karsmakers 37")
    vis_viva.claim(v_r == 2 * h / p * e * sin(theta), source="Karsmakers 40")
    vis_viva.claim(r * omega == 2 * h / p * (1 + e * cos(theta)), source="Karsmakers 40")
    vis_viva.claim(v**2 == 4 * h**2 / p * (2 / r - 1 / a), source="Karsmakers 41")
    vis_viva.claim(v**2 <= (2 * h / length(S, Pi)) ** 2, "The planet is fastest at perihelion", source="Karsmakers 42")
    vis_viva.claim(v**2 >= (2 * h / length(S, A)) ** 2, "The planet is slowest at aphelion", source="Karsmakers 43")

    _tip = P + motion
    _outwards = foot(_tip, line(S, P))
    _across = P + (_tip - _outwards)
    vis_viva.draw(orbit, segment(A, Pi))
    vis_viva.draw(segment(S, P), label="$r$")
    vis_viva.draw(angle_mark(Pi, S, P), label=r"$\theta$")
    vis_viva.draw(polyline(_outwards, _tip, _across), color="gray", dotted=True)
    vis_viva.draw(motion, color="red", label="$v$")
    vis_viva.draw(vector(P, _outwards), color="blue", label="$v_r$")
    vis_viva.draw(vector(P, _across), color="blue", label=r"$r\omega$")
