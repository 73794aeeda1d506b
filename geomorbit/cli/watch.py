"""`geomorbit watch`."""

from __future__ import annotations

import argparse
import importlib
import os
import time
from collections.abc import Callable, Collection, Iterable, Sequence

from geomorbit.cli import arguments
from geomorbit.cli.check import checked, print_report
from geomorbit.cli.console import Console
from geomorbit.cli.draw import Figure, add_output, drawn, with_results
from geomorbit.cli.naming import OutputNames
from geomorbit.errors import GeomorbitError
from geomorbit.files import cause_of
from geomorbit.loading.search import InputFile, find_files, imports, is_helper
from geomorbit.results import Result
from geomorbit.running import ClaimOf
from geomorbit.workers import Pool, Stopped


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_paths(parser)
    add_output(parser)
    arguments.add_limits(parser)


def run(options: argparse.Namespace, console: Console) -> None:
    import watchfiles

    if not all(map(os.path.exists, options.paths)):
        find_files(options.paths, console.error)
        return
    # Each round is forked from this process, and starts sooner for what is imported here.
    for module in ("geomorbit.check", "geomorbit.draw"):
        importlib.import_module(module)
    given = {os.path.realpath(path) for path in options.paths}
    # A file is watched through its folder, since many editors save by replacing it.
    folders = {path if os.path.isdir(path) else os.path.dirname(path) for path in given}
    saves = watchfiles.watch(
        *folders,
        watch_filter=lambda change, path: path in given or _may_be_source(path),
        recursive=any(map(os.path.isdir, given)),
        # The first timeout starts the first round, by when no save can be missed.
        rust_timeout=100,
        yield_on_timeout=True,
        ignore_permission_denied=True,
    )
    try:
        for count, changes in enumerate(saves):
            if changes or count == 0:
                _round({os.path.realpath(path) for _, path in changes} if count else None, options, console)
    except OSError as error:
        fix = "Watch a smaller folder, or set WATCHFILES_FORCE_POLLING=1."
        raise GeomorbitError(f"cannot watch for changes: {cause_of(error)}. {fix}") from error


def _may_be_source(path: str) -> bool:
    return path.lower().endswith((".py", ".txt")) and not os.path.basename(path).startswith(".")


def affected(files: Sequence[InputFile], changed: Collection[str]) -> list[InputFile]:
    """The files to do again when those with these real paths have changed."""
    known = {os.path.realpath(file.path): file for file in files}
    modules = [path for path in changed if path.endswith(".py") and os.path.isdir(os.path.dirname(path))]
    if any(path not in known or is_helper(path) for path in modules):
        # A module may be reached through any chain of others.
        return [file for path, file in known.items() if path in changed or not path.endswith(".txt")]
    return [file for path, file in known.items() if path in changed or any(imports(path, each) for each in modules)]


def _round(changed: set[str] | None, options: argparse.Namespace, console: Console) -> None:
    """Check and draw in a process of its own, so that nothing that a file does can outlast it or end the watch."""
    problems: list[GeomorbitError] = []
    files = find_files(options.paths, problems.append)
    chosen = files if changed is None else affected(files, changed)
    if not (chosen or problems):
        return

    def work(task: None, provisional: Callable[[None], None]) -> None:
        entries = arguments.read(chosen, options, console)
        names = OutputNames(files, entries)
        figures = [Figure(entry, names.of(entry), options.format) for entry in entries]
        results: Iterable[tuple[ClaimOf, Result]] = checked(entries, options, console)
        # Figures first, unless they show the verdicts: they are quick, and a proof may not be.
        if options.format == "html":
            results = list(results)
            figures = with_results(figures, results)
        for _, path in drawn(figures, options, console):
            console.say(f"Drew {path}")
        print_report(results, console)

    console.errors.clear()
    for problem in problems:
        console.error(problem)
    with Pool(work, [None], jobs=1, timeout=float("inf")) as pool:
        (outcome,) = pool.run()
    if isinstance(outcome, Stopped):
        console.error(GeomorbitError(f"this round did not finish: {outcome.reason}."))
    elif outcome is not None:
        console.error(outcome)
    console.say(f"[{time.strftime('%H:%M:%S')}] Watching for changes. Ctrl-C stops.\n")
