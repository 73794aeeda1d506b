"""From a claim to its verdict: sample, certify what fails, and prove what does not."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from geomorbit.check import reasons
from geomorbit.check.certify import Configuration, Enclosures, Failure, certify, configuration_near
from geomorbit.check.conditions import plain_conditions
from geomorbit.check.degenerate import degenerate_cases, worth_sifting
from geomorbit.check.generalise import GENERAL_EFFORT, general_form
from geomorbit.check.problem import Problem
from geomorbit.check.prover import DRAWN_ONLY, CellListener, Effort, Outcome, Prover
from geomorbit.check.sampling import NEIGHBOURS, Samples, sample, suspects, ties
from geomorbit.check.sign_words import signs_relied_on
from geomorbit.errors import GeomorbitError, InternalError
from geomorbit.results import Result

if TYPE_CHECKING:
    from geomorbit.construction import Claim, Construction

_MOST_CELLS = 20_000
# A claim made only of the drawn figure gets this much more effort towards a full proof.
_AS_DRAWN = Effort(cells=256, solver_seconds=0.15, work=1e7)
_SUSPECTS_TRIED = 6


def unchecked(construction: Construction, claim: Claim, reason: str) -> Result:
    """An undecided result, with no work done."""
    return _Check(construction, claim).result(reason=reason)


def check_claim(
    construction: Construction,
    claim: Claim,
    *,
    seed: int = 0,
    timeout: float = 60.0,
    provisional: Callable[[Result], None] | None = None,
    on_cell: CellListener = lambda search, keep, holds: None,
) -> Result:
    """Check one claim in this process. `provisional` gets the best verdict so far before each slow stage.

    The timeout only paces z3 here; to enforce it, run this in a process that can be killed.
    """
    try:
        return _Check(construction, claim, provisional).run(seed, timeout, on_cell)
    except GeomorbitError as error:
        if error.line is None:
            error.file, error.line = claim.file, claim.line
        raise


class _Check:
    def __init__(
        self, construction: Construction, claim: Claim, provisional: Callable[[Result], None] | None = None
    ) -> None:
        self.started = time.perf_counter()
        self.construction, self.claim, self.provisional = construction, claim, provisional
        self.wording = construction.wording()
        statement = self.wording.describe(claim.statement)
        self.blank = Result(
            construction=construction.title,
            name=claim.name or statement,
            statement=statement,
            tex=self.wording.in_tex().describe(claim.statement),
            verdict="undecided",
            expected=claim.expect,
            as_drawn=claim.as_drawn,
            source=claim.source,
            file=claim.file,
            line=claim.line,
        )
        self.failure: Failure | None = None

    def result(self, **found: object) -> Result:
        return replace(self.blank, seconds=time.perf_counter() - self.started, **found)  # type: ignore[arg-type]

    def announce(self, make: Callable[[], Result]) -> None:
        if self.provisional is not None:
            self.provisional(make())

    def run(self, seed: int, timeout: float, on_cell: CellListener) -> Result:
        claim, self.on_cell = self.claim, on_cell
        self.deadline = time.monotonic() + timeout
        problem = self.problem = Problem(claim.statement, [each.statement for each in self.construction.assumptions])
        samples = self.samples = sample(problem, seed)
        self._require_a_configuration(samples)
        free = tuple(self.wording.describe(thing) for thing in problem.free)
        self.blank = replace(self.blank, samples=samples.count, free=free)
        self.announce(self.result)

        suspected = suspects(problem, samples)
        nearby = [column for column in suspected if column <= NEIGHBOURS]
        fails_nearby = 0 in nearby or len(nearby) > 0.9 * samples.admissible[1 : NEIGHBOURS + 1].sum()
        if fails_nearby or not claim.as_drawn:
            self._certify_one(nearby if claim.as_drawn else suspected) or self._certify_drawn()
        if self.failure is None and problem.is_strict and not claim.as_drawn:
            any(self._refutes(configuration_near(problem, values, 15)) for values in ties(problem, seed))
        if self.failure is not None:
            return self._disproved(holds_nearby=not nearby and bool(samples.admissible[0]))

        effort = Effort(_MOST_CELLS, timeout) if not claim.as_drawn else DRAWN_ONLY if len(suspected) > 8 else _AS_DRAWN
        general = general_form(problem, seed) if not suspected else None
        outcome = Prover(general, GENERAL_EFFORT, deadline=self.deadline, on_cell=on_cell).prove() if general else None
        if outcome is None or not outcome.proved:
            outcome = self._prove(effort, self._refutes if not claim.as_drawn else lambda _: False)
        if outcome.proved:
            if self._seems_to_fail(suspected):
                raise InternalError("the exact check proved a claim that fails on a sample. Please report this.")
            return self._proved()
        if self.failure is None and (outcome.choices is None or not claim.as_drawn):
            columns = nearby if claim.as_drawn else suspected
            self._certify_one(columns) or self._certify_neighbours(infinite=outcome.diverges)
        if self.failure is not None:
            return self._disproved(holds_nearby=outcome.choices is not None, outcome=outcome)
        if self._is_conditional(outcome):
            return self._conditional(outcome, search=True)
        return self.result(reason=reasons.undecided(outcome, samples.count, self._seems_to_fail(suspected)))

    def _prove(self, effort: Effort, refutes: Callable[[Configuration], bool] = lambda _: False) -> Outcome:
        def on_drawn(outcome: Outcome) -> None:
            if effort is not DRAWN_ONLY and self._is_conditional(outcome):
                self.announce(lambda: self._conditional(outcome, search=False))

        roomy = self.samples.count >= 10
        return Prover(self.problem, effort, refutes, on_drawn, roomy, self.deadline, on_cell=self.on_cell).prove()

    def _proved(self) -> Result:
        cases = partial(degenerate_cases, self.problem, self.wording)
        if not worth_sifting(self.problem):
            return self.result(verdict="proved", conditions=cases())
        self.announce(lambda: self.result(verdict="proved", conditions=cases()))
        return self.result(verdict="proved", conditions=cases(sift=True))

    def _is_conditional(self, outcome: Outcome) -> bool:
        if outcome.choices is None or not self._drawn_is_admissible():
            return False
        strict = outcome.generic_only and self.problem.is_strict
        return self.claim.as_drawn or not (
            outcome.circular or strict or not (outcome.choices or outcome.generic_only or outcome.crossings_only)
        )

    def _drawn_is_admissible(self) -> bool:
        return bool(self.samples.admissible[0]) or not self.problem.assumptions

    def _conditional(self, outcome: Outcome, search: bool) -> Result:
        needs = plain_conditions(self.problem, outcome, self.wording, self.samples) if search else ()
        needs = needs or signs_relied_on(self.problem, outcome, self.wording, search=search)
        return self.result(verdict="conditional", conditions=needs + degenerate_cases(self.problem, self.wording))

    def _refutes(self, configuration: Configuration) -> bool:
        self.failure = certify(self.problem, configuration, insist=True)
        return self.failure is not None

    def _certify_one(self, columns: list[int], insist: bool = False, infinite: bool = False) -> bool:
        for column in columns[:_SUSPECTS_TRIED]:
            for digits in (15,) if column == 0 else (3, 15):
                configuration = configuration_near(self.problem, self.samples.values(column), digits)
                self.failure = certify(
                    self.problem, configuration, insist=insist or self.problem.is_strict, infinite=infinite
                )
                if self.failure is not None:
                    return True
        return False

    def _certify_drawn(self) -> bool:
        """Try the drawn figure in high precision, for a difference too small for floats."""
        if "limit" in self.problem.operations or not self.samples.admissible[0]:
            return False
        self.failure = certify(self.problem, configuration_near(self.problem, self.samples.values(0), 15))
        return self.failure is not None

    def _certify_neighbours(self, infinite: bool) -> bool:
        """Try the drawn figure and its neighbours exactly, though no sample failed there."""
        admissible = np.flatnonzero(self.samples.admissible[: NEIGHBOURS + 1]) if not infinite else np.arange(3)
        return self._certify_one([int(column) for column in admissible], insist=True, infinite=infinite)

    def _disproved(self, holds_nearby: bool, outcome: Outcome | None = None) -> Result:
        assert self.failure is not None
        problem, failure = self.problem, self.failure
        found = self.result(
            verdict="disproved",
            counterexample=reasons.counterexample(self.construction, problem, failure, self.wording),
            reason=reasons.hint(problem, failure, self.samples),
        )
        if not holds_nearby or failure.atom in problem.two_sided or reasons.fails_as_drawn(problem, failure):
            return found
        if failure.atom.relation in (">", "!=") and failure.left == failure.right:
            return replace(found, conditions=("only when the two sides differ, and here they are equal",))
        self.announce(lambda: found)
        outcome = outcome or self._prove(DRAWN_ONLY)
        if outcome.choices is None:
            return found
        if outcome.proved:
            raise InternalError(
                "the exact check proved a claim that has a certified counterexample. Please report this."
            )
        needs = tuple(f"only when {need}" for need in plain_conditions(problem, outcome, self.wording, self.samples))
        needs = needs or ("it holds when " + ", and ".join(signs_relied_on(problem, outcome, self.wording)),)
        return replace(found, conditions=needs, seconds=time.perf_counter() - self.started)

    def _seems_to_fail(self, suspected: list[int]) -> bool:
        """Whether a suspect still fails in high precision, with limits estimated."""
        near = (configuration_near(self.problem, self.samples.values(column), 17) for column in suspected[:2])
        return any(Enclosures(self.problem, each, 1200, estimate=True).seems_to_fail() for each in near)

    def _require_a_configuration(self, samples: Samples) -> None:
        """Refuse a claim that would be true only for want of any configuration to be false in."""
        problem = self.problem
        if samples.broken is not None:
            raise reasons.only_as_drawn(self.construction, samples.broken, self.wording)
        # The geometric steps were seen to exist as drawn when they were made, but an equation only to rounding.
        doubtful = [
            h for h in problem.hypotheses if h.origin in ("assumption", "arithmetic") or h.atom.relation == "=="
        ]
        if not doubtful:
            return
        columns = np.flatnonzero(samples.admissible).tolist()
        # Enough precision to see any difference that the constants written could make.
        written = (data for op, _, data in problem.program.code if op == "const")
        bits = 8 * max((c.numerator.bit_length() + c.denominator.bit_length() for c in written), default=0)
        bits += 1200 if "limit" in problem.operations else 192
        worst = None
        for column in dict.fromkeys([0, *columns[:3], *columns[:: len(columns) // 8 + 1]]):
            configuration = configuration_near(problem, samples.values(column), 15 if column == 0 else 17)
            enclosures = Enclosures(problem, configuration, bits, estimate=True)
            unmet = [
                h
                for h in doubtful
                if (met := enclosures.holds(h.atom)) is False or (met is None and h.atom.relation in (">", "!="))
            ]
            if not unmet:
                return
            worst = worst or unmet[0]
        assert worst is not None
        raise reasons.no_configuration(self.construction, worst, self.wording)
