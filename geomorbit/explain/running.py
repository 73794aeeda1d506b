"""Explaining claims in workers that can be killed, and putting the explanations together."""

from __future__ import annotations

import importlib
import math
import time
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from geomorbit.check.problem import Problem
from geomorbit.errors import GeomorbitError, place
from geomorbit.explain.document import Line, Math, Section, claim_latex, claim_text, latex_document, latex_heading
from geomorbit.explain.positions import wording_for
from geomorbit.explain.record import Proof, Recorder
from geomorbit.explain.script import script_part, whole_script
from geomorbit.explain.steps import printable
from geomorbit.reporting import counted, details, own_name
from geomorbit.results import Result
from geomorbit.running import LONGEST_SECONDS, ClaimOf, cut_short, placed
from geomorbit.workers import Pool, Stopped

Form = Literal["text", "latex", "script"]
FORMS: tuple[Form, ...] = ("text", "latex", "script")

_MOST_NAMES = 12
_VERDICTS = {
    "proved": "Proved",
    "conditional": "Conditional: proved for figures like the drawn one",
    "disproved": "Disproved",
    "undecided": "Undecided",
}


class Explanation(NamedTuple):
    """A claim's verdict, and its part of the text, the document or the script."""

    result: Result
    part: str


def chosen(claims: Sequence[ClaimOf], wanted: str) -> list[ClaimOf]:
    """The claims with this name, source or statement; or else those with this number in their construction."""

    def names(task: ClaimOf) -> list[str]:
        if task.entry.is_problem:
            return [task.entry.title]
        construction = task.entry.build()
        claim = construction.claims[task.number]
        return [name for name in (claim.name, claim.source, construction.wording().describe(claim.statement)) if name]

    def number(task: ClaimOf) -> int:
        return problems[task.entry] if task.entry.is_problem else task.number + 1

    problems, counts = {}, dict[str, int]()
    for entry in (task.entry for task in claims if task.entry.is_problem):
        problems[entry] = counts[entry.file] = counts.get(entry.file, 0) + 1
    found = [task for task in claims if wanted in names(task)] or [t for t in claims if str(number(t)) == wanted]
    if found:
        return found
    listed = "".join(f"\n  {number(task)}: {printable(names(task)[0])}" for task in claims[:_MOST_NAMES])
    more = f"\n  and {len(claims) - _MOST_NAMES} more" * (len(claims) > _MOST_NAMES)
    advice = f" Give a number or a name:{listed}{more}" if claims else " There are no claims."
    raise GeomorbitError(f"no claim has the name or number {wanted!r}.{advice}")


def explain_claims(
    claims: Sequence[ClaimOf], form: Form, *, timeout: float, seed: int, jobs: int
) -> Generator[tuple[ClaimOf, Explanation | GeomorbitError], None, None]:
    """Each claim with its explanation or its error, in order. The time limit covers the proof and its writing."""
    # Imported before the fork, so that no claim's time is spent on it.
    from geomorbit.check import check_claim

    for module in ("numpy.random", *["geomorbit.explain.narration"] * (form != "script")):
        importlib.import_module(module)

    def work(position: int, provisional: Callable[[Result], None]) -> Explanation:
        task, recorder, start = claims[position], Recorder(), time.perf_counter()
        construction = task.entry.build()
        left = min(max(timeout - (time.perf_counter() - start), 0.0), LONGEST_SECONDS)
        claim = construction.claims[task.number]
        result = check_claim(construction, claim, seed=seed, timeout=left, provisional=provisional, on_cell=recorder)
        provisional(result)
        claimed = Problem(claim.statement, [each.statement for each in construction.assumptions])
        complete = result.verdict == "proved"
        walks = recorder.walks(claimed, complete) if complete or result.verdict == "conditional" else []
        for walk in walks:
            walk.search.evaluator.field.budget = math.inf
        proof = Proof(claimed, walks, wording_for(walks[0].search, construction.wording()), complete) if walks else None
        return Explanation(result, _part(position, task, result, form, proof))

    pool: Pool[int, Result | Explanation] = Pool(work, range(len(claims)), jobs=jobs, timeout=timeout)
    with pool:
        for position, (task, outcome) in enumerate(zip(claims, pool.run(), strict=True)):
            if isinstance(outcome, GeomorbitError):
                yield task, placed(outcome, task.entry, task.number)
            elif isinstance(outcome, Stopped):
                result = cut_short(task, outcome)  # type: ignore[arg-type]
                yield task, Explanation(result, _part(position, task, result, form))
            else:
                assert isinstance(outcome, Explanation)
                yield task, outcome


def _part(position: int, task: ClaimOf, result: Result, form: Form, proof: Proof | None = None) -> str:
    label = "Goal" if task.entry.is_problem else f"Claim {task.number + 1}"
    label += f", {result.name}" * (own_name(result) is not None)
    source = f"  [{result.source}]" if result.source else ""
    if form == "script":
        title = f"{result.construction}. {label}: {result.statement}{source}"
        return script_part(position + 1, title, result, proof)
    sections = [Section(_VERDICTS[result.verdict], _verdict(result))]
    if proof is not None:
        from geomorbit.explain.narration import tell

        sections += tell(proof._replace(wording=proof.wording.in_tex()) if form == "latex" else proof)
    elif result.verdict in ("proved", "conditional"):
        sections.append(Section("Proof", [["It was not written out." + " Give it more time." * bool(result.reason)]]))
    if form == "latex":
        return claim_latex([f"{label}: ", Math(result.tex), source], sections)
    return claim_text([f"{label}: {result.statement}{source}"], sections)


def _verdict(result: Result) -> list[Line]:
    said = dict(details(result))
    lines = [f"FAILED: {said['FAILED']}"] if "FAILED" in said else []
    if result.verdict == "disproved":
        lines.append(
            f"It fails where {said['counterexample']}." if "counterexample" in said else "The figure is fixed."
        )
        lines += [f"The two sides there: {said['sides']}."] if "sides" in said else []
        if result.conditions:
            needs = said["conditions"].removeprefix("it holds ")
            lines.append(f"It is true of figures like the drawn one. It holds {needs}.")
    elif result.verdict == "undecided":
        lines.append("No proof and no counterexample was found.")
        if result.samples and "sample" not in (result.reason or ""):
            lines.append(f"The claim holds in {counted(result.samples, 'sample')}, which proves nothing.")
    else:
        lines += [f"Free: {said['free']}."] if result.free else []
        lines += [f"Provided that {'; '.join(result.conditions)}."] if result.conditions else []
    lines += [f"{result.reason[0].upper()}{result.reason[1:]}."] if result.reason else []
    return [[line] for line in lines]


def assemble(explained: Iterable[tuple[ClaimOf, Explanation]], form: Form) -> Iterator[str]:
    """The whole output: text in pieces as they come, or else one document or script."""
    if form == "script":
        yield whole_script([explanation.part for _, explanation in explained])
        return
    blocks, current = [], None
    for (entry, _), explanation in explained:
        if form == "latex":
            blocks += [latex_heading(entry.title)] * (entry is not current) + [explanation.part]
        else:
            where = f"  ({place(entry.file, entry.line)})" * bool(entry.file)
            heading = f"{printable(entry.title + where)}\n\n" * (entry is not current)
            yield "\n" * (current is not None) + heading + explanation.part + "\n"
        current = entry
    if form == "latex":
        yield latex_document(blocks)
    elif current is None:
        yield "No claims.\n"
