"""The claims of every file under constructions/, loaded once for the tests that run over them all."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

import geomorbit

CATALOGUE = Path(__file__).parents[1] / "constructions"
FILES = sorted(path.relative_to(CATALOGUE).as_posix() for path in CATALOGUE.rglob("[!_]*.py"))


class Listed(NamedTuple):
    """A claim, with its place in its construction counted from 0."""

    file: str
    construction: geomorbit.Construction
    number: int

    @property
    def claim(self):
        return self.construction.claims[self.number]

    def __str__(self):
        return f"{self.file.removesuffix('.py')}-{self.number + 1}"


@cache
def constructions_in(file):
    return geomorbit.load(CATALOGUE / file)


@cache
def all_claims():
    """A file that does not load is left out here, so that it fails its own test and not the collection of all."""
    found = []
    for file in FILES:
        try:
            constructions = constructions_in(file)
        except geomorbit.GeomorbitError:
            continue
        found += [Listed(file, each, number) for each in constructions for number in range(len(each.claims))]
    return found


def is_false_as_drawn(atom):
    """Whether an equation's drawn sides differ by far more than rounding. The checker has no part in this."""
    left, right = atom.left.value, atom.right.value
    return atom.relation == "==" and abs(left - right) > max(1e-6 * (abs(left) + abs(right)), 1e-9)


def is_unmet_as_drawn(atom):
    """Whether the figure belies a strict inequality: the side said to be greater is not, by more than rounding."""
    left, right = atom.left.value, atom.right.value
    return atom.relation == ">" and left - right <= 1e-13 * (abs(left) + abs(right))
