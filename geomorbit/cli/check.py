"""`geomorbit check`."""

from __future__ import annotations

import argparse
import contextlib
import textwrap
from collections.abc import Iterable, Iterator, Sequence

from geomorbit.cli import arguments
from geomorbit.cli.console import Console
from geomorbit.errors import GeomorbitError, place
from geomorbit.loading import Entry
from geomorbit.loading.search import find_files
from geomorbit.reporting import Totals, counted, error_json, result_text, strict_json
from geomorbit.results import Result
from geomorbit.running import ClaimOf, check_entries

SCHEMA = 1


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_paths(parser)
    parser.add_argument("--json", action="store_true", help="print one JSON object and nothing else")
    parser.add_argument("-q", "--quiet", action="store_true", help="print only the claims that fail, and the totals")
    arguments.add_limits(parser)


def run(options: argparse.Namespace, console: Console) -> None:
    entries = arguments.read(find_files(options.paths, console.error), options, console)
    results = checked(entries, options, console)
    if options.json:
        print_json(results, console)
    else:
        print_report(results, console, quiet=options.quiet)


def checked(
    entries: Sequence[Entry], options: argparse.Namespace, console: Console
) -> Iterator[tuple[ClaimOf, Result]]:
    """Check the entries in parallel, giving the results in order. Errors, progress and failure go to the console."""
    outcomes = check_entries(entries, timeout=options.timeout, seed=options.seed, jobs=options.jobs)
    try:
        with contextlib.closing(outcomes):
            for claim, outcome in console.track(outcomes, sum(entry.claim_count for entry in entries), "Checking"):
                if isinstance(outcome, GeomorbitError):
                    console.error(outcome)
                else:
                    console.failed |= not outcome.passed
                    yield claim, outcome
    except GeomorbitError as error:
        console.error(error)


def print_report(results: Iterable[tuple[ClaimOf, Result]], console: Console, *, quiet: bool = False) -> None:
    """Print each result as it comes, under its construction's title, and then the totals."""
    totals, current = Totals(), None
    for (entry, _), result in results:
        totals.add(result)
        if quiet and result.passed:
            continue
        heading = ""
        if entry is not current:
            heading = ("\n" if current else "") + f"{entry.title}  ({place(entry.file, entry.line)})\n"
        current = entry
        console.say(heading + textwrap.indent(result_text(result), "  "))
    errors = f" {counted(len(console.errors), 'error')}." if console.errors else ""
    if totals.verdicts or not errors:
        console.say(("\n" if current else "") + f"{totals}{errors}")


def print_json(results: Iterable[tuple[ClaimOf, Result]], console: Console) -> None:
    from tempfile import SpooledTemporaryFile

    # Held back, so that an interrupted run prints no half of an object; on disk if long, so that memory stays flat.
    with SpooledTemporaryFile(2**20, "w+", encoding="ascii") as claims:
        for index, (_, result) in enumerate(results):
            claims.write(("," if index else "") + f"\n  {strict_json(result.as_json())}")
        claims.seek(0)
        console.write(f'{{"schema": {SCHEMA},\n "claims": [')
        while chunk := claims.read(2**16):
            console.write(chunk)
    errors = ",".join(f"\n  {strict_json(error_json(error))}" for error in console.errors)
    console.write(f'],\n "errors": [{errors}]}}\n')
