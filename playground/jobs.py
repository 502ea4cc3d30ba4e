"""Long work in short slices, so that the worker can always take a new message."""

from __future__ import annotations

from collections.abc import Generator
from typing import TypeVar

T = TypeVar("T")

Job = Generator[str | None, None, T]
"""Yields wherever it may be paused or dropped: `None`, or words that say what it is busy with."""

SLICE_SECONDS = 0.03
