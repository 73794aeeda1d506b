"""A slice of the scalar graph as a flat list of instructions, which any number system can run."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from geomorbit.errors import GeometryError
from geomorbit.scalar.graph import Param, Scalar, ancestry

MAX_NODES = 2_000_000
_KEEP_ALL_BELOW = 5000

T = TypeVar("T")


class Instruction(NamedTuple):
    """An operation on the results of earlier instructions.

    `data` is a const's Fraction, an input's position, a root's (index, count), or a limit's body. That body is a
    Program with one output, whose inputs are the vanishing step and then the limit's own arguments.
    """

    op: str
    args: tuple[int, ...]
    data: Any


class Program:
    """The instructions that compute `outputs`, with repeated work merged.

    The inputs are the parameters met, in `params`, each after those that its bounds depend on.
    """

    def __init__(self, outputs: Iterable[Scalar] = (), inputs: Sequence[Scalar] = ()) -> None:
        self.code: list[Instruction] = []
        self.nodes: list[Scalar] = []
        self.params: list[Param] = []
        self.slot: dict[Scalar, int] = {}
        self._known: dict[tuple[str, tuple[int, ...], Any], int] = {}
        for position, node in enumerate(inputs):
            self._emit(node, "input", (), position)
        self.outputs = [self.add(node) for node in outputs]

    def add(self, output: Scalar) -> int:
        """Extend the program to compute one more node, and return its slot."""
        slot = self.slot
        stack = [output]
        while stack:
            node = stack[-1]
            if node in slot:
                stack.pop()
                continue
            op, needs, data = node.op, node.args, node.data
            if isinstance(node, Param):
                needs = node.bounds
            elif op == "limit":
                needs = _captured(node)
            missing = [need for need in needs if need not in slot]
            if missing:
                stack += reversed(missing)
                continue
            if isinstance(node, Param):
                op, needs, data = "input", (), len(self.params)
                self.params.append(node)
            elif op == "limit":
                data = Program(node.args, inputs=(data, *needs))
            args = tuple([slot[need] for need in needs])
            if (op == "mul" or op == "add") and args[0] > args[1]:
                args = (args[1], args[0])
            self._emit(node, op, args, data)
            stack.pop()
        if len(self.code) > MAX_NODES:
            raise GeometryError(
                f"this needs more than {MAX_NODES:,} arithmetic operations, which is the limit. Split the construction."
            )
        return slot[output]

    def _emit(self, node: Scalar, op: str, args: tuple[int, ...], data: Any) -> None:
        key = (op, args, data.as_integer_ratio() if op == "const" else data)
        index = self._known.get(key)
        if index is None:
            index = self._known[key] = len(self.code)
            self.code.append(Instruction(op, args, data))
            self.nodes.append(node)
        self.slot[node] = index

    def needed_by(self, slots: Iterable[int]) -> list[int]:
        """The slots that these depend on, themselves included, in running order."""
        needed = set(slots)
        for index in range(max(needed, default=-1), -1, -1):
            if index in needed:
                needed.update(self.code[index].args)
        return sorted(needed)

    def run(
        self,
        system: Mapping[str, Callable[..., T]],
        inputs: Sequence[T] | Callable[[int, list[T]], T],
        keep: Iterable[int] = (),
    ) -> list[T]:
        """Every slot's value in a number system, which maps each operation's name to a function.

        An operation with data gets it as its first argument. `inputs` may be a function of an input's position and
        the values so far. A long program keeps only its outputs, its inputs, their bounds, and the slots in `keep`.
        """
        values: list[Any] = []
        expiring = self._expiring(keep) if len(self.code) > _KEEP_ALL_BELOW else None
        for op, args, data in self.code:
            if data is None:
                if len(args) == 2:
                    values.append(system[op](values[args[0]], values[args[1]]))
                else:
                    values.append(system[op](*[values[index] for index in args]))
            elif op == "input":
                values.append(inputs(data, values) if callable(inputs) else inputs[data])
            else:
                values.append(system[op](data, *[values[index] for index in args]))
            if expiring:
                for index in expiring.get(len(values) - 1, ()):
                    values[index] = None
        return values

    def _expiring(self, keep: Iterable[int]) -> dict[int, list[int]]:
        last_use = {argument: index for index, instruction in enumerate(self.code) for argument in instruction.args}
        kept = {*keep, *self.outputs, *(self.slot[node] for param in self.params for node in (param, *param.bounds))}
        expiring: dict[int, list[int]] = {}
        for argument, index in last_use.items():
            if argument not in kept:
                expiring.setdefault(index, []).append(argument)
        return expiring


def _captured(limit: Scalar) -> tuple[Scalar, ...]:
    """The nodes that a limit's body takes from outside: those that stand still while its step vanishes."""
    moving = {limit.data}
    captured: dict[Scalar, None] = {}
    for node in ancestry(limit.args):
        if any(argument in moving for argument in node.args):
            moving.add(node)
            captured.update((argument, None) for argument in node.args if argument not in moving)
    return tuple(captured) if limit.args[0] in moving else limit.args
