"""Gauss's iteration as a cobweb between two curves: it closes in on a short arc, and spirals away on a longer one.

From Karsmakers, formulas 70 and 71 and Appendix J, whose two starting values fix the angles; the ellipse, with
e = 0.3, is ours. A step goes up to η = 1 + X(λ + ξ) and across to η² = μ/(λ + ξ). It multiplies a small error by the
ratio of the curves' slopes, which is always negative: so the iterates alternate, and converge if it is above −1.
"""

import math

from geomorbit import Construction, any_number, derivative, pi, point, polyline, sin, sqrt, vector
from geomorbit.orbits import Orbit, gauss_curves, gauss_iteration


def draw_cobweb(view, offset, start, steps, xi_range, color):
    """The two curves, scaled to fill a unit square `offset` to the right, and the first steps between them."""
    orbit, turn = Orbit(a=2, e=0.3), 4 * math.asin(math.sqrt(start))
    t1, t2 = orbit.time_at([0.5, 0.5 + turn])
    problem = orbit.radius(t1), orbit.radius(t2), turn, t2 - t1
    left, right = xi_range
    grid = [left + (right - left) * n / 60 for n in range(61)]
    rising, falling = gauss_curves(grid, *problem)
    low, high = min(rising[0], falling[-1]), max(rising[-1], falling[0])

    def place(xi, eta):
        return point(offset + (xi - left) / (right - left), (eta - low) / (high - low) + 1 / 12)

    run = gauss_iteration(*problem)
    corners = [place(start, low - (high - low) / 12)]
    for n in range(steps):
        corners += [place(run.iterates[n], run.eta[n]), place(run.iterates[n + 1], run.eta[n])]
    for curve, name in ((rising, r"$\eta_a$"), (falling, r"$\eta_b$")):
        points = list(map(place, grid, curve))
        view.draw(polyline(*points[:-2]))
        view.draw(polyline(*points[-3:]), label=name)
    view.draw(vector(point(offset, 0), point(offset + 1.1, 0)))
    view.draw(vector(point(offset, 0), point(offset, 1.2)), label=r"$\eta$")
    view.draw(polyline(*corners), color=color, arrow=True)
    view.label(corners[0], rf"$\xi_0 = {start}$")


with Construction("Converging and diverging iterations") as iterations:
    g = any_number(0.6, above=0, below=pi)
    lambda_, mu = any_number(0.1, above=0), any_number(0.3, above=0)
    xi, X = sin(g / 2) ** 2, (2 * g - sin(2 * g)) / sin(g) ** 3
    eta_a, eta_b = 1 + X * (lambda_ + xi), sqrt(mu / (lambda_ + xi))
    xi_ = mu / eta_a**2 - lambda_

    iterations.claim(derivative(eta_b, xi, along=g) < 0, "The curve η_b falls", source="Karsmakers J")
    iterations.claim(
        derivative(xi_, xi, along=g)
        == (eta_b / eta_a) ** 3 * derivative(eta_a, xi, along=g) / derivative(eta_b, xi, along=g),
        "Where the curves cross, a step multiplies the error by the ratio of their slopes",
        source="Karsmakers J",
    )

    draw_cobweb(iterations, 0, 0.0909, 4, (0.047, 0.098), "blue")
    draw_cobweb(iterations, 1.35, 0.1569, 6, (0.05, 0.21), "red")
