"""Starting plans: northwest corner, least cost, Vogel, or one that the user gives."""

from solvers.starts.build import DUMMY, START, starting_basis
from solvers.starts.steps import AddZero, Fill, GivenPlan, Penalties, StartStep

__all__ = [
    "DUMMY",
    "START",
    "AddZero",
    "Fill",
    "GivenPlan",
    "Penalties",
    "StartStep",
    "starting_basis",
]
