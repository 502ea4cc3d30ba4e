"""The Open half of the File box: reads what is offered, and opens it when the user agrees."""

import asyncio
import base64
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from playground.app import extras
from playground.app.slices import explained
from playground.page import opening
from playground.page.form import Event, Handlers, Node
from playground.page.opening import PASTED, Offer
from playground.problems import AnyProblem
from solvers import ProblemError

Take = Callable[[AnyProblem], object]

BOX_LETTERS = 200_000
"""A longer text would make the box slow, so it is treated as a file."""


class Opener:
    """Holds one offer. `draw` takes the arguments of `Form.show`, less the nodes."""

    def __init__(self, take: Take, draw: Callable[..., None], close: Callable[[], None]) -> None:
        self._usual_take = self._take = take
        self._draw, self._close = draw, close
        self._offer: Offer | None = None
        self._text = ""
        self._reading: asyncio.Future[None] | None = None
        self.handlers: Handlers = {
            "files": self._files,
            "refuse": self._refuse,
            "paste": lambda event: self.paste(event.argument),
            "read": self._read_box,
            "answer": self._answer,
            "goal": self._goal,
            "accept": self._accept,
        }

    def nodes(self) -> list[Node]:
        """What the pane shows now."""
        return opening.pane(self._offer, self._text)

    def remember(self, event: Event) -> None:
        """Keep the box's text, which leaves the page when the other tab is shown."""
        self._text = event.values.get("text", self._text)

    def paste(self, text: str, maximize: bool | None = None, take: Take | None = None) -> None:
        """Offer a text. If it is accepted, `take` gets its problem instead of the state."""
        self._take = take or self._usual_take
        typed = text.replace("\r\n", "\n").replace("\r", "\n") if len(text) <= BOX_LETTERS else None
        self._text = typed or ""
        self._start(Offer(PASTED, (text,), typed, maximize), reset=True)

    def abandon(self) -> None:
        """The box was closed, so whoever asked for the problem no longer waits for it."""
        self._take = self._usual_take

    def _files(self, event: Event) -> None:
        files: list[dict[str, Any]] = event.values["files"]
        self._take = self._usual_take
        contents = tuple(base64.b64decode(file["base64"]) for file in files)
        self._start(Offer(" and ".join(file["name"] for file in files), contents))

    def _refuse(self, event: Event) -> None:
        self._stop()
        self._offer = Offer(event.values["name"], outcome=ProblemError(event.argument))
        self._draw()

    def _read_box(self, event: Event) -> None:
        text = event.values["text"]
        if not text.strip():
            self._refuse(Event({"name": PASTED}, "The box is empty. Paste or type a table in it."))
            return
        maximize = self._offer.maximize if self._offer and self._offer.typed else None
        self._start(Offer(PASTED, (text,), text, maximize))

    def _answer(self, event: Event) -> None:
        if self._offer:
            self._read_again(self._offer.answer(event.values))

    def _goal(self, event: Event) -> None:
        if self._offer:
            self._read_again(replace(self._offer, maximize=event.values["goal"] == "max"))

    def _read_again(self, offer: Offer) -> None:
        """At once, so that a click on Open straight after a choice finds its outcome."""
        self._stop()
        self._offer = offer.read()
        self._draw()

    def _accept(self, event: Event) -> None:
        offer = self._offer
        if offer is None or offer.problem is None:
            return
        if offer.typed not in (None, event.values["text"]):
            self._read_box(event)  # The preview is of a text that has been edited since.
            return
        try:
            self._take(offer.problem)
        except ProblemError as error:
            self._offer = replace(offer, outcome=error)
            self._draw()
            return
        self._offer, self._text, self._take = None, "", self._usual_take
        self._close()
        self._draw(reset=True)

    def _stop(self) -> None:
        if self._reading:
            self._reading.cancel()

    def _start(self, offer: Offer, *, reset: bool = False) -> None:
        self._stop()
        self._offer = offer
        self._draw(reset=reset)
        self._reading = asyncio.ensure_future(self._read(offer))

    async def _read(self, offer: Offer) -> None:
        try:
            for content in offer.contents:
                await extras.ensure_for(content)
            self._offer = offer.read()
        except Exception as error:  # Nothing else awaits this, and the pane must not wait for ever.
            self._offer = replace(offer, outcome=explained(error))
        self._draw(focus="accept" if self._offer.problem else "")
