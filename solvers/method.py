"""How an algorithm describes itself to the picker, the link and the command line."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from solvers import limits
from solvers.errors import ProblemError, quoted
from solvers.steps import AxialFinished, Solution, Steps


@dataclass(frozen=True)
class Option:
    """A setting of a method. `values` maps each listed value to its label.

    An option that also takes a structure, such as a plan, has `read`, which checks its form and
    returns it immutable.
    """

    name: str
    label: str
    values: Mapping[str | bool, str]
    default: object
    read: Callable[[object], object] | None = None

    def settle(self, value: object) -> object:
        """Return the value as the method takes it, or say what is allowed."""
        if isinstance(value, str | bool):
            if value in self.values:
                return value
        elif self.read is not None:
            return self.read(value)
        allowed = ", ".join(map(str, self.values)) or "a list"
        raise ProblemError(f"The option {self.name} cannot be {quoted(value)}. Use {allowed}.")


@dataclass(frozen=True)
class Method:
    """An algorithm. `run(table, watch, **options)` yields steps only if `watch` is true.

    `limit` is the most sources, and destinations, that it takes. A method that also takes an
    `AxialProblem` has `run_axial(problem, watch, **options)`, which returns the last step.
    """

    name: str
    title: str
    description: str
    run: Callable[..., Steps[Solution]]
    options: tuple[Option, ...] = ()
    limit: int = limits.SIDE
    run_axial: Callable[..., Steps[AxialFinished]] | None = None

    @property
    def axial(self) -> bool:
        """Whether it takes problems with more than two indices."""
        return self.run_axial is not None

    def settle(self, given: Mapping[str, object]) -> dict[str, object]:
        """Return every option's value, with defaults; one that does not apply is an error."""
        names = [option.name for option in self.options]
        for name in given:
            if name not in names:
                has = f"Its options are {', '.join(names)}." if names else "It has no options."
                raise ProblemError(f"The option {name} does not apply to {self.name}. {has}")
        return {
            option.name: option.settle(given[option.name])
            if option.name in given
            else option.default
            for option in self.options
        }
