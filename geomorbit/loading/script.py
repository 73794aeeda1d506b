"""Running a user's Python file, and leaving the interpreter as it was."""

from __future__ import annotations

import contextlib
import io
import os
import signal
import sys
import threading
from collections.abc import Iterator
from types import FrameType, ModuleType

from geomorbit.construction import Construction, on_construction
from geomorbit.errors import GeomorbitError

# Not "__main__", so that a file may keep its own check() and save() calls under the usual guard.
MODULE_NAME = "__geomorbit__"


class NoConstruction(GeomorbitError):
    """A file that ran, and made no construction."""


class RanTooLong(BaseException):
    """Stops a file at its time limit. The file's own `except Exception` does not catch it."""


def run_script(text: str, file: str, time_limit: float | None = None) -> list[Construction]:
    """The constructions that a Python file makes, in order.

    Those that a module makes as it is imported are that module's, unless this file adds claims to them, or makes none
    and imports them by name.
    """
    module = ModuleType(MODULE_NAME)
    module.__file__ = os.path.abspath(file)
    made: list[Construction] = []
    imported: set[Construction] = set()

    def collect(construction: Construction) -> None:
        made.append(construction)
        if _is_importing():
            imported.add(construction)

    token = on_construction.set(collect)
    try:
        with _surroundings(module, file), _limited(time_limit):
            exec(compile(text, file, "exec", dont_inherit=True), vars(module))
    except KeyboardInterrupt:
        raise
    except BaseException as error:
        from geomorbit.loading.diagnosis import diagnose

        diagnosed = diagnose(error, file)
        if diagnosed is error:
            raise
        raise diagnosed from error
    finally:
        on_construction.reset(token)

    own = [each for each in made if each not in imported or any(claim.file == file for claim in each.claims)]
    own = own or list(dict.fromkeys(value for value in vars(module).values() if isinstance(value, Construction)))
    if not own:
        fix = 'Put the steps in a block that begins: with Construction("Title") as c:'
        if "__main__" in text:
            fix = 'Code under if __name__ == "__main__" is not run: make the construction outside it.'
        raise NoConstruction(f"this file makes no construction.\n{fix}", file)
    return own


def _is_importing() -> bool:
    frame: FrameType | None = sys._getframe()
    while frame is not None and frame.f_code is not run_script.__code__:
        if frame.f_code.co_filename.startswith("<frozen importlib"):
            return True
        frame = frame.f_back
    return False


@contextlib.contextmanager
def _surroundings(module: ModuleType, file: str) -> Iterator[None]:
    """Let a file import its neighbours as a script can, and forget them afterwards."""
    # The language imports NumPy late. Do it first, so that a neighbour called random.py cannot get in its way.
    import numpy  # noqa: F401

    folder = os.path.dirname(os.path.realpath(file))
    path, argv, streams, directory = sys.path[:], sys.argv, (sys.stdout, sys.stderr), os.getcwd()
    no_bytecode, depth = sys.dont_write_bytecode, sys.getrecursionlimit()
    modules, outer = set(sys.modules), sys.modules.get(MODULE_NAME)
    sys.path.insert(0, folder)
    sys.path_importer_cache.pop(folder, None)
    # Bytecode is dated to the second, so it would hide a quick edit.
    sys.argv, sys.dont_write_bytecode, sys.modules[MODULE_NAME] = [file], True, module
    try:
        yield
    finally:
        _forget(set(sys.modules) - modules, {folder, *(entry for entry in sys.path if entry not in path)})
        for stream, original in zip((sys.stdout, sys.stderr), streams, strict=True):
            # A wrapper that the file put round the real stream would close it when dropped.
            if stream not in streams and isinstance(stream, io.TextIOWrapper):
                with contextlib.suppress(OSError, ValueError):
                    if stream.buffer is getattr(original, "buffer", None):
                        stream.detach()
        sys.path[:], sys.argv, (sys.stdout, sys.stderr), sys.dont_write_bytecode = path, argv, streams, no_bytecode
        sys.setrecursionlimit(depth)
        sys.modules.pop(MODULE_NAME, None)
        if outer is not None:
            sys.modules[MODULE_NAME] = outer
        os.chdir(directory)


def _forget(new_modules: set[str], path_entries: set[str]) -> None:
    """Drop the modules that were found through these entries of the path. Installed libraries stay."""
    folders = {os.path.realpath(entry) for entry in path_entries if "site-packages" not in str(entry)}
    local = set()
    for name in new_modules:
        spec = getattr(sys.modules[name], "__spec__", None) if "." not in name else None
        if spec is not None:
            places = spec.submodule_search_locations or [spec.origin or ""]
            if any(os.path.isabs(place) and os.path.realpath(os.path.dirname(place)) in folders for place in places):
                local.add(name)
    for name in new_modules:
        if name.partition(".")[0] in local:
            del sys.modules[name]
    for entry in list(sys.path_importer_cache):
        if entry in path_entries or any(entry.startswith(os.path.join(f, name)) for f in folders for name in local):
            del sys.path_importer_cache[entry]


@contextlib.contextmanager
def _limited(seconds: float | None) -> Iterator[None]:
    if seconds is None or not hasattr(signal, "setitimer") or threading.current_thread() is not threading.main_thread():
        yield
        return

    def stop(number: int, frame: FrameType | None) -> None:
        raise RanTooLong(seconds)

    handler = signal.signal(signal.SIGALRM, stop)
    signal.setitimer(signal.ITIMER_REAL, min(seconds, 1e8))
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, handler)
