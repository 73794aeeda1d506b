"""Programs that some tests need, and that not every machine has."""

import os
import shutil

import pytest


def require_tool(name):
    """The path of a program. Without it the test is skipped, or fails if GEOMORBIT_REQUIRE_TOOLS=1, as in CI."""
    path = shutil.which(name)
    if path is None:
        if os.environ.get("GEOMORBIT_REQUIRE_TOOLS") == "1":
            pytest.fail(f"{name} is not on PATH, and GEOMORBIT_REQUIRE_TOOLS=1 forbids skipping")
        pytest.skip(f"{name} is not installed")
    return path
