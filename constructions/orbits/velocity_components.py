"""A planet's velocity is the sum of two vectors of constant length (Dorazio, part 4, equations 3.5).

One is perpendicular to the radius and turns with it; the other is perpendicular to the axis. Here the velocity is
resolved in those two directions, and the parts are then measured. The orbit is drawn in the shape of his example.
"""

from geomorbit import (
    Construction,
    any_ellipse,
    any_number,
    length,
    line,
    meet,
    perpendicular,
    point_on,
    right_angle_mark,
    segment,
    vector,
    velocity,
)

with Construction("The two constant components of the velocity") as components:
    orbit = any_ellipse(a=11, b=7)
    e, p = orbit.eccentricity, orbit.b**2 / orbit.a
    _, S = orbit.foci
    A, Pi = orbit.vertices
    h = any_number(10, above=0)

    P = point_on(orbit, near=(7.2, 5.3))
    V = velocity(P, S, h)
    _tip = P + V
    _corner = meet(perpendicular(line(S, P), P), perpendicular(orbit.axis, _tip))
    V_b, V_d = vector(P, _corner), vector(_corner, _tip)

    # At the ends of the axis the velocity is all across the radius.
    v_p, v_a = 2 * h / length(S, Pi), 2 * h / length(S, A)
    components.claim(V_b.length == (v_p + v_a) / 2, source="Dorazio 3.5")
    components.claim(V_d.length == (v_p - v_a) / 2, source="Dorazio 3.5")
    components.claim(V_b.length == 2 * h / p, source="Dorazio 3.5")
    components.claim(V_d.length == e * V_b.length, source="Dorazio 3.5")

    components.draw(orbit, segment(A, Pi), segment(S, P), right_angle_mark(S, P, _corner))
    components.draw(V, color="red", label="$V$")
    components.draw(V_b, color="blue", label="$V_b$")
    components.draw(V_d, color="green", label="$V_d$")
    for _near in [(-3, 6.7), (-2, -6.9), (9.6, -3.4)]:
        _Q = point_on(orbit, near=_near)
        _end = _Q + velocity(_Q, S, h)
        _bend = meet(perpendicular(line(S, _Q), _Q), perpendicular(orbit.axis, _end))
        components.draw(segment(S, _Q), color="gray", dashed=True)
        components.draw(vector(_Q, _end), color="red")
        components.draw(vector(_Q, _bend), color="blue")
        components.draw(vector(_bend, _end), color="green")
