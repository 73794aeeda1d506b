"""Between the graph and SymPy's expressions. Importing this imports SymPy, which is slow, so import it late."""

from __future__ import annotations

import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import reduce
from typing import Any

import sympy

from geomorbit.scalar import graph
from geomorbit.scalar.graph import ONE, Scalar

_FUNCTIONS: Mapping[Any, Callable[[Scalar], Scalar]] = {
    sympy.sin: graph.sin,
    sympy.cos: graph.cos,
    sympy.log: graph.log,
    sympy.Abs: abs,
    sympy.atan: lambda x: graph.atan2(x, ONE),
    sympy.asin: lambda x: graph.atan2(x, graph.sqrt(1 - x * x)),
    sympy.asinh: lambda x: graph.log(x + graph.hypot(x, ONE)),
}


def from_sympy(expression: Any, known: Mapping[Any, Scalar]) -> Scalar:
    """The node for an expression, given those of its symbols. What the graph lacks raises NotImplementedError."""
    nodes = {sympy.pi: graph.PI, **known}

    def node(part: Any) -> Scalar:
        if part not in nodes:
            nodes[part] = build(part)
        return nodes[part]

    def build(part: Any) -> Scalar:
        if part.is_Rational:
            return graph.constant(Fraction(int(part.p), int(part.q)))
        if part.is_Add or part.is_Mul:
            return reduce(operator.add if part.is_Add else operator.mul, map(node, part.args))
        if part.is_Pow and part.exp.is_Rational and part.exp.q <= 2:
            return (node(part.base) if part.exp.q == 1 else graph.sqrt(node(part.base))) ** int(part.exp.p)
        if part.func in _FUNCTIONS:
            return _FUNCTIONS[part.func](node(part.args[0]))
        raise NotImplementedError(str(part.func))

    return node(expression)
