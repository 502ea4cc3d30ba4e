"""The proof of a result that has no run behind it, and so must be checked here."""

from __future__ import annotations

from playground.scenes import verdict
from playground.wording import counted
from solvers import AxialResult, Certificate, Result, check
from solvers.exact import show


def proof(result: Result | AxialResult) -> list[str]:
    """Check the result afresh, and return what proves it."""
    problem = result.problem
    certificate = check(problem, result)
    if not certificate.holds:
        raise AssertionError(f"The result fails its check. {certificate.faults[0]}")
    if isinstance(result, AxialResult):
        return _layered_proof(result, certificate)
    if result.unmatched:
        return [result.unmatched.explain(result.problem)]
    return verdict.proof(result, certificate)


def _layered_proof(result: AxialResult, certificate: Certificate) -> list[str]:
    supply, demand, layers = map(show, certificate.values)
    parts = (
        f"Supplies times u give {supply}, demands times v give {demand} and the layers’ totals "
        f"times w give {layers}."
    )
    if result.cost is None:
        return [
            "There are prices with u + v + w ≤ 0 in every open cell, so under them no plan is "
            "worth more than 0.",
            f"{parts} Together they exceed 0, so no plan meets all the totals.",
        ]
    bound = "≥ profit" if result.problem.maximize else "≤ cost"
    return [
        f"u + v + w {bound} in every open cell ({counted(certificate.routes, 'cell')} checked).",
        f"{parts} Together they equal the plan’s total, {show(certificate.cost)}, "
        "so no plan does better.",
    ]
