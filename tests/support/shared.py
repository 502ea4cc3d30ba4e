"""Outside data, kept in a folder `shared` beside the checkout. Tests skip without it."""

import json
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest

from solvers import Problem

CASES = Path(__file__).resolve().parents[3] / "shared" / "cases"
ABSENT = "the outside cases (../shared/cases) are absent"


def read_index(name):
    """Return the entries of a JSON list there, or one skipped parameter."""
    if not (CASES / name).exists():
        return [pytest.param(None, marks=pytest.mark.skip(reason=ABSENT))]
    entries = json.loads((CASES / name).read_text("utf-8"), parse_float=Decimal)
    return [pytest.param(entry, id=entry.get("id") or entry["file"]) for entry in entries]


def case_named(name):
    if not CASES.exists():
        pytest.skip(ABSENT)
    return next(param.values[0] for param in read_index("cases.json") if param.id == name)


def case_problem(case):
    return Problem(case["supply"], case["demand"], case["costs"], case["sense"] == "max")


def case_optimum(case):
    return None if case["optimum"] == "infeasible" else Fraction(case["optimum"])
