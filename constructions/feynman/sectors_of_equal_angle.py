"""Thin sectors of one angle at the Sun have areas as the squares of their radii.

Feynman cuts the orbit into equal angles where Newton cuts it into equal times. After Ben-Ari's Theorem 7.1 and
Figures 7.2 and 7.3.
"""

from geomorbit import (
    Construction,
    angle_mark,
    any_ellipse,
    any_number,
    area,
    length,
    limit,
    meet,
    pi,
    point_on,
    ray,
    rotate,
    sector,
)

with Construction("Sectors of equal angle") as c:
    orbit = any_ellipse(a=5, b=4.3)
    S = orbit.foci[0]
    alpha = any_number(0.4, above=0, below=pi)
    P1, P3 = point_on(orbit, near=(-4.5, 1.9)), point_on(orbit, near=(5, 0.4))
    P2 = meet(rotate(ray(S, P1), S, alpha), orbit)
    P4 = meet(rotate(ray(S, P3), S, alpha), orbit)
    near, far = sector(orbit, S, P1, P2), sector(orbit, S, P3, P4)
    r1, r3 = length(S, P1), length(S, P3)

    c.claim(limit(area(S, P3, P4) / area(S, P1, P2), alpha, to=0) == r3**2 / r1**2, "Thin triangles", "Ben-Ari 7.1")
    c.claim(limit(area(near) / alpha, alpha, to=0) == r1**2 / 2, "A thin sector has the area r²α/2", "Ben-Ari 7.1")
    c.claim(limit(area(far) / area(near), alpha, to=0) == r3**2 / r1**2, "Thin sectors", "Ben-Ari 7.1")

    c.draw(orbit)
    c.draw(near, color="red")
    c.draw(far, color="blue")
    c.draw(angle_mark(P1, S, P2), angle_mark(P3, S, P4), label=r"$\alpha$")
