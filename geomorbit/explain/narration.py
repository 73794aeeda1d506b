"""A proof told in order, section by section."""

from __future__ import annotations

from geomorbit.explain import calculus, cases, closing, setting
from geomorbit.explain.document import Section
from geomorbit.explain.natural import NeedsHalfAngle
from geomorbit.explain.record import Proof
from geomorbit.explain.telling import Telling

_SECTIONS = {
    "Frame": setting.frame,
    "Parameters": setting.parameters,
    "Coordinates": setting.coordinates,
    "Signs": cases.signs,
    "Cases": cases.cases,
    "Calculus": calculus.rates_and_integrals,
    "Limit": calculus.limits,
    "Conclusion": closing.conclusion,
    "Special positions": cases.special_positions,
}


def tell(proof: Proof) -> list[Section]:
    """The sections that explain a proof."""
    try:
        return _sections(Telling(proof, plain_roots=True))
    except NeedsHalfAngle:
        return _sections(Telling(proof, plain_roots=False))


def _sections(told: Telling) -> list[Section]:
    for _ in ("to find the factors that repeat", "to name them"):
        told.formulas.start_again()
        sections = [Section(name, [*write(told), *told.formulas.definitions()]) for name, write in _SECTIONS.items()]
    return [section for section in sections if section.lines]
