"""What the player can be given to show, and how a mode supplies its own."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Protocol

from playground.link import Link
from playground.page.jobs import Job
from playground.scenes.frames import About, Frame, Outline


class Film(Protocol):
    """Frames in any order, on demand. Every scene is one."""

    @property
    def about(self) -> About: ...

    def outline(self) -> Outline: ...

    def frame(self, index: int, /) -> Frame: ...


@dataclass(frozen=True)
class Mode:
    """A way to use the page.

    `film` makes the film of a link, in slices. `pick` takes the step and the `ref` of a mark
    that was clicked, and usually answers through `State.change`.
    """

    film: Callable[[Link], Job[Film]]
    pick: Callable[[int, Any], object] | None = None


@dataclass(frozen=True)
class Still:
    """A film of one frame."""

    about: About
    phase: str
    only: Frame

    def outline(self) -> Outline:
        return Outline(1, [(0, self.phase)], [0])

    def frame(self, index: int, /) -> Frame:
        return self.only
