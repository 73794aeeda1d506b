"""Forms of an equation that are cheaper to check exactly than the one written."""

from __future__ import annotations

from geomorbit.check.exact import Evaluator
from geomorbit.check.field import Element
from geomorbit.geometry.base import Atom
from geomorbit.scalar.graph import Param, Scalar

_LARGE_PRODUCT = 20_000


def squared_where_safe(atom: Atom) -> Atom:
    """The same comparison between squares, if both sides are products of things that are never negative."""
    left, right = _square(atom.left, 0), _square(atom.right, 0)
    return atom if left is None or right is None else Atom(atom.relation, left, right)


def _square(node: Scalar, depth: int) -> Scalar | None:
    if node.op in ("hypot", "sqrt", "abs") or (node.op == "const" and node.data > 0):
        return node * node
    if (node.op == "mul" and node.args[0] is node.args[1]) or (isinstance(node, Param) and node.role == "length"):
        return node * node
    if node.op not in ("mul", "div") or depth > 8:
        return None
    first, second = (_square(argument, depth + 1) for argument in node.args)
    return None if first is None or second is None else first * second if node.op == "mul" else first / second


def exact_sides(atom: Atom, evaluator: Evaluator) -> tuple[Element, Element]:
    """The two sides. A large equation ab = cd is first tried as a/c = d/b, where much cancels if it is true."""
    if atom.relation == "==" and atom.left.op == atom.right.op == "mul":
        code, slot = evaluator.program.code, evaluator.program.add
        if all(len(set(code[slot(side)].args)) == 2 for side in (atom.left, atom.right)):
            a, b, c, d = (evaluator.value(factor) for factor in (*atom.left.args, *atom.right.args))
            if len(a.num) * len(b.num) > _LARGE_PRODUCT and not any(x.has_roots or x.is_zero for x in (a, b, c, d)):
                first, second = a / c, d / b
                if first.same_as(second):
                    return first, second
    return evaluator.value(atom.left), evaluator.value(atom.right)
