"""A body that sweeps an ellipse at a constant areal rate κ about a focus accelerates towards it as 1/SP².

Newton's measure of the force is the fall q = QR from the tangent, in the time that the triangle SPQ takes to sweep.
Its limit is the acceleration that two differentiations give. After Ben-Ari's section 5.2 and Figure 5.9.
"""

from geomorbit import (
    Construction,
    acceleration,
    any_ellipse,
    any_number,
    area,
    foot,
    length,
    lies_on,
    limit,
    line,
    meet,
    parallel,
    point_on,
    ray,
    right_angle_mark,
    segment,
    tangent,
    triangle,
)

with Construction("The inverse-square law") as c:
    orbit = any_ellipse(a=5, b=3.8)
    S = orbit.foci[0]
    P = point_on(orbit, near=(3.9, 2.4))
    Q = point_on(orbit, near=(1.2, 3.7))
    kappa = any_number(7, above=0)

    radius, path = line(S, P), tangent(orbit, P)
    R = meet(path, parallel(radius, Q))
    T = foot(Q, radius)
    SP, QR, QT, L = length(S, P), length(Q, R), length(Q, T), orbit.latus_rectum
    time = area(S, P, Q) / kappa
    pull = acceleration(P, about=S, areal_rate=kappa)

    c.claim(time == QT * SP / (2 * kappa), "The time from P to Q", "Ben-Ari 5.1")
    c.claim(limit(2 * QR / time**2, Q, to=P) == pull.length, "The fall measures the acceleration", "Ben-Ari 5.1")
    c.claim(limit(QR / QT**2, Q, to=P) == 1 / L, "Proposition XI", "Ben-Ari 5.4")
    c.claim(lies_on(P + pull, ray(P, S)), "The acceleration is towards S", "Ben-Ari 5.1")
    c.claim(pull.length == 8 * kappa**2 / (L * SP**2), "The inverse-square law", "Ben-Ari 5.1")

    c.draw(orbit, path, right_angle_mark(Q, T, S))
    c.draw(triangle(S, P, Q), color="blue", fill=True)
    c.draw(segment(Q, R), color="green", thick=True, label="$q$")
    c.draw(segment(Q, T), color="red", label="$h$")
    c.draw(pull, thick=True, label="$F/m$")
