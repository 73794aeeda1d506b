"""Results for people, as text and as HTML, and for programs, as JSON."""

from __future__ import annotations

import json
import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from html import escape
from typing import TYPE_CHECKING, Any

from geomorbit.errors import GeomorbitError, place
from geomorbit.results import VERDICTS, Counterexample, Result, Verdict

if TYPE_CHECKING:
    from geomorbit.typeset import Typesetter

_COLUMN = 13
# From Okabe and Ito's palette, and readable on a light page or a dark one.
_COLORS = {"proved": "#009e73", "conditional": "#2b8fd0", "disproved": "#d55e00", "undecided": "#888888"}


@dataclass
class Totals:
    """A running count of verdicts."""

    verdicts: Counter[Verdict] = field(default_factory=Counter)
    failed: int = 0

    @staticmethod
    def of(results: Iterable[Result]) -> Totals:
        totals = Totals()
        for result in results:
            totals.add(result)
        return totals

    def add(self, result: Result) -> None:
        self.verdicts[result.verdict] += 1
        self.failed += not result.passed

    def __str__(self) -> str:
        claims = self.verdicts.total()
        if not claims:
            return "No claims."
        verdicts = ", ".join(f"{self.verdicts[verdict]} {verdict}" for verdict in VERDICTS if self.verdicts[verdict])
        return f"{counted(claims, 'claim')}: {verdicts}. {claims - self.failed} passed, {self.failed} failed."


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def details(result: Result) -> Iterator[tuple[str, str]]:
    """What there is to say beyond the verdict and the statement, as (heading, text)."""
    if not result.passed:
        at = f", at {place(result.file, result.line)}" if result.file else ""
        yield "FAILED", f"expected {result.expected}{at}"
    elif result.expected != "proved":
        yield "expected", result.expected
    if result.free:
        yield "free", ", ".join(result.free)
    if result.conditions:
        yield "provided" if result.verdict == "proved" else "conditions", "; ".join(result.conditions)
    if example := result.counterexample:
        if example.values:
            yield "counterexample", "; ".join(_assignment(name, value) for name, value in example.values.items())
        yield "sides", f"{_sides(example)} (certified by {example.certified_by})"
    if result.reason:
        yield "note" if result.verdict in ("proved", "disproved") else "reason", result.reason
    if result.verdict == "undecided":
        yield "samples", f"{result.samples} agree" if result.samples else "none"


def own_name(result: Result) -> str | None:
    """A claim's name, unless it only repeats something else that is shown."""
    return None if result.name in (result.statement, result.construction, result.source) else result.name


def _assignment(name: str, value: object) -> str:
    return f"{name}: {_value(value)}" if isinstance(value, dict) else f"{name} = {_value(value)}"


def _value(value: object) -> str:
    if isinstance(value, dict):
        return ", ".join(_assignment(name, part) for name, part in value.items())
    if isinstance(value, list | tuple):
        return f"({', '.join(map(_value, value))})"
    return f"{value + 0.0:.10g}" if isinstance(value, float) else str(value)


def _sides(example: Counterexample) -> str:
    """Both sides, with enough digits to tell them apart."""
    digits = next((n for n in (6, 10, 14, 17) if f"{example.left:.{n}g}" != f"{example.right:.{n}g}"), 6)
    return f"left {example.left + 0.0:.{digits}g}, right {example.right + 0.0:.{digits}g}"


def result_text(result: Result) -> str:
    name = own_name(result)
    heading = ": ".join(part for part in (name, result.statement) if part) or result.name
    lines = [heading + (f"  [{result.source}]" if result.source else "")]
    lines += [f"{label}: {text}" for label, text in details(result)]
    return result.verdict.ljust(_COLUMN) + "\n".join(lines).replace("\n", "\n" + " " * (_COLUMN + 2))


def report_text(results: Sequence[Result]) -> str:
    return "\n".join([*map(result_text, results), str(Totals.of(results))])


def results_table(results: Iterable[Result], typesetter: Typesetter) -> str:
    """An HTML table of results. The page must also hold `typesetter.definitions()`."""
    cell = '<td style="text-align:left;vertical-align:baseline;padding:0.4em 0.7em">{}</td>'.format
    head = "".join(
        f'<th style="text-align:left;padding:0.4em 0.7em">{title}</th>' for title in ("Verdict", "Claim", "Details")
    )
    rows = []
    for result in results:
        about = "".join(
            f"<div><small>{escape(text)}</small></div>" for text in (own_name(result), result.source) if text
        )
        notes = "<br>".join(f"<b>{label}:</b> {escape(text)}" for label, text in details(result))
        verdict = f'<b style="color:{_COLORS[result.verdict]}">{result.verdict}</b>'
        claim = f'<div style="margin-bottom:0.3em">{typesetter.math(result.tex, result.statement)}</div>{about}'
        rows.append(f"<tr>{cell(verdict)}{cell(claim)}{cell(f'<small>{notes}</small>')}</tr>")
    # The classes keep a notebook's MathJax away from dollar signs in the user's text.
    table = '<table class="geomorbit-results tex2jax_ignore mathjax_ignore">'
    return f"{table}<thead><tr>{head}</tr></thead><tbody>{''.join(rows)}</tbody></table>"


def report_html(results: Sequence[Result]) -> str:
    from geomorbit.typeset import Typesetter

    typesetter = Typesetter()
    table = results_table(results, typesetter) if len(results) else ""
    return f"<div>{typesetter.definitions()}{table}<p>{Totals.of(results)}</p></div>"


def error_json(error: GeomorbitError) -> dict[str, Any]:
    return {"file": error.file, "line": error.line, "message": error.message}


def strict_json(value: object) -> str:
    """JSON in ASCII, with null for the infinities and NaN that JSON lacks."""
    return json.dumps(_finite(value), allow_nan=False)


def _finite(value: object) -> object:
    if isinstance(value, dict):
        return {key: _finite(part) for key, part in value.items()}
    if isinstance(value, list | tuple):
        return [_finite(part) for part in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
