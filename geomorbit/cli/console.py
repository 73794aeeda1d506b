"""Where a command's output goes: the report, its errors and its progress."""

from __future__ import annotations

import codecs
import contextlib
import os
import re
import stat
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Self, TextIO, TypeVar

from geomorbit.errors import GeomorbitError
from geomorbit.files import cause_of
from geomorbit.geometry.wording import GREEK_NAMES

if TYPE_CHECKING:
    from rich.progress import Progress

T = TypeVar("T")

_ASCII = {
    **GREEK_NAMES,
    **dict(zip("′’‘″“”−–—·×⟨⟩", "'''\"\"\"---**<>", strict=True)),
    **{"≥": ">=", "≤": "<=", "≠": "!=", "→": "->", "√": "sqrt", "°": " deg", "…": "...", "∼": "~", "≅": "~="},
    **{"∠": "angle ", "∡": "angle ", "△": "triangle ", "⊥": "perp", "⟂": "perp", "∥": "||", "⁻": "-"},
}
_SUPERSCRIPTS = re.compile("[⁻⁰¹²³⁴-⁹]+")
# A title could otherwise move the cursor or recolour the terminal.
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_STYLES = {
    r"(?m)^  proved\b": "green",
    r"(?m)^  conditional\b": "cyan",
    r"(?m)^  disproved\b": "magenta",
    r"(?m)^  undecided\b": "yellow",
    r"(?m)^ +FAILED:.*|\b[1-9]\d* failed\b": "bold red",
}


class OutputFailed(BaseException):
    """Standard output is closed or full, so there is no point in going on."""


class Console:
    """While it is open, it alone writes to standard output: whatever else is printed goes to standard error.

    It keeps the command's exit status. If it `owns_process`, what is printed at exit is kept out of the report too.
    """

    def __init__(self, *, debug: bool = False, owns_process: bool = False) -> None:
        self.debug = debug
        self.errors: list[GeomorbitError] = []
        self.failed = False
        self._owns_process = owns_process
        self._cleanup = contextlib.ExitStack()
        self._progress: Progress | None = None

    @property
    def status(self) -> int:
        return 2 if self.errors else int(self.failed)

    def __enter__(self) -> Self:
        codecs.register_error("geomorbit", _spell_out)
        self._out = self._private(sys.stdout)
        self._err = self._private(sys.stderr)
        if _descriptor(sys.stdout) == 1 and _descriptor(sys.stderr) == 2:
            os.dup2(2, 1)
            if not self._owns_process:
                self._cleanup.callback(os.dup2, self._out.fileno(), 1)
        self._cleanup.enter_context(contextlib.redirect_stdout(sys.stderr))
        self._is_terminal = self._out.isatty() and os.environ.get("TERM") != "dumb"
        return self

    def __exit__(self, *exception: object) -> None:
        with contextlib.suppress(OSError):
            self._cleanup.close()

    def _private(self, stream: TextIO | None) -> TextIO:
        """A copy of a stream that a user's file cannot close or replace."""
        if stream is None:
            return self._cleanup.enter_context(open(os.devnull, "w", encoding="utf-8"))
        descriptor = _descriptor(stream)
        if descriptor not in (1, 2):
            return stream
        stream.flush()
        return self._cleanup.enter_context(open(os.dup(stream.fileno()), "w", encoding=stream.encoding))

    def write(self, text: str) -> None:
        """Put text on standard output exactly as it is."""
        try:
            self._out.write(text)
            self._out.flush()
        except OSError as error:
            raise OutputFailed(cause_of(error)) from error

    def say(self, text: str = "") -> None:
        """Put lines for a person on standard output."""
        text = _printable(text, self._out)
        if not self._is_terminal:
            self.write(text + "\n")
            return
        from rich.console import Console as Terminal
        from rich.text import Text

        styled = Text(text)
        for pattern, style in _STYLES.items():
            styled.highlight_regex(pattern, style)
        (self._progress.console if self._progress else Terminal(file=self._out)).print(styled, soft_wrap=True)

    def error(self, error: GeomorbitError) -> None:
        """Report input that cannot be used. The exit status becomes 2."""
        self.errors.append(error)
        text = str(error) if error.file else f"geomorbit: {error}"
        if self.debug:
            import traceback

            text = "".join(traceback.format_exception(error.__cause__ or error)) + text
        text = _printable(text, self._err)
        if self._progress:
            self._progress.console.out(text, highlight=False)
        else:
            with contextlib.suppress(OSError):
                print(text, file=self._err, flush=True)

    def track(self, items: Iterable[T], total: int, doing: str) -> Iterator[T]:
        """The items, with a progress bar if a person is watching, and no other program writes to the same screen."""
        watched = self._err.isatty() and os.environ.get("TERM") != "dumb"
        if not (total and watched and (self._is_terminal or stat.S_ISREG(os.fstat(self._out.fileno()).st_mode))):
            yield from items
            return
        import time

        from rich.console import Console as Terminal
        from rich.progress import BarColumn, MofNCompleteColumn, Progress

        # With no thread to refresh it, since workers are forked while it shows.
        progress = Progress(
            *(doing, BarColumn(), MofNCompleteColumn()),
            console=Terminal(file=self._err),
            auto_refresh=False,
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
        )
        task, shown = progress.add_task(doing, total=total), 0.0
        self._progress = progress
        self._cleanup.callback(progress.stop)
        try:
            with progress:
                # A process that is killed could not bring the cursor back.
                progress.console.show_cursor()
                for item in items:
                    progress.advance(task)
                    if time.monotonic() - shown > 0.05:
                        progress.refresh()
                        shown = time.monotonic()
                    yield item
        finally:
            self._progress = None


def _descriptor(stream: TextIO | None) -> int | None:
    try:
        return stream.fileno() if stream else None
    except (OSError, ValueError):
        return None


def _printable(text: str, stream: TextIO) -> str:
    """Text with no control characters, and with ASCII for the symbols that the stream's encoding lacks."""
    encoding = getattr(stream, "encoding", None) or "utf-8"
    text = _CONTROLS.sub(lambda match: repr(match[0])[1:-1], text)
    return text.encode(encoding, "geomorbit").decode(encoding)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    if power := _SUPERSCRIPTS.match(error.object, error.start):
        return "^" + unicodedata.normalize("NFKD", power[0]).replace("−", "-"), power.end()
    letter = error.object[error.start]
    plain = _ASCII.get(letter) or unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
    return plain or ascii(letter)[1:-1], error.start + 1
