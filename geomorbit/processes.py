"""Starting and ending child processes, so that none outlives its parent."""

from __future__ import annotations

import contextlib
import os
import signal
import sys
import warnings
from collections.abc import Iterator

_PR_SET_PDEATHSIG = 1


def fork() -> int:
    with warnings.catch_warnings():
        # Python warns of forking beside threads, as in a notebook. A child that hung would meet its time limit.
        warnings.simplefilter("ignore", DeprecationWarning)
        return os.fork()


def kill(pid: int) -> int | None:
    """Kill a child and reap it. The status is None where the host program reaps its children itself."""
    with contextlib.suppress(ProcessLookupError):
        os.kill(pid, signal.SIGKILL)
    try:
        return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
    except ChildProcessError:
        return None


@contextlib.contextmanager
def interrupts_held() -> Iterator[None]:
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def tie_to(parent: int) -> bool:
    """Have the system kill this process when its parent dies, if it can."""
    if sys.platform != "linux":
        return False
    import ctypes

    tied = ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, ctypes.c_ulong(signal.SIGKILL), 0, 0, 0) == 0
    if os.getppid() != parent:
        os._exit(1)
    return bool(tied)
