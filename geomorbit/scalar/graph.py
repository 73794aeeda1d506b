"""Real numbers as nodes of a graph, each with its value in the drawn figure."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any, Literal

NAN = math.nan
# Constants larger than this stay as nodes, so that a chain of squarings cannot stall the user's file.
_FOLDED_BITS = 2048


class Scalar:
    """One operation on earlier nodes. `value` is NaN where the operation has no result as drawn.

    The operations are const, pi, param, step, add, sub, mul, div, sqrt, abs, hypot, sin, cos, atan2, log, root
    and limit. `data` holds a constant's Fraction, a root's (index, count), or a limit's step.
    """

    __slots__ = ("args", "data", "op", "value")

    def __init__(self, op: str, args: tuple[Scalar, ...], value: float, data: Any = None) -> None:
        self.op = op
        self.args = args
        self.value = value
        self.data = data

    def __repr__(self) -> str:
        return f"<{self.op} {self.value:g}>"

    def __add__(self, other: Scalar | int) -> Scalar:
        if isinstance(other, int):
            other = constant(other)
        if other is ZERO:
            return self
        if self is ZERO:
            return other
        if self.op == "const" and _foldable(self, other):
            return constant(self.data + other.data)
        return Scalar("add", (self, other), self.value + other.value)

    def __sub__(self, other: Scalar | int) -> Scalar:
        if isinstance(other, int):
            other = constant(other)
        if other is ZERO:
            return self
        if self.op == "const" and _foldable(self, other):
            return constant(self.data - other.data)
        return Scalar("sub", (self, other), self.value - other.value)

    def __mul__(self, other: Scalar | int) -> Scalar:
        if isinstance(other, int):
            other = constant(other)
        if other is ONE:
            return self
        if self is ONE:
            return other
        if self.op == "const" and _foldable(self, other):
            return constant(self.data * other.data)
        return Scalar("mul", (self, other), self.value * other.value)

    def __truediv__(self, other: Scalar | int) -> Scalar:
        if isinstance(other, int):
            other = constant(other)
        if other is ONE:
            return self
        if other.value and self.op == "const" and _foldable(self, other):
            return constant(self.data / other.data)
        return Scalar("div", (self, other), self.value / other.value if other.value else NAN)

    def __radd__(self, other: int) -> Scalar:
        return self + other

    def __rsub__(self, other: int) -> Scalar:
        return constant(other) - self

    def __rmul__(self, other: int) -> Scalar:
        return self * other

    def __rtruediv__(self, other: int) -> Scalar:
        return constant(other) / self

    def __neg__(self) -> Scalar:
        return ZERO - self

    def __abs__(self) -> Scalar:
        if self.op == "const":
            return self if self.data >= 0 else -self
        return Scalar("abs", (self,), abs(self.value))

    def __pow__(self, exponent: int) -> Scalar:
        if exponent < 0:
            return ONE / self**-exponent
        if exponent <= 1:
            return self if exponent else ONE
        half = self ** (exponent // 2)
        return half * half * self if exponent % 2 else half * half


Role = Literal["coordinate", "length", "angle", "number", "side"]


class Param(Scalar):
    """A free real number. Its bounds may depend on other parameters, and are excluded unless `closed`.

    The role tells a sampler how to vary it. An angle matters only modulo a full turn, and a side only by its sign.
    """

    __slots__ = ("closed", "lower", "role", "upper")

    def __init__(
        self, value: float, role: Role, lower: Scalar | None = None, upper: Scalar | None = None, closed: bool = False
    ) -> None:
        super().__init__("param", (), float(value))
        self.role, self.lower, self.upper, self.closed = role, lower, upper, closed

    @property
    def bounds(self) -> tuple[Scalar, ...]:
        return tuple(bound for bound in (self.lower, self.upper) if bound is not None)


class Rounded(Scalar):
    """A constant that came from a float which looks like a rounded irrational number."""

    __slots__ = ()


ZERO = Scalar("const", (), 0.0, Fraction(0))
ONE = Scalar("const", (), 1.0, Fraction(1))
_SMALL = {0: ZERO, 1: ONE} | {n: Scalar("const", (), float(n), Fraction(n)) for n in (-1, 2, 3, 4)}
PI = Scalar("pi", (), math.pi)


def _foldable(left: Scalar, right: Scalar) -> bool:
    return right.op == "const" and all(
        type(node) is Scalar and node.data.numerator.bit_length() + node.data.denominator.bit_length() < _FOLDED_BITS
        for node in (left, right)
    )


def constant(number: int | Fraction) -> Scalar:
    if number.denominator == 1 and number.numerator in _SMALL:
        return _SMALL[number.numerator]
    try:
        value = float(number)
    except OverflowError:
        value = math.inf if number > 0 else -math.inf
    return Scalar("const", (), value, Fraction(number))


def sqrt(x: Scalar) -> Scalar:
    if x.op == "const" and type(x) is Scalar and x.data >= 0:
        exact = Fraction(math.isqrt(x.data.numerator), math.isqrt(x.data.denominator))
        if exact * exact == x.data:
            return constant(exact)
    return Scalar("sqrt", (x,), math.sqrt(x.value) if x.value >= 0 else NAN)


def hypot(x: Scalar, y: Scalar) -> Scalar:
    """√(x² + y²). It is an operation of its own because a prover may take its radicand's sign for granted."""
    return Scalar("hypot", (x, y), math.hypot(x.value, y.value))


def sign(x: Scalar) -> Scalar:
    """1 or -1. It does not exist at zero."""
    return abs(x) / x


def sin(x: Scalar) -> Scalar:
    return ZERO if x is ZERO else Scalar("sin", (x,), math.sin(x.value) if math.isfinite(x.value) else NAN)


def cos(x: Scalar) -> Scalar:
    return ONE if x is ZERO else Scalar("cos", (x,), math.cos(x.value) if math.isfinite(x.value) else NAN)


def atan2(y: Scalar, x: Scalar) -> Scalar:
    """The angle of (x, y), above -π and up to π. Callers rule out the origin, and any crossing of the cut."""
    return Scalar("atan2", (y, x), math.atan2(y.value + 0.0, x.value))


def log(x: Scalar) -> Scalar:
    return ZERO if x is ONE else Scalar("log", (x,), math.log(x.value) if x.value > 0 else NAN)


def root(coefficients: Sequence[Scalar], index: int, count: int) -> Scalar:
    """A real root of a polynomial (constant term first), counted from the least. It exists while there are `count`."""
    from geomorbit.scalar.arrays import real_root

    value = float(real_root([c.value for c in coefficients], index, count))
    return Scalar("root", tuple(coefficients), value, (index, count))


def step() -> Scalar:
    """A small positive number that a limit sends to zero."""
    return Scalar("step", (), 1e-4)


def limit(body: Scalar, vanishing: Scalar) -> Scalar:
    """The limit of `body` as the step `vanishing` falls to zero from above."""
    from geomorbit.scalar.balls import approach

    node = Scalar("limit", (body,), NAN, vanishing)
    node.value = approach(node)
    return node


def ancestry(roots: Iterable[Scalar], *, with_bounds: bool = False) -> list[Scalar]:
    """The nodes that `roots` depend on, and the roots, each after its arguments. It does not recurse."""
    order: list[Scalar] = []
    seen: set[Scalar] = set()
    stack: list[tuple[Scalar, bool]] = [(node, False) for node in reversed(list(roots))]
    while stack:
        node, expanded = stack.pop()
        if expanded:
            order.append(node)
        elif node not in seen:
            seen.add(node)
            stack.append((node, True))
            for argument in reversed(node.bounds if with_bounds and isinstance(node, Param) else node.args):
                if argument not in seen:
                    stack.append((argument, False))
    return order
