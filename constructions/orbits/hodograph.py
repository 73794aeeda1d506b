"""The hodograph: drawn from one point O, a planet's velocities end on a circle (Karsmakers, formulas 45 to 49).

The planet sweeps the area h in unit time. The circle's radius turns with the true anomaly, a right angle ahead.
"""

from geomorbit import (
    Construction,
    acceleration,
    angle_mark,
    any_ellipse,
    any_number,
    any_point,
    circle,
    cos,
    degrees,
    dot,
    is_perpendicular,
    length,
    lies_on,
    line,
    point_on,
    rotate,
    segment,
    signed_angle,
    sin,
    velocity,
)

with Construction("The hodograph beside its orbit") as hodograph:
    orbit = any_ellipse(a=5, b=4)
    e, p = orbit.eccentricity, orbit.b**2 / orbit.a
    _, S = orbit.foci
    A, Pi = orbit.vertices
    h = any_number(4.6, above=0)
    along = (Pi - S) / length(S, Pi)
    across = rotate(along, S, degrees(90))

    P = point_on(orbit, near=(4.2, 2.2))
    r, theta = length(S, P), signed_angle(Pi, S, P)
    v = velocity(P, S, h)
    V_x, V_y = dot(v, along), dot(v, across)

    O = any_point(10, -1.4)
    C = O + 2 * h / p * e * across
    V = O + v
    velocities = circle(C, radius=2 * h / p)

    hodograph.claim(V_x == -2 * h / p * sin(theta), source="Karsmakers 45")
    hodograph.claim(V_y == 2 * h / p * (e + cos(theta)), source="Karsmakers 45")
    hodograph.claim(lies_on(V, velocities), "The hodograph is a circle", source="Karsmakers 45")
    hodograph.claim(is_perpendicular(line(C, V), line(S, P)), source="Karsmakers 45")
    hodograph.claim(acceleration(P, S, h).length == 4 * h**2 / (p * r**2), source="Karsmakers 49")

    _top = C + 2 * h / p * across
    hodograph.draw(orbit, velocities, segment(A, Pi))
    hodograph.draw(segment(O, _top), dashed=True)
    for _near in [(-1, 3.9), (-4.9, 0.8), (-2, -3.7), (3.5, -2.8)]:
        _earlier = velocity(point_on(orbit, near=_near), S, h)
        hodograph.draw(_earlier, _earlier.at(O), color="gray")
    hodograph.draw(segment(S, P), segment(C, V), color="blue")
    hodograph.draw(angle_mark(Pi, S, P), angle_mark(_top, C, V), color="blue", label=r"$\theta$")
    hodograph.draw(v, v.at(O), color="red", label="$v$")
