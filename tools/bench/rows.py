"""What the benchmark reports, and how it takes its medians."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from statistics import median


@dataclass(frozen=True)
class Row:
    """One figure. `met` is None where there is no target."""

    what: str
    measured: str
    target: str = ""
    met: bool | None = None

    def __str__(self) -> str:
        verdict = {None: "", True: "met", False: "**missed**"}[self.met]
        return f"| {self.what} | {self.measured} | {self.target} | {verdict} |"


HEAD = "| what | measured | target | |\n| --- | --- | --- | --- |"


def medians(rivals: Mapping[str, Callable[[], float]], rounds: int) -> dict[str, float]:
    """Take each rival's measurement in turn, so that a busy spell slows them all alike."""
    taken = [{name: measure() for name, measure in rivals.items()} for _ in range(rounds)]
    return {name: median(each[name] for each in taken) for name in rivals}
