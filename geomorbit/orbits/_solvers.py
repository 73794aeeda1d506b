"""Kepler's equation on the ellipse, parabola and hyperbola, for arguments already checked.

Near e = 1 the textbook forms cancel, so each is written as a sum of terms of one sign, and takes
`gap` = |1 - e| as an argument of its own: a caller may know it better than e can hold it.
"""

from collections.abc import Sequence
from math import factorial, pi

import numpy as np

from geomorbit.orbits._inputs import Array

# A block's temporaries stay in the processor's cache.
_BLOCK = 8192

# 2π in three parts. The first two are short, so their products with a count of turns are exact.
_TWO_PI_PARTS = (6.283185303211212, 3.968374295837407e-09, 2.2884754904439327e-17)
_EXACT_PRODUCT_LIMIT = 1e7

# (x - sin x)/x³ in powers of x², to rounding for |x| up to π/3. In powers of -x² it is (sinh x - x)/x³.
_SINE_TAIL = tuple((-1) ** n / factorial(2 * n + 3) for n in range(8))


def polynomial(x: Array, coefficients: Sequence[float]) -> Array:
    """Horner's rule, lowest power first. It works in place, where NumPy's polyval allocates at every step."""
    total = x * coefficients[-1]
    for coefficient in coefficients[-2:0:-1]:
        total += coefficient
        total *= x
    total += coefficients[0]
    return total


def principal_angle(angle: Array) -> Array:
    """Take whole turns off an angle, leaving [-π, π], without the error of a rounded 2π."""
    turns = np.rint(angle * (0.5 / pi))
    reduced = angle - turns * _TWO_PI_PARTS[0]
    reduced -= turns * _TWO_PI_PARTS[1]
    reduced -= turns * _TWO_PI_PARTS[2]
    huge = np.abs(angle) > _EXACT_PRODUCT_LIMIT
    if huge.any():
        return np.where(huge, np.arctan2(np.sin(angle), np.cos(angle)), reduced)
    return reduced


def _sine_and_cosine_deficits(x: Array) -> tuple[Array, Array]:
    """x - sin x and 1 - cos x for |x| <= π, each to full relative precision, by the triple-angle formulas."""
    third = x / 3
    square = third * third
    deficit = polynomial(square, _SINE_TAIL)
    deficit *= square
    deficit *= third
    sine = third - deficit
    sine_squared = sine * sine
    cosine = np.sqrt(1 - sine_squared)
    return 3 * deficit + 4 * sine * sine_squared, sine_squared * (4 * cosine + 1 / (1 + cosine))


def elliptic_mean(E: Array, e: Array, gap: Array) -> Array:
    """E - e sin E."""
    deficit, _ = _sine_and_cosine_deficits(np.clip(E, -1, 1))
    return np.where(np.abs(E) < 1, gap * E + e * deficit, E - e * np.sin(E))


def hyperbolic_mean(H: Array, e: Array, gap: Array) -> Array:
    """e sinh H - H."""
    excess = np.where(np.abs(H) < 1, H * H * H * polynomial(-H * H, _SINE_TAIL), np.sinh(H) - H)
    return gap * H + e * excess


def scale_half_tangent(angle: Array, factor: Array) -> Array:
    """The angle, in the same revolution, whose half has `factor` times the tangent of this one's half."""
    half = principal_angle(angle) / 2
    scaled = 2 * np.arctan2(factor * np.sin(half), np.cos(half))
    same_revolution: Array = (angle - 2 * half) + scaled
    return same_revolution


def solve_elliptic(M: Array, e: Array, gap: Array | None = None) -> Array:
    """Solve E - e sin E = M for arrays of one shape."""
    E = np.empty(M.size)
    flat_M, flat_e = M.reshape(-1), e.reshape(-1)
    flat_gap = None if gap is None else gap.reshape(-1)
    for start in range(0, M.size, _BLOCK):
        block = slice(start, start + _BLOCK)
        block_gap = 1 - flat_e[block] if flat_gap is None else flat_gap[block]
        reduced = principal_angle(flat_M[block])
        estimate = _markley_estimate(reduced, flat_e[block], block_gap)
        estimate -= _fifth_order_correction(estimate, reduced, flat_e[block], block_gap)
        # E - M is periodic, so adding it to M keeps the revolution.
        estimate -= reduced
        np.add(flat_M[block], estimate, out=E[block])
    return E.reshape(M.shape)


def _markley_estimate(M: Array, e: Array, gap: Array) -> Array:
    """F. L. Markley's starter: a rational approximation of sin E turns Kepler's equation into a cubic."""
    alpha = (pi - np.abs(M)) / (1 + e)
    alpha *= 1.6 * pi / (pi**2 - 6)
    alpha += 3 * pi**2 / (pi**2 - 6)
    d = 3 * gap + alpha * e
    alpha *= d
    M_squared = M * M
    q = 2 * alpha * gap - M_squared
    r = (3 * alpha * (d - gap) + M_squared) * M
    q_squared = q * q
    w = np.cbrt(np.abs(r) + np.sqrt(q_squared * q + r * r))
    w *= w
    estimate: Array = (2 * r / (w + q + q_squared / w) + M) / d
    return estimate


def _fifth_order_correction(E: Array, M: Array, e: Array, gap: Array) -> Array:
    """What to take from an estimate: the root of the Taylor quartic of E - e sin E - M, by substitution."""
    sine_deficit, cosine_deficit = _sine_and_cosine_deficits(E)
    sine_deficit *= e
    cosine_deficit *= e
    residual = gap * E + sine_deficit - M
    slope = gap + cosine_deficit
    quadratic = (e * E - sine_deficit) * 0.5
    cubic = (e - cosine_deficit) * (1 / 6)
    step = residual / (slope - residual * quadratic / slope)
    step = residual / (slope - step * (quadratic - step * cubic))
    return residual / (slope - step * (quadratic - step * (cubic + step * quadratic * (1 / 12))))


def solve_parabolic(M: Array) -> Array:
    """Solve Barker's equation D + D³/3 = M."""
    D: Array = 2 * np.sinh(np.arcsinh(1.5 * M) / 3)
    return D - (D + D**3 / 3 - M) / (1 + D * D)  # sinh magnifies the rounding of a large argument


def solve_hyperbolic(M: Array, e: Array, gap: Array) -> Array:
    """Solve e sinh H - H = M. The function is convex, so Newton's method falls to the root from any upper bound."""
    size = np.abs(M)
    bound = np.minimum(size / gap, np.cbrt(6 / e) * np.cbrt(size))
    H = np.minimum(bound, np.arcsinh((size + bound) / e))
    for _ in range(7):  # the start is within a factor of 1.5
        H = H - (hyperbolic_mean(H, e, gap) - size) / (gap + e * (2 * np.sinh(H / 2) ** 2))
    signed: Array = np.copysign(H, M)
    return signed
