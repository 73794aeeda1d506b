"""Gauss's function X = (2g - sin 2g)/sin³g of xi = sin²(g/2), and its power series.

2g is the difference of two eccentric anomalies. Formula numbers are those of Karsmakers, The ellipse in astronomy.
"""

from fractions import Fraction
from functools import cache
from typing import Literal, TypeAlias, get_args

import numpy as np
from numpy.typing import ArrayLike

from geomorbit.orbits._inputs import Array, Values, broadcast, checked, count, finite_result, require, result
from geomorbit.orbits._solvers import polynomial

Series: TypeAlias = Literal["xi", "reciprocal", "nu", "zeta"]

# The exact coefficients of 1/X grow long, and their cost faster than the cube of their number.
_MOST_TERMS = 200


def gauss_coefficients(series: Series, terms: int) -> list[Fraction]:
    """Return the first `terms` (at most 200) coefficients of one of the series for X, exactly, lowest power first.

    "xi" is X in powers of xi (75), and "reciprocal" is 1/X (76). "nu" is Gauss's correction in
    X = (4/3)/(1 - (6/5)(xi - nu)) (77). "zeta" is X in powers of zeta = tan²(g/2) (82).

    >>> gauss_coefficients("nu", 4)
    [Fraction(0, 1), Fraction(0, 1), Fraction(2, 35), Fraction(52, 1575)]
    """
    if series not in get_args(Series):
        raise ValueError(f'series must be "xi", "reciprocal", "nu" or "zeta"; got {series!r:.60}')
    return [_coefficient(series, n) for n in range(count("terms", terms, _MOST_TERMS))]


@cache
def _coefficient(series: Series, n: int) -> Fraction:
    if series == "nu":
        return Fraction(10, 9) * _coefficient("reciprocal", n) if n >= 2 else Fraction(0)
    if n == 0:
        return Fraction(3, 4) if series == "reciprocal" else Fraction(4, 3)
    if series == "xi":
        return _coefficient("xi", n - 1) * Fraction(2 * n + 4, 2 * n + 3)
    if series == "zeta":
        return Fraction(24 * (-1) ** n, _odd_product(n))
    return Fraction(-3, 4) * sum(_coefficient("xi", i) * _coefficient("reciprocal", n - i) for i in range(1, n + 1))


def _odd_product(n: int) -> int:
    return (2 * n - 3) * (2 * n - 1) * (2 * n + 1) * (2 * n + 3)


# Within this distance of the parabola the closed forms cancel, and these terms reach rounding.
_SERIES_RADIUS = 0.1
_X_SERIES = [float(a) for a in gauss_coefficients("xi", 18)]
_SLOPE_SERIES = [n * a for n, a in enumerate(_X_SERIES)][1:]


@np.errstate(all="ignore")
def x_and_slope(xi: Array, rest: Array) -> tuple[Array, Array]:
    """X and dX/dxi, unchecked. `rest` is 1 - xi, which the caller may know better near the pole at xi = 1."""
    root, root_rest = np.sqrt(np.abs(xi)), np.sqrt(rest)
    g = 2 * np.where(xi > 0, np.arctan2(root, root_rest), np.arcsinh(root))
    # For xi < 0, sin g and cos g become sinh g and cosh g.
    closed = (g / (2 * root * root_rest) - (rest - xi)) / (2 * xi) / rest
    closed_slope = (4 - 3 * closed * (rest - xi)) / (2 * xi) / rest  # the differential equation (74)
    near = np.abs(xi) < _SERIES_RADIUS
    X = np.where(near, polynomial(xi, _X_SERIES), closed)
    return X, np.where(near, polynomial(xi, _SLOPE_SERIES), closed_slope)


def gauss_x(xi: ArrayLike) -> Values:
    """Return X(xi) for xi < 1. It is 4/3 on a parabola (xi = 0), and xi is negative on a hyperbola."""
    xi = checked("xi", xi, "in the range -inf < xi < 1", lambda x: x < 1)
    return finite_result(x_and_slope(xi, 1 - xi)[0], xi=xi)


def gauss_x_series(xi: ArrayLike, series: Series, terms: int) -> Values:
    """Approximate X(xi) from the first `terms` terms of a series. An xi where the series diverges is refused."""
    coefficients = [float(c) for c in gauss_coefficients(series, terms)]
    if series == "zeta":
        xi = checked("xi", xi, 'in the range -inf < xi <= 1/2, where "zeta" converges', lambda x: x <= 0.5)
        return result(polynomial(xi / (1 - xi), [*coefficients, 0.0]))
    xi = checked("xi", xi, f'in the range -1 < xi < 1, where "{series}" converges', lambda x: np.abs(x) < 1)
    total = polynomial(xi, [*coefficients, 0.0])
    if series == "nu":
        total = 3 / 4 - 9 / 10 * (xi - total)
    with np.errstate(all="ignore"):
        return finite_result(total if series == "xi" else 1 / total, xi=xi)


def _checked_g(g: ArrayLike) -> Array:
    return checked("g", g, "in radians, in the range 0 <= g <= pi/2", lambda x: (x >= 0) & (x <= np.pi / 2))


def gauss_terms_needed(g: ArrayLike, series: Series, tolerance: ArrayLike = 5e-9) -> Values:
    """Return the fewest terms of a series that give X to within `tolerance`, for 0 <= g <= π/2."""
    g, tolerance = broadcast(
        g=_checked_g(g), tolerance=checked("tolerance", tolerance, "finite and at least 1e-14", lambda x: x >= 1e-14)
    )
    xi = np.minimum(np.sin(g / 2) ** 2, 0.5)
    exact = gauss_x(xi)
    needed = np.zeros(g.shape, dtype=int)
    for terms in range(1, _MOST_TERMS + 1):
        needed[(needed == 0) & (np.abs(gauss_x_series(xi, series, terms) - exact) < tolerance)] = terms
        if needed.all():
            break
    require(needed > 0, f"tolerance must be within reach of {_MOST_TERMS} terms", tolerance=tolerance, g=g)
    return result(needed)


def zeta_error_estimate(g: ArrayLike, terms: int) -> Values:
    """Estimate the error of the "zeta" series cut to `terms` terms (83). It is no bound: the true error is larger."""
    zeta = np.tan(_checked_g(g) / 2) ** 2
    terms = count("terms", terms, _MOST_TERMS)
    return result(abs(float(_coefficient("zeta", terms))) * zeta**terms / (1 + zeta))
