"""What `transport solve` prints."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

from playground.formats.plans import amounts
from playground.scenes.verdict import headline
from playground.summary import potentials, proof
from playground.wording import printable
from solvers import AxialResult, Result
from solvers.exact import Number, number_text, show


def as_json(result: Result | AxialResult, sentences: Sequence[str] | None) -> str:
    """Return status, cost, flows, u and v (with layers, `duals`), and any `steps`."""
    prices = ("duals",) if isinstance(result, AxialResult) else ("u", "v")
    answer: dict[str, Any] = {"status": result.status}
    answer |= {name: _exact(getattr(result, name)) for name in ("cost", "flows", *prices)}
    if sentences is not None:
        answer["steps"] = sentences
    return json.dumps(answer)


def _exact(value: Any) -> Any:
    """Return a fraction as a JSON number if its shortest decimal is exact, and else as text."""
    if isinstance(value, list | tuple):
        return [_exact(item) for item in value]
    if not isinstance(value, Fraction):
        return value
    if value.denominator == 1:
        return value.numerator
    is_short = abs(value) < 2**53 and Fraction(repr(float(value))) == value
    return float(value) if is_short else number_text(value)


def as_text(result: Result | AxialResult, sentences: Sequence[str] | None) -> str:
    """Return the numbered steps, if any, and then the result, its routes and its proof."""
    paragraphs = [
        [f"{index:>3}. {sentence}" for index, sentence in enumerate(sentences or ())],
        [headline(result)],
        list(_layers(result) if isinstance(result, AxialResult) else _plan(result)),
        potentials(result),
        proof(result),
    ]
    return "\n\n".join("\n".join(map(printable, lines)) for lines in paragraphs if lines)


def _plan(result: Result) -> Iterator[str]:
    problem, flows = result.problem, result.flows
    if flows is None:
        return
    rows = [
        (f"{source} → {destination}", flow)
        for source, row in zip(problem.sources, flows, strict=True)
        for destination, flow in zip(problem.destinations, row, strict=True)
        if flow
    ]
    for words, names, totals, lines in (
        ("Left at", problem.sources, problem.supply, flows),
        ("Unmet at", problem.destinations, problem.demand, zip(*flows, strict=True)),
    ):
        for name, amount, line in zip(names, totals, lines, strict=True):
            if rest := amount - sum(line):
                rows.append((f"{words} {name}", rest))
    yield from _aligned(rows)


def _layers(result: AxialResult) -> Iterator[str]:
    if result.flows is None:
        return
    if len(result.problem.shape) != 3:
        yield from _aligned([(result.problem.label(c), x) for c, x in amounts(result).items()])
        return
    sources, destinations, layers = result.problem.names
    for k, layer in enumerate(layers):
        yield f"Layer {layer}, total {show(result.problem.margins[2][k])}:"
        yield from _aligned(
            [
                (f"{source} → {destination}", route[k])
                for source, row in zip(sources, result.flows, strict=True)
                for destination, route in zip(destinations, row, strict=True)
                if route[k]
            ]
        )


def _aligned(rows: Sequence[tuple[str, Number]]) -> Iterator[str]:
    left = max((len(label) for label, _ in rows), default=0)
    right = max((len(show(amount)) for _, amount in rows), default=0)
    for label, amount in rows:
        yield f"  {label:<{left}}  {show(amount):>{right}}"
