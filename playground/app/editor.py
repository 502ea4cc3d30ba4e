"""The grid editor's half in Python: it judges drafts and keeps the grid in step with the state."""

from dataclasses import asdict
from typing import Any

import param
from panel.custom import JSComponent

from playground import read_problem
from playground.app.assets import asset
from playground.app.style import IMPORT_MAP, sheets
from playground.link import Link
from playground.page import draft
from playground.page.state import State
from playground.problems import AnyProblem, margins
from solvers import ProblemError


class GridEditor(JSComponent):
    """A tableau of inputs. The script owns their text; `grid` is set only to replace all of it."""

    grid = param.Dict(doc="The draft to show, or a summary; `revision` counts replacements.")
    verdict = param.Dict(doc="Faults and totals of the draft with this `revision` and `serial`.")
    largest = param.Integer(draft.LARGEST, doc="The most rows, and columns, of inputs.")

    _esm = asset("editor.js")
    _importmap = IMPORT_MAP

    def __init__(self, state: State) -> None:
        super().__init__(stylesheets=sheets("editor.css"), margin=0, sizing_mode="stretch_width")
        self._state = state
        self._revision = 0
        self._typed: Link | None = None
        self._show(state.link.problem)
        state.watch(self._follow)

    def _follow(self, link: Link) -> None:
        if link != self._typed:
            self._typed = None
        if link.problem != self._problem:
            self._show(link.problem)

    def _show(self, problem: AnyProblem) -> None:
        self._problem = problem
        self._revision += 1
        grid: dict[str, object]
        if draft.fits(problem):
            grid = {"draft": asdict(draft.Draft.of(problem)), "summary": ""}
        else:
            grid = {"draft": None, "summary": draft.summary(problem)}
        totals = draft.totals_in_words(*margins(problem))
        self.grid = {"revision": self._revision, **grid}
        self._answer(0, draft.Verdict(problem, (), totals))

    def _answer(self, serial: int, verdict: draft.Verdict) -> None:
        self.verdict = {
            "revision": self._revision,
            "serial": serial,
            "totals": verdict.totals,
            "faults": [asdict(fault) for fault in verdict.faults],
        }

    def _handle_msg(self, data: dict[str, Any]) -> None:
        if data["revision"] != self._revision:
            return  # Typed into a grid that has been replaced since.
        if "tableau" in data:
            self._paste(data["tableau"], data["maximize"], data.get("layer"))
            return
        verdict = draft.judge(draft.Draft.from_json(data["draft"]))
        self._answer(data["serial"], verdict)
        if verdict.problem is not None and verdict.problem != self._problem:
            self._apply(verdict.problem)

    def _apply(self, problem: AnyProblem) -> None:
        """Edits share one history entry until the user steps or changes something else."""
        self._problem = problem
        self._state.change(problem=problem, replace=self._state.link == self._typed)
        self._typed = self._state.link

    def _paste(self, text: str, maximize: bool, layer: int | None) -> None:
        """A tableau replaces the problem, or goes back to the script to fill one layer."""
        try:
            problem = read_problem(text)
        except ProblemError as error:
            self._send_msg({"notice": f"Nothing was pasted. {error}"})
            return
        if layer is not None:
            pasted = asdict(draft.Draft.of(problem)) if draft.fits(problem) else None
            self._send_msg({"pasted": pasted, "layer": layer, "revision": self._revision})
            return
        if maximize:  # A tableau does not state its goal, so the one chosen here stands.
            problem = problem.replace(maximize=True)
        self._show(problem)
        self._state.change(problem=problem)
