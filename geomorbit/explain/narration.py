"""A proof told in order, section by section."""

from __future__ import annotations

from collections.abc import Sequence

from geomorbit.explain import cases, closing, setting
from geomorbit.explain.document import Section
from geomorbit.explain.record import Walk
from geomorbit.explain.telling import Telling
from geomorbit.geometry.wording import Wording

_SECTIONS = {
    "Frame": setting.frame,
    "Parameters": setting.parameters,
    "Coordinates": setting.coordinates,
    "Signs": cases.signs,
    "Cases": cases.cases,
    "Limit": closing.limits,
    "Conclusion": closing.conclusion,
    "Special positions": cases.special_positions,
}


def tell(walks: Sequence[Walk], wording: Wording, complete: bool) -> list[Section]:
    """The sections that explain a proof. One that is not `complete` is of the drawn case alone."""
    told = Telling(walks, wording, complete)
    for _ in ("to find the factors that repeat", "to name them"):
        told.formulas.start_again()
        sections = [Section(name, [*write(told), *told.formulas.definitions()]) for name, write in _SECTIONS.items()]
    return [section for section in sections if section.lines]
