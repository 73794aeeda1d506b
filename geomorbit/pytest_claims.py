"""Claims as pytest items."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Generator, Iterator
from pathlib import Path
from typing import Any

import pytest

from geomorbit.errors import GeomorbitError
from geomorbit.loading import Entry, read_input
from geomorbit.loading.search import InputFile, is_input, is_searched
from geomorbit.reporting import result_text
from geomorbit.results import Result
from geomorbit.running import ClaimOf, ClaimPool


class ClaimsPlugin:
    """Collects claims, and keeps one worker to check them."""

    def __init__(self, config: pytest.Config) -> None:
        self.timeout, self.seed = config.getoption("geomorbit_timeout"), config.getoption("geomorbit_seed")
        if not (self.timeout > 0 and self.seed >= 0):
            raise pytest.UsageError("--geomorbit-timeout must be above 0, and --geomorbit-seed must not be negative")
        config.addinivalue_line("markers", "geomorbit: a claim of a construction")
        self.claims: list[ClaimOf] = []
        self._pool: ClaimPool | None = None

    @pytest.hookimpl(wrapper=True)
    def pytest_collect_file(
        self, file_path: Path, parent: pytest.Collector
    ) -> Generator[None, list[pytest.Collector], list[pytest.Collector]]:
        others = yield
        if not _is_ours(file_path, parent.session):
            return others
        # pytest would take a file that is named on the command line for a test module or a doctest too.
        return [ConstructionFile.from_parent(parent, path=file_path, plugin=self)]

    def pytest_unconfigure(self) -> None:
        self._close()

    def add(self, claim: ClaimOf) -> int:
        # A worker knows only the claims that were there when it was forked.
        self._close()
        self.claims.append(claim)
        return len(self.claims) - 1

    def check(self, index: int) -> Result | GeomorbitError:
        self._pool = self._pool or ClaimPool(self.claims, timeout=self.timeout, seed=self.seed, jobs=1)
        ((_, outcome),) = self._pool.results([index])
        return outcome

    def _close(self) -> None:
        if self._pool:
            self._pool.close()
        self._pool = None


def _is_ours(path: Path, session: pytest.Session) -> bool:
    if any(path.match(pattern) for pattern in session.config.getini("python_files")):
        return False
    if session.isinitpath(path):
        return is_input(str(path)) or (path.suffix == ".py" and path.name not in ("conftest.py", "__init__.py"))
    for folder in path.parents:
        if session.isinitpath(folder):
            return is_input(str(path))
        if not is_searched(str(folder)):
            break
    return False


class ConstructionFile(pytest.File):
    def __init__(self, *, plugin: ClaimsPlugin, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.plugin = plugin

    def collect(self) -> Iterator[pytest.Item]:
        file = str(self.path.relative_to(Path.cwd()) if self.path.is_relative_to(Path.cwd()) else self.path)
        try:
            entries = read_input(InputFile(file, self.path.name, self.session.isinitpath(self.path)))
        except GeomorbitError as error:
            raise self.CollectError(str(error)) from error
        seen: Counter[str] = Counter()
        for entry in entries:
            for number, (name, line) in enumerate(_tests(entry)):
                # pytest splits a test's id at "::", and puts it in an environment variable.
                name = re.sub(r"[\s\0]+", " ", re.sub("::+", ":", name))
                seen[name] += 1
                name += f" ({seen[name]})" if seen[name] > 1 else ""
                index = self.plugin.add(ClaimOf(entry, number))
                yield ClaimItem.from_parent(self, name=name, plugin=self.plugin, index=index, line=line)


def _tests(entry: Entry) -> Iterator[tuple[str, int | None]]:
    """The name and the line of each of an entry's claims."""
    if entry.is_problem:
        yield entry.title, entry.line
        return
    for number, claim in enumerate(entry.build().claims, 1):
        name = claim.name or f"claim {number}" + (f", {claim.source}" if claim.source else "")
        yield f"{entry.title}: {name}", claim.line if claim.file == entry.file else None


class ClaimItem(pytest.Item):
    def __init__(self, *, plugin: ClaimsPlugin, index: int, line: int | None, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.plugin, self.index, self.line = plugin, index, line
        self.add_marker("geomorbit")

    def runtest(self) -> None:
        outcome = self.plugin.check(self.index)
        if isinstance(outcome, GeomorbitError):
            pytest.fail(str(outcome), pytrace=False)
        self.user_properties.append(("verdict", outcome.verdict))
        if not outcome.passed:
            pytest.fail(result_text(outcome), pytrace=False)

    def reportinfo(self) -> tuple[os.PathLike[str], int, str]:
        return self.path, (self.line or 1) - 1, f"[claim] {self.name}"
