import io
import json
import subprocess
import sys

import pytest

from playground.cli import main
from playground.examples import EXAMPLES
from playground.link import Link, write_link

TABLEAU = ",Ash,Birch,Cedar,Supply\nMill A,3,5,7,25\nMill B,3,2,5,35\nDemand,20,30,10\n"


@pytest.fixture
def transport(capsys, monkeypatch):
    def run(*arguments, stdin=TABLEAU):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        return main(arguments), *capsys.readouterr()

    return run


def test_a_file(transport, tmp_path):
    path = tmp_path / "a=b.csv"
    path.write_text(TABLEAU)
    status, out, err = transport("solve", str(path))
    assert (status, err) == (0, "")
    assert "180" in out
    assert "Mill B" in out


def test_json_holds_a_certificate(transport):
    answer = json.loads(transport("solve", "-", "--json", "--algorithm", "iio")[1])
    assert list(answer) == ["status", "cost", "flows", "u", "v"]
    assert (answer["cost"], answer["flows"]) == (180, [[20, 0, 5], [0, 30, 5]])
    duals = zip(answer["u"] + answer["v"], [25, 35, 20, 30, 10], strict=True)
    assert sum(dual * amount for dual, amount in duals) == 180


@pytest.mark.parametrize(
    ("cost", "written"),
    [("0.1", 0.1), ("1/3", "1/3"), ("1e32", 10**32), ("0.12345678901234567891",) * 2],
)
def test_json_numbers_are_exact(transport, cost, written):
    assert json.loads(transport("solve", "-", "--json", stdin=f"{cost},1\n1")[1])["cost"] == written


def test_maximize(transport):
    assert json.loads(transport("solve", "-", "--json", "--maximize")[1])["cost"] == 245


def test_a_link_with_steps_and_a_flag_laid_over_it(transport):
    url = "https://example.org/" + write_link(Link(EXAMPLES["steel"].problem)) + "&gaol=max"
    status, out, err = transport("solve", url, "--steps", "--start", "vogel")
    assert status == 0
    assert "penalt" in out
    assert "196,200" in out
    assert "Did you mean “goal”?" in err


def test_infeasible(transport):
    link = write_link(Link(EXAMPLES["infeasible"].problem))
    status, out, _ = transport("solve", link)
    assert status == 1
    assert "Port A" in out
    status, out, _ = transport("solve", link, "--json")
    assert (status, json.loads(out)["status"], json.loads(out)["u"]) == (1, "infeasible", None)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["missing.csv"], "Cannot read missing.csv"),
        (["."], "Cannot read ."),
        (["https://example.org/"], "no “supply”"),
        (["-", "--algorithm", "guess"], "no algorithm “guess”"),
        (["-", "--start", "vogle"], "On the command line, “start” cannot be “vogle”"),
        (["-", "--algorithm", "iio", "--rule", "bland"], "--rule is not an option"),
    ],
)
def test_bad_input_gets_one_message(transport, arguments, words):
    status, out, err = transport("solve", *arguments)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert words in err


def test_build_and_serve_call_the_site(transport, monkeypatch, tmp_path):
    calls = []
    monkeypatch.setattr("playground.site.builder.build_site", calls.append)
    monkeypatch.setattr("playground.site.server.serve", lambda *given: calls.append(given))
    assert transport("build", "--out", str(tmp_path))[0] == 0
    assert transport("serve", "--port", "8123")[0] == 0
    assert calls == [tmp_path, calls[1], (calls[1], 8123)]


def test_help_has_examples():
    command = [sys.executable, "-m", "playground.cli", "solve", "--help"]
    assert "transport solve tableau.csv" in subprocess.check_output(command, text=True)


HALVES = "#supply=1,1&demand=1,1&layers=1,1&costs=0,1;1,0|1,0;0,1&layer-names=Van,Barge&v=1"


def test_layers_are_printed_one_by_one(transport):
    status, out, _ = transport("solve", HALVES, "--steps")
    assert status == 0
    assert "Layer Barge, total 1:\n  S1 → D2  0.5\n  S2 → D1  0.5\n" in out
    assert "\nw: Van = " in out


def test_layers_as_json(transport):
    answer = json.loads(transport("solve", HALVES, "--json")[1])
    assert answer["flows"] == [[[0.5, 0], [0, 0.5]], [[0, 0.5], [0.5, 0]]]
    assert [len(prices) for prices in answer["duals"]] == [2, 2, 2]


def test_layers_with_no_plan_or_the_wrong_method(transport):
    status, out, _ = transport("solve", HALVES.replace("1,0;0,1", "x,x;x,x"))
    assert status == 1
    assert "no plan meets all the totals" in out
    status, _, err = transport("solve", HALVES, "--algorithm", "iio")
    assert status == 2
    assert "verkhovskii" in err
