"""`pytest --geomorbit` makes each claim a test. pytest imports this for every project, so it holds only the switch."""

from __future__ import annotations

import pytest

from geomorbit.construction import DEFAULT_TIMEOUT


def pytest_addoption(parser: pytest.Parser) -> None:
    add = parser.getgroup("geomorbit").addoption
    add("--geomorbit", action="store_true", help="collect each claim of construction and JGEX files as a test")
    add("--geomorbit-timeout", type=float, default=DEFAULT_TIMEOUT, metavar="SECONDS", help="per claim (default: 60)")
    add("--geomorbit-seed", type=int, default=0, metavar="N", help="for the samples (default: 0)")


def pytest_configure(config: pytest.Config) -> None:
    if config.getoption("geomorbit"):
        from geomorbit.pytest_claims import ClaimsPlugin

        config.pluginmanager.register(ClaimsPlugin(config), "geomorbit-claims")
