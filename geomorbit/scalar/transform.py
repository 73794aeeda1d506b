"""New graphs from old: substitution and differentiation."""

from __future__ import annotations

import operator
from collections.abc import Callable, Mapping, Sequence

from geomorbit.scalar import graph
from geomorbit.scalar.graph import ONE, ZERO, Scalar, ancestry

_BUILDERS: Mapping[str, Callable[..., Scalar]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "abs": abs,
    "sqrt": graph.sqrt,
    "hypot": graph.hypot,
    "sin": graph.sin,
    "cos": graph.cos,
    "atan2": graph.atan2,
    "log": graph.log,
}


def substitute(nodes: Sequence[Scalar], replacements: Mapping[Scalar, Scalar]) -> list[Scalar]:
    """The nodes with others put in for some of their ancestors. A node that does not change is returned itself."""
    new = dict(replacements)
    for node in ancestry(nodes):
        if node not in new and any(argument in new for argument in node.args):
            args = [new.get(argument, argument) for argument in node.args]
            if node.op == "root":
                new[node] = graph.root(args, *node.data)
            elif node.op == "limit":
                new[node] = graph.limit(args[0], node.data)
            else:
                new[node] = _BUILDERS[node.op](*args)
    return [new.get(node, node) for node in nodes]


def dependents(nodes: Sequence[Scalar], variable: Scalar) -> set[Scalar]:
    """Those of the nodes and their ancestors that change with `variable`."""
    moving = {variable}
    for node in ancestry(nodes):
        if any(argument in moving for argument in node.args):
            moving.add(node)
    return moving


def differentiate(nodes: Sequence[Scalar], variable: Scalar) -> list[Scalar]:
    """The nodes' derivatives with respect to a parameter. A limit that depends on it raises NotImplementedError."""
    rates = {variable: ONE}
    for node in ancestry(nodes):
        if any(argument in rates for argument in node.args):
            rates[node] = _rate(node, [rates.get(argument, ZERO) for argument in node.args])
    return [rates.get(node, ZERO) for node in nodes]


def _times(rate: Scalar, factor: Scalar) -> Scalar:
    return ZERO if rate is ZERO else rate * factor


def _rate(node: Scalar, rates: list[Scalar]) -> Scalar:
    x, dx = node.args[0], rates[0]
    y, dy = node.args[-1], rates[-1]
    match node.op:
        case "add":
            return dx + dy
        case "sub":
            return dx - dy
        case "mul":
            return _times(dx, y) + _times(dy, x)
        case "div":
            return (dx - _times(dy, node)) / y
        case "sqrt":
            return dx / (2 * node)
        case "abs":
            return dx * node / x
        case "hypot":
            return (_times(dx, x) + _times(dy, y)) / node
        case "sin":
            return dx * graph.cos(x)
        case "cos":
            return -dx * graph.sin(x)
        case "atan2":
            return (_times(dx, y) - _times(dy, x)) / (x * x + y * y)
        case "log":
            return dx / x
        case "root":
            drift = sum((_times(rate, node**power) for power, rate in enumerate(rates)), ZERO)
            slope = sum((c * power * node ** (power - 1) for power, c in enumerate(node.args) if power), ZERO)
            return -drift / slope
    raise NotImplementedError(f"the derivative of a {node.op}")
