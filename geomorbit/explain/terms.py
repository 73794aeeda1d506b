"""A claim's arithmetic in one frame, with the zeros and ones of that frame folded away."""

from __future__ import annotations

import operator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from geomorbit.scalar.program import Program

ARITHMETIC = {"add": operator.add, "sub": operator.sub, "mul": operator.mul, "div": operator.truediv}
# The steps whose values a script is handed.
HANDED = ("abs", "sqrt", "hypot", "atan2", "log", "root", "turn")
_FOLDED_BITS = 256


class NotReplayable(Exception):
    """The message says why not."""


@dataclass(eq=False)
class Term:
    """An operation of the scalar graph, or "neg", "square", or "turn" for a cosine and sine together.

    `source` is its slot, after its limit's if it is in one; a turn has its angle's. A limit's `data` is its body's
    last term, and its `args` are what stands still in that body.
    """

    op: str
    args: tuple[Term, ...] = ()
    data: Any = None
    source: tuple[int, ...] = ()
    moves: bool = False

    def equals(self, number: int) -> bool:
        return self.op == "const" and self.data == number


def _constant(value: Fraction | int) -> Term:
    return Term("const", data=Fraction(value))


class Terms:
    """The terms of a program's slots. A limit's body has `Terms` of its own, in `bodies`."""

    def __init__(self, program: Program, inputs: list[Term] | None = None, within: tuple[int, ...] = ()) -> None:
        self.program, self._inputs, self._within = program, inputs, within
        self.of: dict[int, Term] = {}
        # The square of a root or a size, which needs no sign.
        self.squares: dict[int, Term] = {}
        self.bodies: dict[int, Terms] = {}
        self._turns: dict[int, Term] = {}

    def add(self, slots: list[int]) -> list[Term]:
        for slot in self.program.needed_by(slots):
            if slot not in self.of:
                self.of[slot] = self._term(slot)
        return [self.of[slot] for slot in slots]

    def _term(self, slot: int) -> Term:
        op, slots, data = self.program.code[slot]
        args = [self.of[each] for each in slots]
        if op == "mul" and slots[0] == slots[1]:
            return self.squares.setdefault(slots[0], _square(args[0]))
        if op in ARITHMETIC:
            return _arithmetic(op, *args)
        match op:
            case "const" | "pi":
                return Term(op, data=data)
            case "input":
                return Term("param", data=self.program.params[data]) if self._inputs is None else self._inputs[data]
            case "cos" | "sin" if args[0].equals(0):
                return _constant(op == "cos")
            case "cos" | "sin":
                return _made(op, self._turns.setdefault(slots[0], self._handed("turn", args, slots[0])))
            case "abs" if args[0].op == "const":
                return _constant(abs(args[0].data))
            case "limit":
                body = self.bodies[slot] = Terms(data, [Term("step", moves=True), *args], (slot,))
                return Term(op, tuple(args), body.add(data.outputs)[0], (slot,))
        if op not in HANDED:
            raise NotReplayable(f"it uses the operation {op}")
        return self._handed(op, args, slot)

    def _handed(self, op: str, args: list[Term], slot: int) -> Term:
        return Term(op, tuple(args), None, (*self._within, slot), any(arg.moves for arg in args))


def _made(op: str, *args: Term) -> Term:
    return Term(op, args, moves=any(arg.moves for arg in args))


def _square(x: Term) -> Term:
    if x.op == "sqrt":
        return x.args[0]
    if x.op == "hypot":
        return _arithmetic("add", *(_plain_square(arg) for arg in x.args))
    return _plain_square(x.args[0] if x.op == "abs" else x)


def _plain_square(x: Term) -> Term:
    return _arithmetic("mul", x, x) if x.op == "const" else _made("square", x)


def _negated(x: Term) -> Term:
    return x.args[0] if x.op == "neg" else _constant(-x.data) if x.op == "const" else _made("neg", x)


def _arithmetic(op: str, x: Term, y: Term) -> Term:
    if op == "div" and y.equals(0):
        raise NotReplayable("one of its steps divides by zero")
    if all(t.op == "const" and max(abs(t.data.numerator), t.data.denominator) < 2**_FOLDED_BITS for t in (x, y)):
        return _constant(ARITHMETIC[op](x.data, y.data))
    if op in ("add", "sub"):
        if x.equals(0) or y.equals(0):
            return x if y.equals(0) else y if op == "add" else _negated(y)
        if y.op == "neg":
            return _made("sub" if op == "add" else "add", x, y.args[0])
    elif x.equals(0) or y.equals(1):
        return x
    elif op == "mul" and (y.equals(0) or x.equals(1)):
        return y
    return _made(op, y, x) if op == "mul" and y.op == "const" else _made(op, x, y)
