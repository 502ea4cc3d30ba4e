"""Exercises to order: the form, one frame for each variant, and the sheet and key."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from playground.formats import sheets
from playground.formats.sheets import ORDER_FIELDS, Sheet
from playground.jobs import Job
from playground.link import FIELDS, Link
from playground.page.activity import Activity
from playground.page.documents import Document, Way, file_name
from playground.page.films import Film
from playground.page.form import Button, Event, Fold, Heading, Input, Node, Paragraph, Row, Select
from playground.page.state import State
from playground.scenes.frames import About, Frame, Outline
from solvers import ProblemError

_EITHER = {"any": "Either", "yes": "Yes", "no": "No"}
_TERMS = (
    "A problem is degenerate if any basis on the way, from the starting plan to the optimum, "
    "holds a zero. Several optima are plans with different amounts and the same least cost. "
    "The size does not count a dummy line. The same order and seed give the same problems."
)


@dataclass(frozen=True)
class Variants:
    """A film in which each step is one variant, unsolved."""

    sheet: Sheet

    @property
    def about(self) -> About:
        return About("Exercises", [sheets.task(self.sheet.link), _TERMS], "", "", [])

    def outline(self) -> Outline:
        count = len(self.sheet.exercises)
        return Outline(count, [(0, "Variants")], list(range(count)))

    def frame(self, index: int, /) -> Frame:
        place = f"Variant {index + 1} of {len(self.sheet.exercises)}."
        views = self.sheet.scene(index).frame(0).views[:1]
        return Frame(f"{place} {sheets.task(self.sheet.link)}", views)


class Exercises(Activity):
    """The link holds the order. Its own problem is left alone until a variant is opened."""

    def __init__(self, state: State) -> None:
        super().__init__(state)
        self._sheet: Sheet | None = None
        self._error = ""
        self._key_wanted: Way | None = None

    def film(self, link: Link) -> Job[Film]:
        way, self._key_wanted = self._key_wanted, None
        try:
            sheet = self._sheet = self._made() or (yield from sheets.make_sheet(link))
        except ProblemError as error:
            self._error = str(error)
            self.redraw()
            raise
        self._error = ""
        if way:
            self._hand_over("key", (yield from sheets.key_page(sheet)), way)
        return Variants(sheet)

    def nodes(self) -> Sequence[Node]:
        return [
            Heading("Exercises"),
            *self._form(),
            Paragraph(self._error, "error", live=True, testid="order-error"),
            *self._outcome(),
            Fold("What the words mean", [Paragraph(_TERMS, "muted")]),
        ]

    def _form(self) -> list[Node]:
        now = {name: self.link.fields.get(name, FIELDS[name].default) for name in ORDER_FIELDS}
        typed = {"size": "Size", "pivots": "Pivots", "variants": "Variants"}
        optima = {"any": "Either", "one": "One", "several": "Several"}
        chosen = (
            ("degenerate", "Degenerate", _EITHER),
            ("optima", "Optima", optima),
            ("balanced", "Balanced", _EITHER),
        )
        return [
            Row(
                [
                    Input(name, label, now[name], number=True, submit="make")
                    for name, label in typed.items()
                ],
                key="typed",
            ),
            Row([Select(name, label, values, now[name]) for name, label, values in chosen]),
            Paragraph(f"Pivots are counted by {sheets.method(self.link)}.", "muted", key="method"),
            Row(
                [
                    Input("seed", "Seed", now["seed"], number=True, submit="make"),
                    Button("Make exercises", "make", look="primary"),
                    Button("Next seed", "next-seed"),
                ],
                key="make",
            ),
        ]

    def _outcome(self) -> list[Node]:
        if not (sheet := self._made()):
            return []
        index = self._shown(sheet)
        facts = f"Variant {index + 1}: {sheets.traits(sheet.exercises[index])}."
        return [
            Paragraph(facts, live=True, testid="variant"),
            Row(
                [Button("Practise it", "open", "practice"), Button("Watch it", "open", "watch")],
                key="open",
            ),
            Paragraph("Step through the variants with the player.", "muted", key="steps"),
            *(
                Row(
                    [
                        Button(f"Print {what}", what, "print", key="print"),
                        Button(f"Download {what}", what, "download", key="download"),
                    ],
                    key=what,
                )
                for what in ("sheet", "key")
            ),
        ]

    def _made(self) -> Sheet | None:
        """Return the sheet of the present order, if it has been made."""
        return self._sheet if self._sheet and self._sheet.answers(self.link) else None

    def _shown(self, sheet: Sheet) -> int:
        return min(self.link.step, len(sheet.exercises) - 1)

    def on_make(self, event: Event, *, skip: int = 0) -> None:
        try:
            fields = sheets.order_fields(event.values)
        except ProblemError as error:
            self._error = str(error)
            return
        self._error = ""
        self.set(fields | {"seed": str((int(fields["seed"]) + skip) % 10**15)}, step=0)

    def on_next_seed(self, event: Event) -> None:
        self.on_make(event, skip=1)

    def on_open(self, event: Event) -> None:
        if sheet := self._made():
            link = sheet.variant(self._shown(sheet), event.argument)
            display = {"display": self.link.fields.get("display", FIELDS["display"].default)}
            self.state.change(**vars(replace(link, fields={**link.fields, **display})))

    def on_sheet(self, event: Event) -> None:
        if sheet := self._made():
            self._hand_over("sheet", sheets.sheet_page(sheet, self.state.site), _way(event))

    def on_key(self, event: Event) -> None:
        if self._made():
            self._key_wanted = _way(event)
            self.state.refresh()

    def _hand_over(self, what: str, page: str, way: Way) -> None:
        seed = self.link.fields.get("seed", FIELDS["seed"].default)
        name = file_name("exercises", seed, what, suffix="html")
        self.deliver(Document(name, "text/html", page, way))


def _way(event: Event) -> Way:
    return "print" if event.argument == "print" else "download"


ACTIVITY = Exercises
