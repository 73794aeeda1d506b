"""The examples in docs/orbits.md and in the docstrings print what they say."""

import doctest
import re
from pathlib import Path

import pytest

from geomorbit.orbits import anomalies, orbit, series, two_positions

MANUAL = (Path(__file__).parents[2] / "docs" / "orbits.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```python\n(.*?)```", MANUAL, re.DOTALL)


@pytest.mark.parametrize("example", EXAMPLES, ids=range(len(EXAMPLES)))
def test_manual(example, capsys):
    exec(example, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"^print\(.*  # (.*)$", example, re.MULTILINE)


@pytest.mark.parametrize("module", [anomalies, orbit, series, two_positions])
def test_docstrings(module):
    failed, attempted = doctest.testmod(module)
    assert attempted and not failed
