"""A statement such as "A, B, C are collinear" as the comparisons of coordinates that it stands for."""

from __future__ import annotations

from geomorbit.explain.document import Line, Math
from geomorbit.explain.telling import Telling
from geomorbit.geometry import lines
from geomorbit.geometry.base import Atom, Thing
from geomorbit.geometry.plane import Vec
from geomorbit.geometry.points import Point, Vector
from geomorbit.geometry.quantities import Quantity, Statement, comparisons
from geomorbit.geometry.wording import Name
from geomorbit.scalar.graph import Scalar

RELATIONS = {"==": "=", ">": ">", ">=": "≥", "!=": "≠"}
_MOST_NODES = 130
_SUM, _PRODUCT, _ATOM = 1, 2, 3

# Text, and how tightly it binds.
_Written = tuple[str, int]


class _TooLong(Exception):
    pass


def in_coordinates(told: Telling, atom: Atom) -> tuple[Math, list[Line]] | None:
    """The comparison in the named points' coordinates, with lines on any further letters; or None if it is long."""
    for lettered in (False, True):
        writer = _Writer(told)
        pairs = writer.give_letters() if lettered else []
        try:
            (left, _), (right, _) = writer.write(atom.left), writer.write(atom.right)
        except _TooLong:
            continue
        used = [(letters, at, words) for letters, at, words in pairs if writer.used & {at.x, at.y}]
        return told.math(f"{{}} {RELATIONS[atom.relation]} {{}}", left, right), [_meaning(told, *each) for each in used]
    return None


def _meaning(told: Telling, letters: Math, at: Vec, words: str) -> Line:
    values = [told.formulas.value(value) for part in (at.x, at.y) if (value := told.value(part)) is not None]
    return ["\t", told.math("{} = {}", letters, told.formulas.pair(*values)) if len(values) == 2 else letters, words]


def _subjects(statement: Statement) -> list[Thing]:
    return [thing for part in comparisons(statement) for thing in part.parents]


class _Writer:
    def __init__(self, told: Telling) -> None:
        self.told, self.left = told, _MOST_NODES
        self.names: dict[Scalar, str] = {}
        self.used: set[Scalar] = set()
        # Points may share a coordinate, and then it is called after one that the statement names.
        for thing in (*_subjects(told.claimed.statement), *told.claimed.things):
            if id(thing) not in told.wording.names:
                continue
            if isinstance(thing, Point | Vector):
                at = thing.at if isinstance(thing, Point) else thing.components
                self.names = {at.x: f"x({told.called(thing)})", at.y: f"y({told.called(thing)})"} | self.names
            elif isinstance(thing, Quantity):
                self.names.setdefault(thing.scalar, told.wording.fill("{0:4}", [thing]))

    def give_letters(self) -> list[tuple[Math, Vec, str]]:
        """Letters for the statement's lines and unnamed vectors. Each pair comes with what it stands for."""
        told, pairs = self.told, []
        for thing in _subjects(told.claimed.statement):
            name = told.plain.fill("{0:kind}", [thing])
            if isinstance(thing, lines.Line):
                pairs += [(thing.start, f" is a point of {name}"), (thing.direction, f" is the direction of {name}")]
            elif isinstance(thing, Vector):
                pairs.append((thing.components, f" is {name}"))
        found: list[tuple[Math, Vec, str]] = []
        for at, words in pairs:
            if at.x not in self.names or at.y not in self.names:
                x, y = (Name(letter, str(len(found) + 1)) for letter in "ξζ")
                self.names[at.x], self.names[at.y] = (x.tex, y.tex) if told.wording.tex else (x.text, y.text)
                found.append((told.formulas.pair(self.names[at.x], self.names[at.y]), at, words))
        return found

    def write(self, node: Scalar) -> _Written:
        self.left -= 1
        if self.left < 0:
            raise _TooLong
        if node.op == "const" and abs(node.data.numerator) + node.data.denominator < 10**12:
            text = self.told.formulas.value(self.told.evaluator.field.number(node.data))
            return text, _SUM if node.data < 0 else _ATOM if node.data.denominator == 1 else _PRODUCT
        if node in self.names:
            self.used.add(node)
            return self.names[node], _ATOM
        if node.op not in ("add", "sub", "mul", "div"):
            raise _TooLong
        x, y = node.args
        math = self.told.math
        if node.op == "mul" and x is y:
            return self.told.power(self._within(x, _ATOM), 2), _PRODUCT
        if (negated := _negated(node)) is not None:
            return math("−{}", self._within(negated, _PRODUCT)), _SUM
        if node.op == "add":
            return math("{} + {}", self.write(x)[0], self._within(y, _PRODUCT)), _SUM
        if node.op == "sub":
            return math("{} − {}", self.write(x)[0], self._within(y, _PRODUCT)), _SUM
        if node.op == "div":
            return math("{}/{}", self._within(x, _PRODUCT), self._within(y, _ATOM)), _PRODUCT
        for factor, other in ((x, y), (y, x)):
            if factor not in self.names and (negated := _negated(factor)) is not None:
                return math("−{}·{}", self._within(negated, _PRODUCT), self._within(other, _PRODUCT)), _SUM
        return math("{}·{}", self._within(x, _PRODUCT), self._within(y, _PRODUCT)), _PRODUCT

    def _within(self, node: Scalar, binding: int) -> str:
        text, own = self.write(node)
        return text if own >= binding else f"({text})"


def _negated(node: Scalar) -> Scalar | None:
    """The x of 0 − x or −1·x."""
    for position, each in enumerate(node.args):
        if each.op == "const" and (node.op, position, each.data) in (("sub", 0, 0), ("mul", 0, -1), ("mul", 1, -1)):
            return node.args[1 - position]
    return None
