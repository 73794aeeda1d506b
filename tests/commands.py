"""Running the command line, and small files to run it on."""

import os
import signal
import subprocess
import sys
import textwrap
import time

import psutil

GEOMORBIT = [sys.executable, "-m", "geomorbit"]
TRUE = "length(A, M) == length(M, B)"
FALSE = "length(A, M) == length(A, B)"
PROBLEMS = """\
sets/a/midline.gex
a b c = triangle a b c; m = midpoint m a b; n = midpoint n a c ? para m n b c
sets/b/altitudes.gex
a b c = triangle a b c; h = on_tline h a b c, on_tline h b a c ? perp c h a b
"""
# Makes every claim spin inside one call into C, which no Python signal handler can interrupt.
STUCK = """\
import itertools, os, geomorbit.check
def stuck(*arguments, **options):
    open(f"{os.getpid()}.pid", "w").close()
    sum(itertools.repeat(0))
geomorbit.check.check_claim = stuck
"""


def source(*claims, title="Halves"):
    """A construction whose first claim is on line 6."""
    return (
        "from geomorbit import *\n\n"
        f"with Construction({title!r}) as c:\n"
        "    A, B = any_point(0, 0), any_point(4, 1)\n"
        "    M = midpoint(A, B)\n"
        + "".join(f"    c.claim({claim})\n" for claim in claims)
        + "    c.draw(segment(A, B))\n"
    )


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(textwrap.dedent(text), encoding="utf-8")


def run(folder, *arguments, **environment):
    """The real command, in a process of its own."""
    return subprocess.run(
        [*GEOMORBIT, *arguments],
        cwd=folder,
        env=os.environ | environment,
        capture_output=True,
        encoding="utf-8",
        timeout=120,
    )


def start(folder, *arguments, **streams):
    """The same, left running. It heeds Ctrl-C even if the tests are a background job, which ignores it."""
    heed = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)  # noqa: E731
    return subprocess.Popen([*GEOMORBIT, *arguments], cwd=folder, preexec_fn=heed, **streams)


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not (value := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return value


def is_gone(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True
