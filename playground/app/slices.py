"""Runs a job beside the film's own work, a slice at a time."""

import asyncio
import time
from collections.abc import Callable
from typing import TypeVar

from playground.page import jobs
from playground.page.jobs import Job

T = TypeVar("T")


async def sliced(job: Job[T], tell: Callable[[str], object] = lambda _: None) -> T:
    """Finish a job, letting messages in between slices and telling what it is busy with."""
    deadline = time.perf_counter() + jobs.SLICE_SECONDS
    while True:
        try:
            doing = next(job)
        except StopIteration as stop:
            made: T = stop.value
            return made
        if time.perf_counter() >= deadline:
            if doing:
                tell(doing)
            await asyncio.sleep(0)
            deadline = time.perf_counter() + jobs.SLICE_SECONDS
