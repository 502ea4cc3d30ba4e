"""Compiles our own code for the browser, each file only when it has changed."""

import hashlib
import tempfile
from pathlib import Path

from playground.site import runtime
from playground.site.archives import Files
from playground.site.cache import cached


def compiled(code: Files, pyodide: Path, cache: Path) -> Files:
    """Return the files with bytecode in place of each Python source."""
    store = cached(cache, "bytecode", [pyodide.name, runtime.COMPILE, runtime.RUN], lambda _: None)
    kept = {
        name: store / hashlib.sha256(name.encode() + b"\0" + source).hexdigest()
        for name, source in code.items()
        if name.endswith(".py")
    }
    if changed := {name: code[name] for name, path in kept.items() if not path.is_file()}:
        made = runtime.compile_archives(pyodide, {"own.zip": changed})["own.zip"]
        with tempfile.TemporaryDirectory(dir=cache, prefix="unfinished-") as scratch:
            draft = Path(scratch, "draft")  # so that another build never reads half a file
            for name in changed:
                draft.write_bytes(made[f"{name}c"])
                draft.replace(kept[name])
    others = {name: content for name, content in code.items() if name not in kept}
    return others | {f"{name}c": path.read_bytes() for name, path in kept.items()}
