"""The solver benchmark compares like with like, and says when it does not."""

import pytest

from solvers.registry import METHODS
from tools.bench import solving
from tools.bench.peers import PEERS, capped_peer, timed_peer
from tools.bench.workloads import SUITED, timed


def test_every_method_has_a_size_within_its_limit():
    assert SUITED.keys() == METHODS.keys()
    assert all(side <= METHODS[name].limit for name, side in SUITED.items())


@pytest.mark.parametrize("name", PEERS)
def test_a_peer_solves_the_same_problem(name):
    pytest.importorskip({"POT": "ot", "HiGHS": "scipy", "NetworkX": "networkx"}[name])
    assert timed_peer(name, 12)[1] == timed("iio", 12)[1]


def test_a_peer_is_given_up_at_the_cap():
    pytest.importorskip("networkx")
    assert capped_peer("NetworkX", 300, 0) is None


def test_a_slow_peer_and_a_wrong_optimum_are_reported(monkeypatch):
    monkeypatch.setattr(solving, "timed", lambda *_: (0.2, 7))
    monkeypatch.setattr(solving, "timed_peer", lambda *_: (0.1, 7))
    monkeypatch.setattr(solving, "capped_peer", lambda name, *_: {"HiGHS": (0.4, 8)}.get(name))
    default, _, highs, networkx, optimum = solving.beside_peers(1000, 1)
    assert (default.measured, default.met) == ("2.0 × POT (200 ms, 100 ms)", False)
    assert (highs.met, networkx.met) == (False, True)
    assert networkx.measured.startswith("over ")
    assert (optimum.measured, optimum.met) == ("7 and 8", False)
