"""Definite integrals in closed form, through SymPy, with what they need in order to be right.

SymPy's answer is not trusted. It must differentiate back to the integrand, and each of its parts must be continuous
over the whole interval, under conditions that hold in the drawn figure.
"""

from __future__ import annotations

import inspect
import operator
import sys
import time
from collections.abc import Callable, Container, Iterator, Sequence
from contextlib import contextmanager
from types import FrameType
from typing import Any, NamedTuple

import sympy

from geomorbit.scalar.continuity import Interval, Need, Unsure
from geomorbit.scalar.graph import Param, Scalar, ancestry
from geomorbit.scalar.symbolic import from_sympy
from geomorbit.scalar.transform import dependents

MAX_SECONDS = 10.0
# Counted as if the integrand were written out, with each power as a product.
MAX_OPERATIONS = 2000

_OPERATIONS: dict[str, Callable[..., Any]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "sqrt": sympy.sqrt,
    "hypot": lambda x, y: sympy.sqrt(x**2 + y**2),
    "sin": sympy.sin,
    "cos": sympy.cos,
    "atan2": lambda y, x: sympy.atan(y / x),
    "log": sympy.log,
}
# Which argument of an operation is restricted, and how. An angle is followed only while it is less than a right angle.
_DOMAINS = {"div": (1, "!="), "sqrt": (0, ">="), "log": (0, ">"), "atan2": (1, ">")}


class NoIntegral(Exception):
    """Its text says why."""


class Integral(NamedTuple):
    """`value` is right where the `needs` hold. They are written in the symbols of `known`."""

    value: Scalar
    needs: list[Need]
    known: dict[Any, Scalar]


class _OutOfTime(BaseException):
    """Not an Exception, so that SymPy does not catch it and carry on."""


@contextmanager
def _time_limit(seconds: float) -> Iterator[None]:
    """A trace function is the one way to stop Python code in any thread, on any system."""
    deadline, earlier, calls = time.thread_time() + seconds, sys.gettrace(), 0

    def watch(frame: FrameType, event: str, argument: object) -> None:
        nonlocal calls
        calls += 1
        # What is raised while a generator is being discarded is lost.
        if not calls % 1024 and not frame.f_code.co_flags & inspect.CO_GENERATOR and time.thread_time() > deadline:
            raise _OutOfTime

    sys.settrace(watch)
    try:
        yield
    finally:
        sys.settrace(earlier)


class _Translation:
    """Nodes as expressions in `t`, with a symbol for each part that stands still, and the `guards` met on the way.

    The symbol of a node in `signed` has the sign that it has as drawn.
    """

    def __init__(self, variable: Param, nodes: Sequence[Scalar], signed: Container[Scalar]) -> None:
        self.t, self.signed = sympy.Symbol("t", real=True), signed
        self.known: dict[Any, Scalar] = {}
        self.guards: list[Need] = []
        self.expressions: dict[Scalar, Any] = {variable: self.t}
        self._moving = dependents(nodes, variable)
        self._sizes: dict[Scalar, int] = {}
        self._varying: set[Scalar] = set()
        for node in ancestry(nodes):
            self._sizes[node] = min(1 + sum(self._sizes[each] for each in node.args), 10**6)
            if node.op not in ("const", "pi", "add", "sub", "mul", "div") or self._varying.intersection(node.args):
                self._varying.add(node)

    def still(self, node: Scalar) -> Any:
        if node not in self.expressions:
            self.expressions[node] = self._still(node)
        return self.expressions[node]

    def _still(self, node: Scalar) -> Any:
        if node.op in ("const", "pi"):
            return sympy.pi if node.op == "pi" else sympy.Rational(node.data.numerator, node.data.denominator)
        square = node.op == "mul" and node.args[0] is node.args[1] and node.args[0].op != "mul"
        if square or (node not in self._varying and self._sizes[node] < 50):
            return _OPERATIONS[node.op](*map(self.still, node.args))
        side = (node.value > 0) - (node.value < 0) if node in self.signed else 0
        symbol = sympy.Symbol(f"k{len(self.known)}", **{("real", "positive", "negative")[side]: True})
        self.known[symbol] = node
        if side:
            self.guards.append(Need(">", side * symbol, assumed=True))
        return symbol

    def of(self, root: Scalar, interval: Interval) -> Any:
        sizes: dict[Scalar, int] = {}
        for node in ancestry([root]):
            if node not in self._moving or not node.args:
                continue
            sizes[node] = 1 + sum(sizes.get(each, 1) for each in node.args)
            if sizes[node] > MAX_OPERATIONS:
                raise NoIntegral(f"written out it has more than {MAX_OPERATIONS:,} operations, which is the limit")
            if node in self.expressions:
                continue
            args = [self.still(each) for each in node.args]
            if node.op == "abs":
                self.expressions[node] = args[0] * interval.drawn_sign(args[0])
                self.guards.append(Need(">=", self.expressions[node]))
                continue
            if node.op not in _OPERATIONS:
                raise NoIntegral("it holds a limit, or a root that is not a square root")
            if node.op in _DOMAINS:
                position, relation = _DOMAINS[node.op]
                self.guards.append(Need(relation, args[position]))
            self.expressions[node] = _OPERATIONS[node.op](*args)
        return self.still(root)


def _real_form(antiderivative: Any) -> tuple[Any, list[Need]]:
    """With each logarithm taken of a size, which keeps the derivative, and what makes every part continuous."""
    guards = []
    for part in sympy.preorder_traversal(antiderivative):
        if part.is_Pow and not (part.exp.is_Integer and part.exp > 0):
            guards += [Need(">=", part.base)] if not part.exp.is_Integer else []
            guards += [Need("!=", part.base)] if not part.exp.is_positive else []
        elif part.func == sympy.log:
            guards.append(Need("!=", part.args[0]))
        elif part.func == sympy.asin:
            guards.append(Need(">=", sympy.factor(1 - part.args[0] ** 2)))
    return antiderivative.replace(sympy.log, lambda x: sympy.log(sympy.Abs(x))), guards


def _antiderivatives(integrand: Any, t: Any) -> Iterator[Any]:
    try:
        found = sympy.piecewise_fold(sympy.integrate(integrand, t, meijerg=False))
    except Exception:  # SymPy gives up in many ways.
        return
    for each in [piece.expr for piece in found.args] if found.is_Piecewise else [found]:
        each = each.replace(sympy.log, lambda x: sympy.log(sympy.cancel(x)))
        each = each.replace(sympy.tan, lambda x: sympy.sin(x) / sympy.cos(x))
        if (
            not each.has(sympy.I, sympy.Integral, sympy.nan, sympy.zoo)
            and sympy.simplify(each.diff(t) - integrand) == 0
        ):
            yield each


def _attempt(
    body: Scalar, variable: Param, ends: tuple[Scalar, Scalar], given: Sequence[tuple[str, Scalar]], signed: bool
) -> Integral:
    nodes = _Translation(
        variable, [body, *ends, *(scalar for _, scalar in given)], set(ancestry([body] if signed else []))
    )
    interval = Interval(nodes.t, nodes.still(ends[0]), nodes.still(ends[1]), nodes.known)
    integrand = nodes.of(body, interval)
    guards = [Need(relation, nodes.of(scalar, interval)) for relation, scalar in given]
    try:
        needs = interval.throughout([*nodes.guards, *guards])
    except Unsure:
        raise NoIntegral("it is not surely defined and smooth all the way between the bounds") from None
    reason = "SymPy finds no antiderivative in roots, logarithms and circular functions"
    for found in _antiderivatives(integrand, nodes.t):
        antiderivative, guards = _real_form(found)
        try:
            more = interval.throughout(guards)
            low, high = (from_sympy(antiderivative, {**nodes.known, nodes.t: end}) for end in ends)
        except Unsure:
            reason = "the antiderivative that SymPy finds is not surely continuous between the bounds"
        except NotImplementedError:
            continue
        else:
            return Integral(high - low, list(dict.fromkeys(needs + more)), nodes.known)
    raise NoIntegral(reason)


def integrate(
    body: Scalar, variable: Param, lower: Scalar, upper: Scalar, given: Sequence[tuple[str, Scalar]] = ()
) -> Integral:
    """The integral of a node. Each of `given` compares a node with zero, and must hold between the bounds too."""
    try:
        with _time_limit(MAX_SECONDS):
            try:
                return _attempt(body, variable, (lower, upper), given, signed=False)
            except NoIntegral:
                return _attempt(body, variable, (lower, upper), given, signed=True)
    except _OutOfTime:
        raise NoIntegral(f"SymPy finds no antiderivative in {MAX_SECONDS:g} seconds, which is the limit") from None
    except RecursionError:
        raise NoIntegral("it is nested too deeply for SymPy") from None
