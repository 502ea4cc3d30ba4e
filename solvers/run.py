"""Running an algorithm: for its result, for its steps, or in slices."""

from __future__ import annotations

from collections.abc import Generator, Iterator, Mapping
from typing import TypeVar

from solvers.errors import ProblemError, quoted
from solvers.finish import finish
from solvers.problem import Problem
from solvers.registry import DEFAULT, method_named
from solvers.result import Result
from solvers.steps import Finished, Opening, Solution, Step, Steps
from solvers.table import Table

_Outcome = TypeVar("_Outcome")


def solve(problem: Problem, algorithm: str = DEFAULT, **options: object) -> Result:
    """Return the exact optimum with its proof, or why there is no plan.

    >>> solve(Problem([25, 35], [20, 30, 10], [[3, 5, 7], [3, 2, 5]]), start="vogel").cost
    180
    """
    return drain(solving(problem, algorithm, **options))


def solving(
    problem: Problem, algorithm: str = DEFAULT, **options: object
) -> Generator[None, None, Result]:
    """Solve as a generator that yields now and then, and returns the result."""
    work = _begin(problem, algorithm, options, watch=False)

    def slices() -> Generator[None, None, Result]:
        last = yield from work  # type: ignore[misc]
        return last.result

    return slices()


def trace(problem: Problem, algorithm: str = DEFAULT, **options: object) -> Iterator[Step]:
    """Yield every step, from `Opening` to `Finished`, which holds the result."""
    work = _begin(problem, algorithm, options, watch=True)

    def steps() -> Iterator[Step | None]:
        yield Opening(plan=problem.table.plan({}), cost=0)
        yield (yield from work)

    return (step for step in steps() if step is not None)


def drain(work: Generator[object, None, _Outcome]) -> _Outcome:
    """Run a generator to its end and return what it returns."""
    try:
        while True:
            next(work)
    except StopIteration as stop:
        outcome: _Outcome = stop.value
        return outcome


def _begin(
    problem: Problem, algorithm: str, options: Mapping[str, object], watch: bool
) -> Steps[Finished]:
    """Check a request at once, and return the work that answers it."""
    if not isinstance(problem, Problem):
        raise ProblemError(f"Expected a Problem, not {quoted(problem)}.")
    method = method_named(algorithm)
    settled = method.settle(options)
    if max(problem.shape) > method.limit:
        m, n = problem.shape
        raise ProblemError(
            f"The problem is {m:,} x {n:,}, and {method.name} takes up to {method.limit:,} x "
            f"{method.limit:,}. Use iio, which takes larger ones."
        )
    return _work(problem.table, method.run(problem.table, watch, **settled))


def _work(table: Table, algorithm: Steps[Solution]) -> Steps[Finished]:
    iteration, solution = 0, Solution({})
    while table.m:  # with nothing to ship there is nothing for an algorithm to do
        try:
            step = next(algorithm)
        except StopIteration as stop:
            solution = stop.value
            break
        iteration = step.iteration if step else iteration
        yield step
    return (yield from finish(table, solution, iteration))
