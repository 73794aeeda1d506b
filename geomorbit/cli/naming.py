"""Names for output files that are safe, predictable and distinct."""

from __future__ import annotations

import os
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import PurePath

from geomorbit.loading import Entry
from geomorbit.loading.search import InputFile

# With a stem and a suffix, well inside the 255 bytes that file systems allow.
_MAX_SLUG_BYTES = 100


class OutputNames:
    """Each entry's path under the output folder, without a suffix, with / between its parts.

    `files` holds every input, read or not, so that a broken file does not change the names of the others.
    """

    def __init__(self, files: Sequence[InputFile], entries: Sequence[Entry], reserved: Iterable[str] = ()) -> None:
        self._taken = {_key(name) for name in reserved}
        self._repeats: Counter[str] = Counter()
        stems = {path: self.unique(stem) for path, stem in _stems(files).items()}
        sizes = Counter(entry.file for entry in entries)
        self._names = {
            entry: stems[entry.file] if sizes[entry.file] == 1 else self.unique(f"{stems[entry.file]}-{_slug(entry)}")
            for entry in entries
        }

    def of(self, entry: Entry) -> str:
        return self._names[entry]

    def counterexample(self, entry: Entry, number: int) -> str:
        """A name for the figure that breaks an entry's claim, counted from 0. Ask once for each."""
        return self.unique(f"{self.of(entry)}-counterexample" + (f"-{number + 1}" if entry.claim_count > 1 else ""))

    def unique(self, wanted: str) -> str:
        """Take this name, or the same with a number if it is taken."""
        name = wanted
        while _key(name) in self._taken:
            self._repeats[wanted] += 1
            name = f"{wanted}-{self._repeats[wanted] + 1}"
        self._taken.add(_key(name))
        return name


def _key(name: str) -> str:
    """Names with equal keys are one file on macOS or Windows."""
    return unicodedata.normalize("NFC", name).casefold()


def _stems(files: Sequence[InputFile]) -> dict[str, str]:
    """Each file's path within its folder. Equal ones get as much of the folders above them as tells them apart."""
    groups: dict[str, list[InputFile]] = {}
    for file in files:
        groups.setdefault(_key(os.path.splitext(file.relative)[0]), []).append(file)
    stems: dict[str, str] = {}
    for group in groups.values():
        parts = [PurePath(os.path.splitext(os.path.abspath(file.path))[0]).parts[1:] for file in group]
        depth = len(PurePath(group[0].relative).parts)
        while len({_key("/".join(each[-depth:])) for each in parts}) < len({_key("/".join(each)) for each in parts}):
            depth += 1
        stems |= {file.path: "/".join(each[-depth:]) for file, each in zip(group, parts, strict=True)}
    return stems


def _slug(entry: Entry) -> str:
    words = re.sub(r"\W+", "-", re.sub("['’]", "", unicodedata.normalize("NFC", entry.title).lower()))
    # Problems' names are often paths, which differ at the end.
    kept = words.encode()[-_MAX_SLUG_BYTES:] if entry.is_problem else words.encode()[:_MAX_SLUG_BYTES]
    return kept.decode(errors="ignore").strip("-") or "figure"
