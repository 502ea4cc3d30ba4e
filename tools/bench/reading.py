"""Reading large files, beside NumPy's reader of floats."""

import io
import random
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np

from playground import read_problem
from tools.bench.rows import Row, medians
from tools.bench.solving import ms

WHOLE = "1,500 × 1,500 whole numbers"
LINEAR = 2
"""No file may take more than so many times as long for each byte as the whole numbers do."""


def _table(side: int, cost: Callable[[], float]) -> str:
    return "\n".join(",".join(repr(cost()) for _ in range(side)) for _ in range(side))


def _seconds(read: Callable[[str], object], text: str) -> float:
    start = time.perf_counter()
    read(text)
    return time.perf_counter() - start


def _floats(text: str) -> object:
    return np.loadtxt(io.StringIO(text), delimiter=",")


def rows(site: Path, rounds: int) -> Iterator[Row]:
    """Yield the time to read a CSV file of costs, exactly."""
    draw = random.Random(1)
    files = {
        WHOLE: _table(1_500, lambda: draw.randint(1, 999)),
        "500 × 500 long decimals": _table(500, lambda: draw.uniform(1, 99)),
        "1,000 × 1,000 long decimals": _table(1_000, lambda: draw.uniform(1, 99)),
    }
    readers: dict[str, Callable[[str], object]] = {"ours": read_problem, "peer": _floats}
    rivals = {
        f"{who} {name}": partial(_seconds, read, text)
        for name, text in files.items()
        for who, read in readers.items()
    }
    taken = medians(rivals, rounds)
    for name, text in files.items():
        ours, peer = taken[f"ours {name}"], taken[f"peer {name}"]
        what = f"{name}, {len(text) / 1e6:.1f} MB"
        yield Row(what, f"{ours / peer:.0f} × `loadtxt` ({ms(ours)}, {ms(peer)})")
        if name != WHOLE:
            ratio = ours / len(text) / (taken[f"ours {WHOLE}"] / len(files[WHOLE]))
            measured = f"{ratio:.1f} × the whole numbers"
            yield Row("the same, for each byte", measured, f"at most {LINEAR} ×", ratio <= LINEAR)
