"""`transport solve`: its flags, and where its problem comes from."""

from __future__ import annotations

import argparse
import sys
from dataclasses import replace
from pathlib import Path

from playground import read_problem, scenes
from playground.cli import report
from playground.formats.decoding import MAX_BYTES
from playground.link import Link, read_link
from playground.link.options import kept_options, option_names, read_option, write_option
from playground.page.runs import TooLongToStep, record
from playground.wording import printable
from solvers import METHODS, AxialResult, Finished, ProblemError, Result, solve
from solvers.errors import quoted
from solvers.run import drain

_EPILOG = """a tableau, with or without the names (x closes a route):
  ,Ash,Birch,Cedar,Supply
  Mill A,3,5,7,25
  Mill B,3,2,x,35
  Demand,20,30,10

examples:
  transport solve tableau.csv
  transport solve tableau.csv --algorithm iio --start vogel --steps
  transport solve - --maximize --json < profits.csv
  transport solve '#supply=25,35&demand=20,30,10&costs=3,5,7;3,2,5&v=1'

a third index, in a link (one matrix of costs for each layer):
  transport solve '#supply=1,1&demand=1,1&layers=1,1&costs=0,1;1,0|1,0;0,1&v=1'

exit status: 0 solved, 1 infeasible, 2 bad input
"""
_STRUCTURES = {
    "start": "a plan such as '20,5,x;x,25,10'",
    "choices": "your own cell for each decision, such as '1,1;1,2'",
}


def declare(parser: argparse.ArgumentParser) -> None:
    """Add the arguments, with one flag for each option of any method."""
    parser.epilog = _EPILOG
    parser.set_defaults(run=_run)
    add = parser.add_argument
    add("source", metavar="FILE", help="a CSV file, - for standard input, or a link in quotes")
    add(
        "--algorithm",
        metavar="NAME",
        help=f"{', '.join(METHODS)} (default: simplex; with layers, verkhovskii)",
    )
    add("--maximize", "--maximise", action="store_true", help="make the total as large as possible")
    add("--steps", action="store_true", help="explain every step")
    add("--json", action="store_true", help="print status, cost, flows and u, v or duals as JSON")
    group = parser.add_argument_group("options of the methods")
    for name, text in _option_help().items():
        group.add_argument(f"--{name}", dest=f"option_{name}", metavar="VALUE", help=text)


def _option_help() -> dict[str, str]:
    uses: dict[str, dict[str, list[str]]] = {}
    for method in METHODS.values():
        for option in method.options:
            values = ", ".join(
                write_option(option.name, value) + " (default)" * (value == option.default)
                for value in option.values
            )
            values = ", or ".join(filter(None, [values, _STRUCTURES.get(option.name)]))
            uses.setdefault(option.name, {}).setdefault(values, []).append(method.name)
    return {
        name: "; ".join(f"for {', '.join(methods)}: {values}" for values, methods in use.items())
        for name, use in uses.items()
    }


def _run(arguments: argparse.Namespace) -> int:
    link = _with_flags(_read(arguments.source), arguments)
    sentences = None
    if arguments.steps:
        sentences, result = _explained(link)
    else:
        result = solve(link.problem, link.algorithm, **link.options)
    write = report.as_json if arguments.json else report.as_text
    print(write(result, sentences))
    return 0 if result.status == "optimal" else 1


def _read(source: str) -> Link:
    if source == "-":
        return Link(read_problem(sys.stdin.buffer.read(MAX_BYTES + 1)))
    try:
        with Path(source).open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        if not (source.startswith("#") or "://" in source or "=" in source):
            raise ProblemError(f"Cannot read {source}: {error.strerror}.") from None
        return _from_link(source)
    return Link(read_problem(data))


def _from_link(text: str) -> Link:
    link, notices = read_link(text, needs_problem=True)
    for notice in notices:
        print(f"transport: {printable(notice)}", file=sys.stderr)
    return link


def _with_flags(link: Link, arguments: argparse.Namespace) -> Link:
    """Return the link with the flags laid over it."""
    algorithm = arguments.algorithm or link.algorithm
    options = kept_options(link, link.problem, algorithm)
    for name in _option_help():
        if (text := getattr(arguments, f"option_{name}")) is None:
            continue
        if name not in option_names(algorithm):
            raise ProblemError(f"--{name} is not an option of {quoted(algorithm)}. Leave it out.")
        try:
            options[name] = read_option(algorithm, name, text)
        except ProblemError as error:
            raise ProblemError(
                str(error).replace("In the link", "On the command line", 1)
            ) from None
    problem = link.problem.replace(maximize=True) if arguments.maximize else link.problem
    return replace(link, problem=problem, algorithm=algorithm, options=options)


def _explained(link: Link) -> tuple[list[str], Result | AxialResult]:
    try:
        steps = drain(record(link))
    except TooLongToStep as error:
        raise ProblemError(f"{error} Leave out --steps to get the result.") from None
    scene = scenes.scene_for(link.problem, link.algorithm, link.options, steps)
    sentences = [scene.frame(index).sentence for index in range(scene.outline().count)]
    last = steps[-1]
    assert isinstance(last, Finished)
    return sentences, last.result
