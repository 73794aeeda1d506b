"""What checking gives: a verdict for each claim, and a report of them all."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Literal

Verdict = Literal["proved", "disproved", "conditional", "undecided"]
VERDICTS: tuple[Verdict, ...] = ("proved", "disproved", "conditional", "undecided")


@dataclass(frozen=True)
class Counterexample:
    """A configuration in which a claim fails. The floats are rounded from the exact values that were certified."""

    # Each free object, by name: a number, a point's [x, y], or a conic's measures.
    values: dict[str, Any]
    # The two sides of the comparison that fails.
    left: float
    right: float
    certified_by: Literal["interval arithmetic", "exact arithmetic"]
    # The free parameters, by their place in `Construction.parameters()`, for drawing the configuration.
    parameters: dict[int, float] = field(default_factory=dict, repr=False)

    def as_json(self) -> dict[str, Any]:
        return {"values": self.values, "left": self.left, "right": self.right, "certified_by": self.certified_by}


@dataclass(frozen=True)
class Result:
    """The verdict on one claim.

    `conditions` are the degenerate cases left out of a proof, what a conditional proof rests on, or what a disproved
    claim needs in order to hold as drawn. `reason` says why a claim is undecided, or gives a hint.
    """

    construction: str
    name: str
    statement: str
    verdict: Verdict
    expected: Verdict = "proved"
    as_drawn: bool = False
    source: str | None = None
    tex: str = ""
    file: str | None = None
    line: int | None = None
    free: tuple[str, ...] = ()
    conditions: tuple[str, ...] = ()
    counterexample: Counterexample | None = None
    reason: str | None = None
    samples: int = 0
    seconds: float = 0.0

    def __str__(self) -> str:
        from geomorbit.reporting import result_text

        return result_text(self)

    @property
    def passed(self) -> bool:
        return self.verdict == self.expected or (
            self.as_drawn and self.expected == "proved" and self.verdict == "conditional"
        )

    def as_json(self) -> dict[str, Any]:
        return {
            "file": self.file,
            "line": self.line,
            "construction": self.construction,
            "name": self.name,
            "source": self.source,
            "statement": self.statement,
            "verdict": self.verdict,
            "expected": self.expected,
            "passed": self.passed,
            "free": list(self.free),
            "conditions": list(self.conditions),
            "counterexample": self.counterexample and self.counterexample.as_json(),
            "reason": self.reason,
            "samples": self.samples,
            "seconds": round(self.seconds, 6),
        }


class Report(tuple[Result, ...]):
    """The results of a construction's claims, in order. It is true when every claim passed."""

    def __new__(cls, results: Iterable[Result] = ()) -> Report:
        return super().__new__(cls, results)

    @property
    def passed(self) -> bool:
        return all(result.passed for result in self)

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        from geomorbit.reporting import report_text

        return report_text(self)

    def _repr_html_(self) -> str:
        from geomorbit.reporting import report_html

        return report_html(self)
