"""Checking claims in workers, so that no claim can take more than its own time and memory."""

from __future__ import annotations

import importlib
import time
from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import replace
from numbers import Integral, Real
from typing import NamedTuple

from geomorbit.construction import Construction
from geomorbit.errors import ArgumentError, GeomorbitError, InternalError, user_place
from geomorbit.loading import Entry
from geomorbit.results import Report, Result
from geomorbit.workers import Pool, Stopped

# z3 counts its milliseconds in 32 bits.
LONGEST_SECONDS = 1e6


class ClaimOf(NamedTuple):
    """An entry's claim, counted from 0."""

    entry: Entry
    number: int


def claims_of(entries: Sequence[Entry]) -> list[ClaimOf]:
    return [ClaimOf(entry, number) for entry in entries for number in range(entry.claim_count)]


class ClaimPool(Pool[ClaimOf, Result]):
    """Workers that check these claims."""

    def __init__(self, claims: Sequence[ClaimOf], *, timeout: float, seed: int, jobs: int) -> None:
        # Imported before the fork, so that a new worker starts at once.
        from geomorbit.check import check_claim

        importlib.import_module("numpy.random")

        def work(task: ClaimOf, provisional: Callable[[Result], None]) -> Result:
            start = time.perf_counter()
            construction = task.entry.build()
            claim = construction.claims[task.number]
            left = min(max(timeout - (time.perf_counter() - start), 0.0), LONGEST_SECONDS)
            result = check_claim(construction, claim, seed=seed, timeout=left, provisional=provisional)
            return replace(result, seconds=time.perf_counter() - start)

        super().__init__(work, claims, jobs=jobs, timeout=timeout)
        self.claims = claims

    def results(self, indices: Sequence[int] | None = None) -> Iterator[tuple[ClaimOf, Result | GeomorbitError]]:
        """Each claim, or each at `indices`, with its result or its error, in order."""
        indices = range(len(self.claims)) if indices is None else indices
        for index, outcome in zip(indices, self.run(indices), strict=True):
            task = self.claims[index]
            if isinstance(outcome, Stopped):
                yield task, cut_short(task, outcome)
            else:
                yield task, placed(outcome, task.entry, task.number) if isinstance(outcome, GeomorbitError) else outcome


def check_entries(
    entries: Sequence[Entry], *, timeout: float, seed: int, jobs: int
) -> Generator[tuple[ClaimOf, Result | GeomorbitError], None, None]:
    """Every claim with its result, in order. An error that several claims of a construction share comes once."""
    reported: set[tuple[Entry, str]] = set()
    with ClaimPool(claims_of(entries), timeout=timeout, seed=seed, jobs=jobs) as pool:
        for task, outcome in pool.results():
            if task.number == 0:
                reported.clear()
            if isinstance(outcome, GeomorbitError):
                if (task.entry, str(outcome)) in reported:
                    continue
                reported.add((task.entry, str(outcome)))
            yield task, outcome


def check_construction(construction: Construction, timeout: float, seed: int, jobs: int) -> Report:
    """The results of a construction's claims. It raises the first error that one of them meets."""
    require_limits("check", timeout, seed, jobs)
    results = []
    claims = claims_of([Entry.of(construction, construction.file or "")])
    with ClaimPool(claims, timeout=float(timeout), seed=int(seed), jobs=int(jobs)) as pool:
        for _, outcome in pool.results():
            if isinstance(outcome, GeomorbitError):
                raise outcome from (outcome.__cause__ if isinstance(outcome, InternalError) else None)
            results.append(outcome)
    return Report(results)


def require_limits(function: str, timeout: float, seed: int, jobs: int) -> None:
    if not (isinstance(timeout, Real) and timeout > 0):
        raise ArgumentError(f"{function}() needs a timeout of more than 0 seconds, but got {timeout!r}.", *user_place())
    for name, value, least in (("seed", seed, 0), ("jobs", jobs, 1)):
        if not (isinstance(value, Integral) and value >= least):
            raise ArgumentError(
                f"{function}() needs a whole {name}= from {least} up, but got {value!r}.", *user_place()
            )


def placed(error: GeomorbitError, entry: Entry, number: int | None = None) -> GeomorbitError:
    """An error that does not say where it arose is put at its claim, or else at its construction."""
    if error.file is None:
        error.file, error.line = entry.file, entry.line
        if number is not None and not entry.is_problem:
            claim = entry.build().claims[number]
            error.file, error.line = claim.file, claim.line
    return error


def cut_short(task: ClaimOf, stopped: Stopped[Result]) -> Result:
    """The best verdict that a claim had when its worker was stopped."""
    from geomorbit.check import unchecked

    entry, result = task.entry, stopped.provisional
    if result is None and entry.is_problem:
        # Building it here could take as long as it did in the worker.
        result = Result(entry.title, entry.title, "", "undecided", as_drawn=True, file=entry.file, line=entry.line)
    elif result is None:
        construction = entry.build()
        result = unchecked(construction, construction.claims[task.number], stopped.reason)
    # A disproof stands, with its hint, when the search for the condition that it needs is cut short.
    hint = result.reason if result.verdict == "disproved" else None
    return replace(result, reason=f"{hint}; {stopped.reason}" if hint else stopped.reason, seconds=stopped.seconds)
