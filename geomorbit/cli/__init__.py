"""The `geomorbit` command.

Each subcommand is a module with `configure(parser)` and `run(options, console)`, and a line in COMMANDS. All of them
are imported for every run, so they import the checker, the renderer and other heavy things inside `run`.
"""

from __future__ import annotations

import argparse
import importlib
import os
import sys
from collections.abc import Sequence

from geomorbit.cli.console import Console, OutputFailed
from geomorbit.errors import GeomorbitError
from geomorbit.workers import unexpected

COMMANDS = {
    "check": "prove or disprove each claim",
    "draw": "draw each construction's figure",
    "build": "check and draw everything, and write a gallery",
    "explain": "show each claim's proof, or write a SymPy script that replays it",
    "new": "start a construction file",
    "watch": "check and draw again whenever a file is saved",
}
# As shells report a death by SIGINT or SIGPIPE.
INTERRUPTED, PIPE_CLOSED = 130, 141


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    # The arrays are small, and the workers already fill the cores.
    for library in ("OPENBLAS", "OMP", "MKL"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")
    os.environ.setdefault("VECLIB_MAXIMUM_THREADS", "1")
    options = _parser().parse_args(argv)
    try:
        with Console(debug=options.debug, owns_process=argv is None) as console:
            run(options, console)
            return console.status
    except KeyboardInterrupt:
        print("\nInterrupted.", file=sys.stderr)
        return INTERRUPTED
    except OutputFailed as failure:
        if isinstance(failure.__cause__, BrokenPipeError):
            return PIPE_CLOSED
        print(f"geomorbit: cannot write the report: {failure}.", file=sys.stderr)
        return 2


def run(options: argparse.Namespace, console: Console) -> None:
    try:
        options.run(options, console)
    except GeomorbitError as error:
        console.error(error)
    except Exception as error:
        console.error(unexpected(error))


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *unused: object) -> None:
        from importlib.metadata import version

        print(f"geomorbit {version('geomorbit')}")
        parser.exit()


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="geomorbit",
        description="Euclidean constructions: proved exactly or disproved, and drawn for print.",
        epilog="Exit status: 0 when every claim passes, 1 when one does not, 2 for input that cannot be used.",
    )
    debug = "show the traceback behind each error"
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    parser.add_argument("--debug", action="store_true", help=debug)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        module = importlib.import_module(f"{__name__}.{name}")
        command = commands.add_parser(name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.")
        module.configure(command)
        command.add_argument("--debug", action="store_true", default=argparse.SUPPRESS, help=debug)
        command.set_defaults(run=module.run)
    return parser
