"""Hénon's machine: rods settle on studs, and the forces between them become the plan."""

from __future__ import annotations

from functools import cached_property

from playground.scenes.chart import Chart
from playground.scenes.frames import About, Frame
from playground.scenes.graph import Graph
from playground.scenes.methods.henon import sentences
from playground.scenes.methods.henon.about import FallLine, Line, about
from playground.scenes.methods.henon.boards import board_of, gaps, writer
from playground.scenes.methods.henon.numbers import rounded
from playground.scenes.scene import Scene
from playground.scenes.tableau import Tableau
from playground.scenes.words import Figure
from solvers import Step
from solvers.henon import steps

_SAMPLED_FOR_GAPS = 8


class Rods(Scene, methods=["henon"]):
    @cached_property
    def viscous(self) -> bool:
        return self.options["release"] == "viscous"

    @cached_property
    def about(self) -> About:
        return about(self.words, str(self.options["release"]), str(self.options["version"]))

    def phase(self, step: Step) -> str:
        return "Fall" if self.viscous else "Lower"

    @cached_property
    def tableau(self) -> Tableau:
        machines = self._machines[:: len(self._machines) // _SAMPLED_FOR_GAPS + 1]
        widths = {gap for step in machines for _, gap in gaps(self.words, step)}
        return Tableau(self.words, [*self._forces, *map(writer(self.viscous), widths)], self._sides)

    @cached_property
    def graph(self) -> Graph:
        return Graph(self.words, [tuple(self.steps[-1].plan)], self._forces, self._sides)

    @cached_property
    def chart(self) -> Chart:
        moves = steps.Assemble | steps.Descend | steps.Fall
        exact = [(k, step.energy) for k, step in enumerate(self.steps) if isinstance(step, moves)]
        points = [(k, rounded(energy, 6)) for k, energy in exact] if self.viscous else exact
        return Chart("Potential energy" + ", rounded" * (points != exact), points)

    @cached_property
    def _machines(self) -> list[steps.Machine]:
        return [step for step in self._sample if isinstance(step, steps.Machine)]

    @cached_property
    def _forces(self) -> set[Figure]:
        forces = {force for step in self._sample for force in step.plan.values()}
        return set(map(writer(self.viscous), forces))

    @cached_property
    def _sides(self) -> set[Figure]:
        """The heights beside the lines, and the potentials that replace them in the result."""
        heights = {height for step in self._machines for height in step.heights}
        proof = [edge for edge in self.edges(self.steps[-1]) if edge is not None]
        return {*map(writer(self.viscous), heights), *proof}

    def draw(self, index: int, step: Step) -> Frame:
        assert isinstance(step, steps.Machine)
        board = board_of(self.words, step, writer(self.viscous))
        line, sentence = self._explain(step, self.steps[index - 1])
        title = "Forces at the contacts, gaps elsewhere"
        views = [self.tableau.view(board, title), self.graph.two_sided(board, "Contacts")]
        return Frame(sentence, [*views, self.chart.view(index)], line)

    def _explain(self, step: steps.Machine, before: Step) -> tuple[int, str]:
        words, lines = self.words, FallLine if self.viscous else Line
        match step:
            case steps.Assemble():
                return Line.BUILD, sentences.assemble(words, step)
            case steps.Release():
                return Line.RELEASE, sentences.release(words, step)
            case steps.Descend():
                assert isinstance(before, steps.Machine)
                return Line.DESCEND, sentences.descend(words, step, before)
            case steps.Contact():
                return Line.CONTACT, sentences.contact(words, step)
            case steps.Break():
                return Line.BREAK, sentences.snap(words, step)
            case steps.Readjust():
                return Line.READJUST, sentences.readjust(words, step)
            case steps.Fall(touched=()):
                return FallLine.BUILD, sentences.let_go(words, step)
            case steps.Fall():
                line = FallLine.SPLIT if step.parted else FallLine.MOVE
                return line, sentences.event(words, step)
            case steps.Endless():
                return lines.ENDLESS, sentences.endless(words, step)
            case _:
                assert isinstance(step, steps.Rest)
                return lines.REST, sentences.rest(words, step)
