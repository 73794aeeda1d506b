"""`geomorbit build`."""

from __future__ import annotations

import argparse
import os
from collections.abc import Sequence

from geomorbit.cli import arguments
from geomorbit.cli.check import checked, print_report
from geomorbit.cli.console import Console
from geomorbit.cli.draw import Figure, drawn, with_results
from geomorbit.cli.naming import OutputNames
from geomorbit.errors import GeomorbitError
from geomorbit.files import cause_of, read_text, write_atomically
from geomorbit.loading import Entry
from geomorbit.loading.search import InputFile, find_files
from geomorbit.reporting import counted
from geomorbit.running import claims_of

INDEX = "index"


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_paths(parser)
    parser.add_argument("-o", "--output", required=True, metavar="DIR", help="where the gallery goes")
    parser.add_argument("--title", default="Constructions", help="the gallery's heading (default: %(default)s)")
    arguments.add_limits(parser)


def output_names(files: Sequence[InputFile], entries: Sequence[Entry]) -> OutputNames:
    return OutputNames(files, entries, reserved=[INDEX])


def run(options: argparse.Namespace, console: Console) -> None:
    from geomorbit.gallery import Exhibit, gallery

    files = find_files(options.paths, console.error)
    entries, sources, unusable = _read(files, options, console)
    if not entries:
        # An earlier gallery is worth more than an empty one.
        return
    _make_folder(options.output)
    names = output_names(files, entries)
    results = list(checked(entries, options, console))
    broken = {
        claim: Figure(claim.entry, names.counterexample(*claim), "svg", result.counterexample.parameters)
        for claim, result in results
        if result.counterexample
    }
    stills = [Figure(entry, names.of(entry), "svg") for entry in entries]
    pages = with_results([figure._replace(format="html") for figure in stills], results)
    # What stopped a figure would stop its live page and its counterexamples too, and is reported once.
    shown = {figure.entry for figure, _ in drawn(stills, options, console)}
    rest = [figure for figure in (*pages, *broken.values()) if figure.entry in shown]
    written = {(figure.name, figure.format) for figure, _ in drawn(rest, options, console)}

    relative = {file.path: file.relative.replace(os.sep, "/") for file in files}
    exhibits = [
        Exhibit(
            title=entry.title,
            name=name,
            results=verdicts,
            drawn=entry in shown,
            live=(name, "html") in written,
            counterexamples={
                claim.number: broken[claim].name
                for claim in claims_of([entry])
                if claim in broken and (broken[claim].name, "svg") in written
            },
            file=relative[entry.file],
            source=sources[entry],
        )
        for entry, name, _, _, verdicts in pages
    ]
    index = os.path.join(options.output, f"{INDEX}.html")
    print_report(results, console, quiet=True)
    write_atomically(index, gallery(options.title, exhibits, [relative[path] for path in unusable]).encode())
    console.say(f"Built {counted(len(shown), 'figure')}. The gallery is {index}")


def _read(
    files: Sequence[InputFile], options: argparse.Namespace, console: Console
) -> tuple[list[Entry], dict[Entry, str], list[str]]:
    """The entries, the source of each as it was when it was run, and the files that could not be used."""
    sources: dict[Entry, str] = {}
    unusable = []
    for file in files:
        errors = len(console.errors)
        if entries := arguments.read([file], options, console):
            text = read_text(file.path)
            lines = text.split("\n")
            for entry in entries:
                sources[entry] = lines[entry.line - 1] if entry.is_problem and entry.line else text
        if len(console.errors) > errors:
            unusable.append(file.path)
    return list(sources), sources, unusable


def _make_folder(path: str) -> None:
    """Before any work, so that a folder which cannot be made costs one error and no wait."""
    try:
        os.makedirs(path or os.curdir, exist_ok=True)
    except OSError as error:
        raise GeomorbitError(f"cannot make this folder: {cause_of(error)}. Choose another with -o.", path) from error
