"""`geomorbit draw`."""

from __future__ import annotations

import argparse
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from geomorbit.cli import arguments
from geomorbit.cli.check import checked
from geomorbit.cli.console import Console
from geomorbit.cli.naming import OutputNames
from geomorbit.errors import GeomorbitError
from geomorbit.files import write_atomically
from geomorbit.loading import Entry
from geomorbit.loading.search import find_files
from geomorbit.results import Result
from geomorbit.running import ClaimOf, claims_of, placed
from geomorbit.workers import Pool, Stopped


class Figure(NamedTuple):
    """A file to draw. `name` is from OutputNames, and `parameters` are a counterexample's. `results` are for html."""

    entry: Entry
    name: str
    format: str
    parameters: dict[int, float] | None = None
    results: Sequence[Result | None] = ()


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_paths(parser)
    add_output(parser)
    parser.add_argument(
        "--counterexample", action="store_true", help="draw the configuration that breaks each disproved claim instead"
    )
    arguments.add_limits(parser)


def add_output(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-o", "--output", default="", metavar="DIR", help="where figures go (default: this folder)")
    parser.add_argument("--format", type=_format, default="svg", help="svg (the default), pdf, png, tikz or html")


def run(options: argparse.Namespace, console: Console) -> None:
    files = find_files(options.paths, console.error)
    entries = arguments.read(files, options, console)
    names = OutputNames(files, entries)
    results = list(checked(entries, options, console)) if options.counterexample or options.format == "html" else []
    # A disproved claim is something to show, not a failure.
    console.failed = False
    if options.counterexample:
        figures = counterexamples(results, names, options.format)
        if not figures and not console.errors:
            console.say("No claim is disproved, so there is no counterexample to draw.")
    else:
        figures = [Figure(entry, names.of(entry), options.format) for entry in entries]
    for _, path in drawn(with_results(figures, results), options, console):
        console.say(path)


def with_results(figures: Iterable[Figure], results: Iterable[tuple[ClaimOf, Result]]) -> list[Figure]:
    """The figures, each with its entry's results. None stands for a claim that has none."""
    found = dict(results)
    return [figure._replace(results=[found.get(claim) for claim in claims_of([figure.entry])]) for figure in figures]


def counterexamples(results: Iterable[tuple[ClaimOf, Result]], names: OutputNames, format: str) -> list[Figure]:
    return [
        Figure(claim.entry, names.counterexample(*claim), format, result.counterexample.parameters)
        for claim, result in results
        if result.counterexample
    ]


def drawn(figures: Sequence[Figure], options: argparse.Namespace, console: Console) -> Iterator[tuple[Figure, str]]:
    """Draw figures in parallel into `options.output`, giving each that was written with its path, in order."""
    from geomorbit.draw import FORMATS, render

    def work(figure: Figure, provisional: Callable[[bytes], None]) -> bytes:
        return render(figure.entry.build(), figure.format, figure.parameters, figure.results)

    with Pool(work, figures, jobs=options.jobs, timeout=max(options.timeout, arguments.MIN_SECONDS_TO_DRAW)) as pool:
        for figure, outcome in console.track(zip(figures, pool.run(), strict=True), len(figures), "Drawing"):
            path = os.path.join(options.output, *(figure.name + FORMATS[figure.format]).split("/"))
            try:
                if isinstance(outcome, Stopped):
                    raise GeomorbitError(f"the figure was not drawn: {outcome.reason}. Draw fewer objects.")
                if isinstance(outcome, GeomorbitError):
                    raise outcome
                write_atomically(path, outcome)
            except GeomorbitError as error:
                # A problem that cannot be built has been reported already, if it was checked.
                if str(placed(error, figure.entry)) not in map(str, console.errors):
                    console.error(error)
            else:
                yield figure, path


def _format(name: str) -> str:
    from geomorbit.draw import FORMATS

    if name.lower() not in FORMATS:
        raise argparse.ArgumentTypeError(f"{name!r} is not a format. Choose from {', '.join(FORMATS)}")
    return name.lower()
