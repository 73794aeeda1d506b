"""The arguments that several commands share, and the input that they name."""

from __future__ import annotations

import argparse
from collections.abc import Callable, Iterable

from geomorbit.cli.console import Console
from geomorbit.construction import DEFAULT_TIMEOUT
from geomorbit.loading import Entry, read_inputs
from geomorbit.loading.search import InputFile
from geomorbit.workers import available_cores

# A short --timeout is meant for proofs, not for running a file or drawing a figure.
MIN_SECONDS_TO_LOAD = 10.0
MIN_SECONDS_TO_DRAW = 60.0


def add_paths(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", metavar="PATH", help="a Python file, a JGEX text file or a folder")


def add_limits(parser: argparse.ArgumentParser) -> None:
    """--timeout, --jobs and --seed."""
    add = parser.add_argument
    add("--timeout", type=_seconds, default=DEFAULT_TIMEOUT, metavar="SECONDS", help="per claim (default: %(default)g)")
    add("-j", "--jobs", type=_whole(1), default=available_cores(), metavar="N", help="processes (default: one a core)")
    add("--seed", type=_whole(0), default=0, metavar="N", help="for the samples (default: 0)")


def read(files: Iterable[InputFile], options: argparse.Namespace, console: Console) -> list[Entry]:
    """The constructions of these files. A file that cannot be used is reported."""
    return read_inputs(files, console.error, max(options.timeout, MIN_SECONDS_TO_LOAD))


def _seconds(text: str) -> float:
    try:
        if float(text) > 0:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a number of seconds above 0")


def _whole(least: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not (text.isdecimal() and len(text) < 100 and int(text) >= least):
            raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from {least} up")
        return int(text)

    return parse
