"""Processes that work through a list of tasks, and that can be killed at a time limit.

A worker is forked, so it inherits its tasks: only a task's index goes down its pipe, and only values come back.
Unlike multiprocessing's pools, this runs in daemonic processes, and a death costs exactly one task.
"""

from __future__ import annotations

import contextlib
import os
import pickle
import selectors
import signal
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, NoReturn, Self, TypeVar

from geomorbit.errors import GeomorbitError, InternalError, user_place
from geomorbit.processes import fork, interrupts_held, kill, tie_to

Task = TypeVar("Task")
Value = TypeVar("Value")

DEFAULT_MEMORY_MB = 4096
_HEADER_BYTES = 8
_OUT_OF_MEMORY_STATUS = 3


@dataclass(frozen=True)
class Stopped(Generic[Value]):
    """A task that did not finish: why not, the last provisional value that it gave, and how long it ran."""

    reason: str
    provisional: Value | None
    seconds: float = 0.0


class WorkerTraceback(Exception):
    """The text of a traceback in a worker, standing as the cause of the error that it led to."""


@dataclass(eq=False)
class _Worker:
    pid: int
    orders: int
    replies: int
    received: bytearray = field(default_factory=bytearray)
    # The place of its task in the output, or None while it is idle.
    place: int | None = None
    started: float = 0.0
    provisional: Any = None


class Pool(Generic[Task, Value]):
    """Runs `work(task, provisional)` in up to `jobs` processes, each task for at most `timeout` seconds.

    Where there is no fork the work runs in this process, and neither its time nor its memory is limited.
    """

    def __init__(
        self,
        work: Callable[[Task, Callable[[Value], None]], Value],
        tasks: Sequence[Task],
        *,
        jobs: int,
        timeout: float,
    ) -> None:
        self._work, self._tasks, self._jobs, self._timeout = work, tasks, jobs, timeout
        self._memory_mb = _memory_limit_mb()
        self._workers: list[_Worker] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        for worker in self._workers[:]:
            self._end(worker)

    def run(self, indices: Sequence[int] | None = None) -> Iterator[Value | GeomorbitError | Stopped[Value]]:
        """The outcome of each task, or of those at `indices`, in order."""
        indices = range(len(self._tasks)) if indices is None else indices
        if not hasattr(os, "fork"):
            for index in indices:
                try:
                    yield self._attempt(index, lambda value: None)
                except MemoryError:
                    yield Stopped("it ran out of memory", None)
            return
        waiting = deque(enumerate(indices))
        finished: dict[int, Any] = {}
        try:
            for place in range(len(indices)):
                while place not in finished:
                    self._dispatch(waiting)
                    self._collect(finished)
                self._dispatch(waiting)
                yield finished.pop(place)
        finally:
            for worker in [worker for worker in self._workers if worker.place is not None]:
                self._end(worker)

    def _attempt(self, index: int, provisional: Callable[[Value], None]) -> Value | GeomorbitError:
        try:
            return self._work(self._tasks[index], provisional)
        except GeomorbitError as error:
            # The innermost frame that is not geomorbit's merely started the pool, and is not to blame.
            if (error.file, error.line) == user_place():
                error.file = error.line = None
            return error
        except MemoryError:
            raise
        except Exception as error:
            return unexpected(error)

    def _dispatch(self, waiting: deque[tuple[int, int]]) -> None:
        while waiting:
            idle = next((worker for worker in self._workers if worker.place is None), None)
            worker = idle or self._start()
            if worker is None:
                return
            place, index = waiting[0]
            try:
                os.write(worker.orders, index.to_bytes(_HEADER_BYTES))
            except BrokenPipeError:
                if idle:
                    self._end(worker)
                    continue
            waiting.popleft()
            worker.place, worker.started, worker.provisional = place, time.monotonic(), None

    def _collect(self, finished: dict[int, Any]) -> None:
        """Wait for a reply, a death or a deadline."""
        busy = [worker for worker in self._workers if worker.place is not None]
        with selectors.PollSelector() as selector:
            for worker in busy:
                selector.register(worker.replies, selectors.EVENT_READ)
            wait = min(worker.started for worker in busy) + self._timeout - time.monotonic()
            ready = {key.fd for key, _ in selector.select(min(wait, 3600))}
        for worker in busy:
            assert worker.place is not None
            if worker.replies in ready:
                if data := os.read(worker.replies, 2**16):
                    worker.received += data
                    self._read(worker, finished)
                    continue
                reason = self._why_dead(self._end(worker))
            elif time.monotonic() >= worker.started + self._timeout:
                self._end(worker)
                reason = f"the time limit of {self._timeout:g} s ran out"
            else:
                continue
            finished[worker.place] = Stopped(reason, worker.provisional, time.monotonic() - worker.started)

    def _read(self, worker: _Worker, finished: dict[int, Any]) -> None:
        received = worker.received
        while worker.place is not None and len(received) >= _HEADER_BYTES:
            end = _HEADER_BYTES + int.from_bytes(received[:_HEADER_BYTES])
            if len(received) < end:
                return
            final, value, trace = pickle.loads(received[_HEADER_BYTES:end])
            del received[:end]
            if trace:
                value.__cause__ = WorkerTraceback(trace)
            if final:
                finished[worker.place], worker.place = value, None
            else:
                worker.provisional = value

    def _why_dead(self, status: int | None) -> str:
        limit = f"the limit of {self._memory_mb} MB"
        if status == _OUT_OF_MEMORY_STATUS:
            return f"its process ran out of memory, at {limit}"
        if status == -signal.SIGABRT:
            return f"its process aborted, as FLINT does when memory runs out at {limit}"
        if status is not None and status < 0:
            return f"its process was killed by signal {-status}"
        return "its process ended early"

    def _end(self, worker: _Worker) -> int | None:
        with interrupts_held():
            self._workers.remove(worker)
            status = kill(worker.pid)
            os.close(worker.orders)
            os.close(worker.replies)
            return status

    def _start(self) -> _Worker | None:
        """A new worker, if there may be one more."""
        if len(self._workers) >= self._jobs:
            return None
        parent = os.getpid()
        ends: list[int] = []
        # The worker never leaves this block, so Ctrl-C reaches the parent alone.
        with interrupts_held():
            try:
                ends += os.pipe()
                ends += os.pipe()
                pid = fork()
            except OSError as error:
                for end in ends:
                    os.close(end)
                if not self._workers:
                    raise GeomorbitError(f"cannot start a process: {error.strerror}. Close some programs.") from error
                self._jobs = len(self._workers)
                return None
            orders_in, orders_out, replies_in, replies_out = ends
            if pid == 0:
                self._serve(parent, orders_in, replies_out, [orders_out, replies_in])
            os.close(orders_in)
            os.close(replies_out)
            self._workers.append(_Worker(pid, orders_out, replies_in))
        return self._workers[-1]

    def _serve(self, parent: int, orders: int, replies: int, unused: list[int]) -> NoReturn:
        """The whole life of a worker. It ends in os._exit, so that none of the parent's clean-up runs twice."""
        status = 1
        try:
            for end in unused + [end for other in self._workers for end in (other.orders, other.replies)]:
                os.close(end)
            tied = tie_to(parent)
            _confine(self._memory_mb)
            # Only the exit closes the pipe, so that the parent finds the exit status ready.
            with open(replies, "wb", closefd=False) as stream:

                def send(value: object, final: bool = False) -> None:
                    trace = _traceback_of(value) if isinstance(value, GeomorbitError) else None
                    data = pickle.dumps((final, value, trace), pickle.HIGHEST_PROTOCOL)
                    stream.write(len(data).to_bytes(_HEADER_BYTES) + data)
                    stream.flush()

                while order := os.read(orders, _HEADER_BYTES):
                    if not tied:
                        # An orphan that is deep in C code is ended by the system, a little after its time limit.
                        signal.setitimer(signal.ITIMER_VIRTUAL, min(2 * self._timeout + 1, 1e8))
                    send(self._attempt(int.from_bytes(order), send), final=True)
            status = 0
        except MemoryError:
            status = _OUT_OF_MEMORY_STATUS
        finally:
            os._exit(status)


def unexpected(error: Exception) -> InternalError:
    """The error to show for an exception that no input should cause."""
    internal = InternalError(
        f"internal error ({type(error).__name__}: {error}).\n"
        "This is a fault in geomorbit. Please report it, with the traceback that --debug shows."
    )
    internal.__cause__ = error
    return internal


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _traceback_of(error: BaseException) -> str:
    import traceback

    return "\n" + "".join(traceback.format_exception(error)).rstrip()


def _memory_limit_mb() -> int:
    setting = os.environ.get("GEOMORBIT_MEMORY_MB") or str(DEFAULT_MEMORY_MB)
    if not (setting.isdecimal() and 0 < int(setting) < 2**40):
        raise GeomorbitError(f"GEOMORBIT_MEMORY_MB is {setting!r}. Set it to a whole number of megabytes, as in 8192.")
    return int(setting)


def _confine(memory_mb: int) -> None:
    """Limit a worker's memory, and keep it from the parent's output, signal handlers and garbage."""
    import faulthandler
    import gc
    import resource

    gc.freeze()
    faulthandler.disable()
    for number in (signal.SIGTERM, signal.SIGALRM, signal.SIGVTALRM):
        signal.signal(number, signal.SIG_DFL)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    # FLINT prints its last words on standard output.
    with contextlib.suppress(OSError):
        os.dup2(2, 1)
    # The limit is on top of what was inherited, which in a notebook can be a great deal. Only Linux enforces it.
    with contextlib.suppress(OSError, ValueError), open("/proc/self/statm") as statm:
        limit = int(statm.read().split()[0]) * resource.getpagesize() + memory_mb * 2**20
        hard = resource.getrlimit(resource.RLIMIT_AS)[1]
        resource.setrlimit(resource.RLIMIT_AS, (limit if hard == resource.RLIM_INFINITY else min(limit, hard), hard))
