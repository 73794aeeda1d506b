"""Argument checks, so that every error names the argument, its range and the offending value."""

from collections.abc import Callable
from numbers import Integral
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]
# A float for scalar input and an array otherwise. A union would make every caller narrow it.
Values: TypeAlias = Any


def checked(name: str, value: ArrayLike, allowed: str, is_allowed: Callable[[Array], Mask]) -> Array:
    """Return `value` as floats, or raise ValueError unless each is finite and in the interval `is_allowed` tests."""
    try:
        array = np.asarray(value)
        if value is None or array.dtype.kind not in "iufO" or np.ma.is_masked(value):
            raise TypeError
        array = array.astype(np.float64, copy=False)
    except (TypeError, ValueError, OverflowError):
        raise ValueError(f"{name} must be {allowed}, or an array of such numbers; got {value!r:.60}") from None
    if array.size:
        # The extremes decide for an interval, and a NaN anywhere shows in both.
        extremes = np.array([array.min(), array.max()])
        if not (np.isfinite(extremes) & is_allowed(extremes)).all():
            require(np.isfinite(array) & is_allowed(array), f"{name} must be {allowed}", **{name: array})
    return array


def require(holds: Mask | np.bool_, rule: str, /, **shown: Array) -> None:
    """Raise ValueError with `rule` and the values in `shown` at the first place where `holds` is false."""
    if not holds.all():
        index = first_false(holds)
        values = (f"{name} = {float(np.broadcast_to(a, holds.shape)[index])!r}" for name, a in shown.items())
        raise ValueError(f"{rule}; got {', '.join(values)}{at_index(index)}")


def first_false(holds: Mask | np.bool_) -> tuple[int, ...]:
    return tuple(int(i) for i in np.unravel_index(np.argmin(holds), holds.shape))


def at_index(index: tuple[int, ...]) -> str:
    return f" at index {list(index)}" if index else ""


def finite(name: str, value: ArrayLike) -> Array:
    return checked(name, value, f"a finite real number (-inf < {name} < inf)", np.isfinite)


def positive(name: str, value: ArrayLike) -> Array:
    return checked(name, value, f"positive and finite (0 < {name} < inf)", lambda x: x > 0)


def non_negative(name: str, value: ArrayLike) -> Array:
    return checked(name, value, f"finite and not negative (0 <= {name} < inf)", lambda x: x >= 0)


def elliptic_eccentricity(e: ArrayLike) -> Array:
    return checked("e", e, "in the range 0 <= e < 1 (Orbit covers e >= 1)", lambda x: (x >= 0) & (x < 1))


def angle_below(name: str, value: ArrayLike, limit: float = np.pi, limit_name: str = "pi") -> Array:
    allowed = f"in radians, in the range 0 < {name} < {limit_name}"
    return checked(name, value, allowed, lambda x: (x > 0) & (x < limit))


def count(name: str, value: int, most: int) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral) or not 1 <= value <= most:
        raise ValueError(f"{name} must be an integer in the range 1 <= {name} <= {most}; got {value!r:.60}")
    return int(value)


def broadcast(**arrays: Array) -> tuple[Array, ...]:
    try:
        return tuple(np.broadcast_arrays(*arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{name} has shape {array.shape}" for name, array in arrays.items() if array.ndim)
        raise ValueError(f"the shapes must be equal or broadcast together, but {shapes}") from None


def in_float_range(holds: Mask | np.bool_, /, **arguments: Array) -> None:
    """Refuse arguments that are valid one by one, but whose result overflows or underflows."""
    require(holds, "the result is outside the range of floating point", **arguments)


def result(array: NDArray[Any] | np.generic) -> Values:
    """Return a plain Python number for scalar input, and the array otherwise."""
    return array.item() if array.ndim == 0 else array


def finite_result(array: Array, /, **arguments: Array) -> Values:
    in_float_range(np.isfinite(array), **arguments)
    return result(array)
