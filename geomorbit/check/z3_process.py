"""z3 in a process of its own, which is killed when a question runs out of time.

z3's own timeout is not safe: nlsat, interrupted, can corrupt the heap, and the proof in progress lives on that heap.
"""

from __future__ import annotations

import contextlib
import faulthandler
import gc
import os
import signal
import threading
from collections.abc import Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, NoReturn

from geomorbit.processes import fork, interrupts_held, kill, tie_to

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

Status = Literal["sat", "unsat", "unknown"]
_WARM_UP_SECONDS = 2.0


class Question(NamedTuple):
    """SMT-LIB text, the names whose values are wanted, and a seed for the order of the variables: 0 is z3's own."""

    text: str
    names: Sequence[str]
    order: int = 0


class Algebraic(NamedTuple):
    """A real root of a polynomial whose constant term comes first. The lowest root has rank 1."""

    polynomial: list[Fraction]
    rank: int
    near: Fraction


class Reply(NamedTuple):
    status: Status
    numbers: Sequence[Fraction | Algebraic] = ()


class _Process(NamedTuple):
    pid: int
    owner: int
    pipe: Connection


# Each thread keeps its process for its next question.
_kept = threading.local()


def warm_up() -> None:
    """Have a process ready. Starting one, with its first answer, takes longer than many a question is allowed."""
    process: _Process | None = getattr(_kept, "process", None)
    if process is None or process.owner != os.getpid():
        ask(Question("(declare-const x Real)(assert (> (* x x) 1))", ["x"]), _WARM_UP_SECONDS)


def ask(question: Question, seconds: float) -> Reply:
    """z3's reply, or `unknown` if it runs out of time or memory. Where there is no fork, z3 runs in this process."""
    seconds = max(seconds, 0.001)
    if not hasattr(os, "fork"):
        return _solve(question, seconds)
    process: _Process | None = _kept.__dict__.pop("process", None)
    try:
        if process is None or process.owner != os.getpid():
            process = None
            process = _start()
        process.pipe.send((question, seconds))
        reply: Reply = process.pipe.recv()
        _kept.process, process = process, None
    except (EOFError, OSError):
        return Reply("unknown")
    finally:
        if process is not None:
            process.pipe.close()
            kill(process.pid)
    return reply


def _start() -> _Process:
    from multiprocessing import Pipe

    import z3

    # Made before the fork, so that the next process starts at once.
    z3.main_ctx()
    ours, theirs = Pipe()
    owner = os.getpid()
    # The child never leaves this block, so Ctrl-C reaches the parent alone.
    with theirs, interrupts_held():
        if (pid := fork()) == 0:
            _serve(owner, theirs)
    return _Process(pid, owner, ours)


def _serve(parent: int, pipe: Connection) -> NoReturn:
    """Answer until the pipe closes. The alarm's default action ends this process, even inside z3."""
    try:
        tie_to(parent)
        gc.freeze()
        faulthandler.disable()
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.pthread_sigmask(signal.SIG_UNBLOCK, {signal.SIGALRM})
        # Whoever waits for one of the parent's pipes to close must not wait for this process too.
        os.closerange(0, pipe.fileno())
        os.closerange(pipe.fileno() + 1, min(os.sysconf("SC_OPEN_MAX"), 2**16))
        with contextlib.suppress(EOFError):
            while True:
                question, seconds = pipe.recv()
                signal.setitimer(signal.ITIMER_REAL, seconds)
                reply = _solve(question)
                signal.setitimer(signal.ITIMER_REAL, 0)
                pipe.send(reply)
    finally:
        os._exit(0)


def _solve(question: Question, seconds: float | None = None) -> Reply:
    import z3

    order = question.order
    solver = z3.With("qfnra-nlsat", shuffle_vars=order > 0, reorder=order == 0, seed=order).solver()
    solver.set("ctrl_c", False)
    if seconds is not None:
        solver.set("timeout", int(1000 * seconds))
    solver.from_string(question.text)
    status = solver.check()
    if status != z3.sat:
        return Reply("unsat" if status == z3.unsat else "unknown")
    model = solver.model()
    return Reply("sat", [_plain(model.eval(z3.Real(name), model_completion=True)) for name in question.names])


def _plain(value: Any) -> Fraction | Algebraic:
    import z3

    if z3.is_rational_value(value):
        return Fraction(value.as_fraction())
    return Algebraic([term.as_fraction() for term in value.poly()], value.index(), value.approx(20).as_fraction())
