"""`geomorbit new`."""

from __future__ import annotations

import argparse
import os
import shlex

from geomorbit.cli.console import Console
from geomorbit.errors import GeomorbitError
from geomorbit.files import write_atomically

TEMPLATE = '''\
"""The tangent to an ellipse makes equal angles with the lines to its foci."""

from geomorbit import Construction, any_ellipse, foot, length, point_on, segment, tangent

with Construction("The foci and a tangent") as c:
    # Free objects. The numbers say only how to draw them: the claims are about every ellipse and every point of it.
    orbit = any_ellipse(a=5, b=3.5)
    P = point_on(orbit, near=(1.8, 3.3))

    # Steps. Each point is labelled with the name of its variable.
    S, H = orbit.foci
    path = tangent(orbit, P)
    Y, Z = foot(S, path), foot(H, path)

    # Claims. Change one to see a counterexample.
    c.claim(length(S, P) + length(H, P) == 2 * orbit.a)
    c.claim(length(S, Y) / length(S, P) == length(H, Z) / length(H, P), name="equal angles")
    c.claim(length(S, Y) * length(H, Z) == orbit.b**2)

    c.draw(orbit, path)
    c.draw(segment(S, P), segment(H, P), color="red")
    c.draw(segment(S, Y), segment(H, Z), color="blue")
'''


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE.py", help="the file to create; an existing one is never overwritten")


def run(options: argparse.Namespace, console: Console) -> None:
    file = options.file
    if not os.path.basename(file) or os.path.isdir(file):
        raise GeomorbitError(f"this is a folder. Name a file, as in {os.path.join(file, 'theorem.py')}.", file or ".")
    stem, suffix = os.path.splitext(file)
    if suffix not in ("", ".py"):
        raise GeomorbitError(f"a construction is a Python file. Call it {stem}.py.", file)
    file = f"{stem}.py"
    if os.path.lexists(file):
        raise GeomorbitError("this file already exists, and is left as it is. Choose another name.", file)
    write_atomically(file, TEMPLATE.encode())
    console.say(f"Wrote {file}. Next:")
    for command in ("check", "draw"):
        console.say(f"  geomorbit {command} {shlex.quote(file)}")
