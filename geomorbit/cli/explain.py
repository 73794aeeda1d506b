"""`geomorbit explain`."""

from __future__ import annotations

import argparse
import contextlib
import os
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from geomorbit.cli import arguments
from geomorbit.cli.console import Console
from geomorbit.errors import GeomorbitError
from geomorbit.files import write_atomically
from geomorbit.loading.search import find_files
from geomorbit.running import ClaimOf, claims_of

if TYPE_CHECKING:
    from geomorbit.explain import Explanation, Form


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_paths(parser)
    parser.add_argument("--claim", metavar="NAME_OR_NUMBER", help="only this claim, or this problem of a JGEX file")
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--latex", action="store_true", help="print a LaTeX document instead of text")
    form.add_argument("--script", metavar="OUT.py", help="write a SymPy script that checks the identities again")
    arguments.add_limits(parser)


def run(options: argparse.Namespace, console: Console) -> None:
    from geomorbit.explain import assemble, chosen

    if options.script is not None:
        _require_free(options.script)
    claims = claims_of(arguments.read(find_files(options.paths, console.error), options, console))
    if console.errors and not claims:
        return
    claims = claims if options.claim is None else chosen(claims, options.claim)
    form: Form = "script" if options.script is not None else "latex" if options.latex else "text"
    for text in assemble(_explained(claims, form, options, console), form):
        if form == "script":
            write_atomically(options.script, text.encode())
            console.say(options.script)
        elif form == "latex" and text.isascii():
            console.write(text)
        else:
            console.say(text.removesuffix("\n"))


def _explained(
    claims: Sequence[ClaimOf], form: Form, options: argparse.Namespace, console: Console
) -> Iterator[tuple[ClaimOf, Explanation]]:
    from geomorbit.explain import explain_claims

    outcomes = explain_claims(claims, form, timeout=options.timeout, seed=options.seed, jobs=options.jobs)
    with contextlib.closing(outcomes):
        for claim, outcome in console.track(outcomes, len(claims), "Explaining"):
            if not isinstance(outcome, GeomorbitError):
                console.failed |= not outcome.result.passed
                yield claim, outcome
            elif str(outcome) not in map(str, console.errors):
                console.error(outcome)


def _require_free(path: str) -> None:
    """A script and a construction are both Python files, so a slip could replace the one with the other."""
    from geomorbit.explain.script import is_script

    if not path:
        raise GeomorbitError("--script needs the name of a file, such as replay.py.")
    if os.path.isfile(path) and os.path.getsize(path) and not is_script(path):
        raise GeomorbitError("this file is not a replay script, so it was left as it is. Choose another name.", path)
