import pytest

from geomorbit import ArgumentError, Construction, GeometryError, any_number, any_point, coincide, length
from geomorbit.geometry import base
from geomorbit.geometry.quantities import MAX_EXPONENT
from geomorbit.scalar import program
from geomorbit.scalar.arrays import evaluate
from geomorbit.scalar.transform import differentiate, substitute


def test_a_chain_of_ten_thousand_steps_is_built_checked_and_drawn(tmp_path):
    with Construction("A long walk") as c:
        A, B = any_point(0, 0), any_point(0.004, 0.001)
        P, stride = A, B - A
        for _ in range(10_000):
            P = P + stride
        c.claim(coincide(P, A + 10_000 * stride))
        c.claim(length(A, P) == 9_999 * length(A, B), expect="disproved")
    assert [result.verdict for result in c.check()] == ["proved", "disproved"]
    c.save(tmp_path / "walk.svg")
    assert "</svg>" in (tmp_path / "walk.svg").read_text(encoding="utf-8")
    assert P.value == pytest.approx((40, 10))
    assert len(repr(P)) < 5000


def test_a_deep_graph_is_evaluated_and_transformed():
    x = total = any_number(2)
    for _ in range(10_000):
        total = total + x
    assert evaluate([total.scalar], {x.scalar: 3})[0] == 30_003
    assert differentiate([total.scalar], x.scalar)[0].value == 10_001
    assert substitute([total.scalar], {x.scalar: x.scalar * x.scalar})[0].value == 40_004


def test_a_chain_has_a_limit():
    chain = any_number(1)
    for _ in range(base.MAX_DEPTH - 1):
        chain = abs(chain)
    with pytest.raises(GeometryError, match=r"test_size_limits.py:\d+: .*more than 100,000 steps.*Shorten"):
        abs(chain)


def test_a_graph_has_a_limit(monkeypatch):
    x = total = any_number(2)
    for _ in range(500):
        total = total + x
    monkeypatch.setattr(program, "MAX_NODES", 400)
    with pytest.raises(GeometryError, match=r"more than 400 arithmetic operations.*Split"):
        evaluate([total.scalar])


def test_an_exponent_has_a_limit():
    x = any_number(1.001)
    assert (x**-MAX_EXPONENT).value == pytest.approx(1.001**-1000)
    for exponent in (MAX_EXPONENT + 1, -MAX_EXPONENT - 1, 1 / 65, x):
        with pytest.raises(ArgumentError, match="at most 1000"):
            x**exponent
