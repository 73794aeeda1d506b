"""Floating-point evaluation of the graph with NumPy, on many configurations at once. NaN marks a missing value."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from geomorbit.scalar.graph import Param, Scalar, constant
from geomorbit.scalar.program import Program

Floats = NDArray[np.float64]

# A limit is extrapolated from steps that halve, starting here.
LIMIT_FIRST_STEP = 0.04
LIMIT_STEPS = 6


def real_root(coefficients: Sequence[ArrayLike], index: int, count: int) -> Floats:
    """The `index`-th least real root where there are exactly `count`, from the companion matrix."""
    table = np.stack(np.broadcast_arrays(*coefficients), axis=-1).astype(float)
    degree = table.shape[-1] - 1
    with np.errstate(all="ignore"):
        monic = table[..., :-1] / table[..., -1:]
    usable = np.isfinite(monic).all(axis=-1)
    companion = np.zeros((*usable.shape, degree, degree))
    companion[..., 1:, :-1] = np.eye(degree - 1)
    companion[..., :, -1] = -np.where(usable[..., None], monic, 0.0)
    roots = np.linalg.eigvals(companion)
    real = roots.imag == 0
    chosen = np.sort(np.where(real, roots.real, np.inf), axis=-1)[..., index]
    return np.where(usable & (real.sum(axis=-1) == count), chosen, np.nan)


def _limit(body: Program, *captured: Floats) -> Floats:
    """Richardson's extrapolation, which is NaN where the estimates do not settle."""
    shape = np.broadcast_shapes(*(np.shape(value) for value in captured))
    steps = (LIMIT_FIRST_STEP * 0.5 ** np.arange(LIMIT_STEPS)).reshape(-1, *[1] * len(shape))
    values = np.broadcast_to(body.run(FLOATS, [steps, *captured])[body.outputs[0]], (LIMIT_STEPS, *shape))
    table = previous = values
    for order in range(1, LIMIT_STEPS):
        previous, table = table, table[1:] + (table[1:] - table[:-1]) / (2**order - 1)
    settled = np.abs(table[0] - previous[0]) <= 1e-4 * np.abs(values).min(axis=0)
    return np.where(settled, table[0], np.nan)


def _constant(number: Fraction) -> np.float64:
    try:
        return np.float64(number.numerator / number.denominator)
    except OverflowError:
        return np.float64(constant(number).value)


FLOATS: Mapping[str, Callable[..., Any]] = {
    "const": _constant,
    "pi": lambda: np.float64(math.pi),
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "sqrt": np.sqrt,
    "abs": np.abs,
    "hypot": np.hypot,
    "sin": np.sin,
    "cos": np.cos,
    "atan2": lambda y, x: np.arctan2(y + 0.0, x),
    "log": np.log,
    "root": lambda data, *coefficients: real_root(coefficients, *data),
    "limit": _limit,
}


def evaluate(nodes: Sequence[Scalar], values: Mapping[Param, ArrayLike] | None = None) -> list[Floats]:
    """The nodes' values, all of one shape, when some parameters take new values and the rest stay as drawn."""
    given = values or {}
    program = Program(nodes)
    inputs = [np.asarray(given.get(param, param.value), dtype=float) for param in program.params]
    shape = np.broadcast_shapes(*(np.shape(value) for value in given.values()))
    with np.errstate(all="ignore"):
        results = program.run(FLOATS, inputs)
    return [np.broadcast_to(results[slot], shape) for slot in program.outputs]
