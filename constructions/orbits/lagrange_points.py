"""The five places where a small body can circle with the Sun S and the Earth E, keeping its place beside them.

After Ben-Ari, chapter 8, but exactly: all three turn about the barycentre B. The Earth has y times the Sun's mass,
and is drawn far heavier than it is. L₄ and L₅ make equilateral triangles for every y. The other three are roots of
quintics, so their claims run the other way: from a place on the line to the mass ratio that holds a body there.
"""

from geomorbit import (
    Construction,
    any_number,
    any_point,
    circle,
    coincide,
    degrees,
    derivative,
    length,
    limit,
    polygon,
    rotate,
    segment,
)
from geomorbit.orbits import lagrange_points


def holds_its_place(L, S, E, y):
    """That the two attractions at L are just the centripetal acceleration, at the rate of Kepler's third law."""
    barycentre = S + y / (1 + y) * (E - S)
    gravity = (S - L) / length(L, S) ** 3 + y * (E - L) / length(L, E) ** 3
    return coincide(gravity, (1 + y) / length(S, E) ** 3 * (barycentre - L))


with Construction("The five Lagrange points") as lagrange:
    S, E = any_point(0, 0), any_point(5, 0)
    y = any_number(0.08, above=0)
    B = S + y / (1 + y) * (E - S)

    L4, L5 = rotate(E, S, degrees(60)), rotate(E, S, degrees(-60))

    # Each z is the distance from the nearer body, as a share of SE.
    _x1, _x2, _x3 = lagrange_points(y.value)[:3, 0] + (y / (1 + y)).value
    z1, z2, z3 = (any_number(drawn, above=0, below=1) for drawn in (1 - _x1, _x2 - 1, -_x3))
    L1, L2, L3 = E + z1 * (S - E), E + z2 * (E - S), S + z3 * (S - E)
    y1 = z1**2 * (1 - (1 - z1) ** 3) / ((1 - z1) ** 2 * (1 - z1**3))
    y2 = z2**2 * ((1 + z2) ** 3 - 1) / ((1 + z2) ** 2 * (1 - z2**3))
    y3 = (1 + z3) ** 2 * (1 - z3**3) / (z3**2 * ((1 + z3) ** 3 - 1))

    lagrange.claim(holds_its_place(L1, S, E, y1), "L₁ is at rest for the mass ratio y₁", source="Ben-Ari 8.1")
    lagrange.claim(derivative(y1, z1) > 0, "No mass ratio has a second L₁", source="Ben-Ari 8.1")
    lagrange.claim(limit(y1 / z1**3, z1, to=0) == 3, "The cube-root estimate for L₁", source="Ben-Ari 8.1")
    lagrange.claim(holds_its_place(L2, S, E, y2), "L₂ is at rest for the mass ratio y₂", source="Ben-Ari 8.2")
    lagrange.claim(derivative(y2, z2) > 0, "No mass ratio has a second L₂", source="Ben-Ari 8.2")
    lagrange.claim(limit(y2 / z2**3, z2, to=0) == 3, "The cube-root estimate for L₂", source="Ben-Ari 8.2")
    lagrange.claim(holds_its_place(L3, S, E, y3), "L₃ is at rest for the mass ratio y₃", source="Ben-Ari 8.2")
    lagrange.claim(derivative(y3, z3) < 0, "No mass ratio has a second L₃", source="Ben-Ari 8.2")
    lagrange.claim(limit(12 * (1 - z3) / y3, z3, to=1) == 7, "L₃ is nearer the Sun by 7y/12", source="Ben-Ari 8.2")
    lagrange.claim(holds_its_place(L4, S, E, y), "L₄ is at rest", source="Ben-Ari 8")
    lagrange.claim(holds_its_place(L5, S, E, y), "L₅ is at rest", source="Ben-Ari 8")

    lagrange.draw(circle(B, E), segment(L3, L2))
    lagrange.draw(polygon(S, L5, E, L4), color="blue")
    lagrange.draw(
        circle(E, radius=length(S, E) * (y / 3) ** (1 / 3)), color="green", dashed=True, label=r"$\sqrt[3]{y/3}$"
    )
    lagrange.draw(L1, L2, L3, L4, L5, color="red", thick=True)
