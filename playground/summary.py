"""A result in words, for where there is no picture."""

from __future__ import annotations

from playground.wording import counted
from solvers import Result, check
from solvers.exact import show


def headline(result: Result) -> str:
    """Return the optimum, or say that there is none."""
    if result.cost is None:
        return "Infeasible: no plan fits the open routes"
    total = "Greatest total profit" if result.problem.maximize else "Least total cost"
    return f"{total}: {show(result.cost)}"


def proof(result: Result) -> list[str]:
    """Check the result afresh, and return what proves it."""
    problem = result.problem
    certificate = check(problem, result)
    if not certificate.holds:
        raise AssertionError(f"The result fails its check. {certificate.faults[0]}")
    if result.unmatched:
        return [result.unmatched.explain(problem)]
    bound = "≥ profit" if problem.maximize else "≤ cost"
    return [
        f"u + v {bound} on every open route ({counted(certificate.routes, 'route')} checked).",
        f"Supplies times u give {show(certificate.supply_value)} and demands times v give "
        f"{show(certificate.demand_value)}. Together they equal the plan’s total, "
        f"{show(certificate.cost)}, so no plan does better.",
    ]
