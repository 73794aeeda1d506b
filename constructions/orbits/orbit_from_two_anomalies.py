"""Two radii and their true anomalies fix the size and shape of an orbit (Karsmakers, formula 55)."""

from geomorbit import Construction, angle_mark, any_ellipse, cos, length, point_on, segment, signed_angle

with Construction("The orbit from two positions with known anomalies") as known:
    orbit = any_ellipse(a=5, b=4)
    e, p = orbit.eccentricity, orbit.b**2 / orbit.a
    _, S = orbit.foci
    A, Pi = orbit.vertices

    P1, P2 = point_on(orbit, near=(4.1, 2.3)), point_on(orbit, near=(-2, -3.7))
    r1, r2 = length(S, P1), length(S, P2)
    theta1, theta2 = signed_angle(Pi, S, P1), signed_angle(Pi, S, P2)
    shift = r2 * cos(theta2) - r1 * cos(theta1)

    known.claim(p == r1 * r2 * (cos(theta2) - cos(theta1)) / shift, source="Karsmakers 55")
    known.claim(e == (r1 - r2) / shift, source="Karsmakers 55")

    known.draw(orbit, segment(A, Pi))
    known.draw(segment(S, P1), color="blue", label="$r_1$")
    known.draw(segment(S, P2), color="red", label="$r_2$")
    known.draw(angle_mark(Pi, S, P1), color="blue", label=r"$\theta_1$")
    known.draw(angle_mark(Pi, S, P2), color="red", label=r"$\theta_2$")
