"""Keeps the slow parts of a build, each in a folder named after all that went into it."""

import hashlib
import os
import sys
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

from playground.paths import IN_CHECKOUT, ROOT


def default_cache() -> Path:
    """Return $TRANSPORT_CACHE, or `.cache` in a checkout, or a folder in the user's own cache."""
    if named := os.environ.get("TRANSPORT_CACHE"):
        return Path(named)
    if IN_CHECKOUT:
        return ROOT / ".cache"
    usual = {"win32": "AppData/Local", "darwin": "Library/Caches"}.get(sys.platform, ".cache")
    chosen = os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME")
    return Path(chosen or Path.home() / usual) / "transport-playground"


def cached(
    cache: Path, name: str, inputs: Iterable[Path | str], make: Callable[[Path], None]
) -> Path:
    """Return the folder that `make` fills, made anew only if the inputs (files or text) changed.

    A folder appears whole or not at all, so builds may run at once or be interrupted.
    """
    digest = hashlib.sha256()
    for item in inputs:
        content = item.read_bytes() if isinstance(item, Path) else item.encode()
        digest.update(hashlib.sha256(content).digest())
    folder = cache / f"{name}-{digest.hexdigest()[:16]}"
    if folder.is_dir():
        return folder
    cache.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=cache, prefix="unfinished-") as scratch:
        draft = Path(scratch, name)
        draft.mkdir()
        make(draft)
        try:
            draft.rename(folder)
        except OSError:
            if not folder.is_dir():  # otherwise another build got there first
                raise
    return folder
