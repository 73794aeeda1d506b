"""Gauss's function X = (2g − sin 2g)/sin³g: its differential equation, and its series in ξ and in ζ.

From Karsmakers, formulas 74 to 82, where ξ = sin²(g/2) and ζ = tan²(g/2). Each series is claimed as a limit: what the
earlier terms leave over, divided by the next power, tends to the next coefficient. That fixes all of them.
"""

from fractions import Fraction as F

from geomorbit import Construction, any_number, derivative, limit, locus, pi, point, sin, tan, vector

with Construction("Gauss's function X and its series") as series:
    g = any_number(1.3, above=0, below=pi)
    xi, zeta = sin(g / 2) ** 2, tan(g / 2) ** 2
    X = (2 * g - sin(2 * g)) / sin(g) ** 3
    nu = 10 / (9 * X) - F(5, 6) + xi

    series.claim(2 * xi * (1 - xi) * derivative(X, xi, along=g) + 3 * X * (1 - 2 * xi) == 4, source="Karsmakers 74")
    series.claim(
        2 * zeta * (1 + zeta) * derivative(X, zeta, along=g) + 3 * X * (1 - zeta) == 4 * (1 + zeta),
        source="Karsmakers 80",
    )

    in_xi = F(4, 3) * (1 + F(6, 5) * xi + F(48, 35) * xi**2 + F(32, 21) * xi**3 + F(128, 77) * xi**4)
    reciprocal = F(3, 4) - F(9, 10) * xi + F(9, 175) * xi**2 + F(26, 875) * xi**3
    correction = F(2, 35) * xi**2 + F(52, 1575) * xi**3 + F(1384, 67375) * xi**4
    in_zeta = 8 * (F(1, 6) + zeta / 5 + zeta**2 / 35 - zeta**3 / 315 + zeta**4 / 1155)

    series.claim(limit(X, g, to=0) == F(4, 3), source="Karsmakers H")
    series.claim(limit((X - in_xi) / xi**5, g, to=0) == F(4, 3) * F(256, 143), source="Karsmakers 75")
    series.claim(limit((1 / X - reciprocal) / xi**4, g, to=0) == F(6228, 336875), source="Karsmakers 76")
    series.claim(limit((nu - correction) / xi**5, g, to=0) == F(59088, 4379375), source="Karsmakers 77")
    series.claim(limit((X - in_zeta) / zeta**5, g, to=0) == -F(8, 3003), source="Karsmakers 82")

    # The graphs against ξ, which is stretched ten times.
    series.draw(vector(point(0, 0), point(8.6, 0)), label=r"$\xi$")
    series.draw(vector(point(0, 0), point(0, 7.6)))
    for _tick in (0.25, 0.5, 0.75):
        series.label(point(10 * _tick, 0), f"${_tick}$")
    series.label(point(0, F(4, 3)), "$4/3$")
    series.label(point(5, pi), r"$(1/2, \pi)$")
    series.draw(locus(point(10 * xi, X), g), label="$X$")
    series.draw(locus(point(10 * xi, in_xi), g), color="red", label=r"5 terms in $\xi$")
    series.draw(locus(point(10 * xi, in_zeta), g), color="blue", dashed=True, label=r"5 terms in $\zeta$")
    series.frame(x=(-1, 9), y=(-0.8, 8))
