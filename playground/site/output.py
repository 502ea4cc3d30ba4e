"""Writes the site to its folder, and never removes a file that a build did not put there."""

from pathlib import Path

from playground.site.archives import Files, write_folder
from playground.site.offline import MANIFEST
from playground.site.tools import BuildError

RECORD = ".transport-playground"  # lists the files of the last build


def check_output(out: Path) -> None:
    """Refuse a place that holds anything but an earlier build or hidden files, such as `.git`."""
    if not out.exists() or (out / RECORD).is_file():
        return
    if not out.is_dir():
        raise BuildError(f"{out} is a file. Name a new or empty folder for the site.")
    if any(not path.name.startswith(".") for path in out.iterdir()):
        raise BuildError(
            f"{out} holds files that are not a built playground, so it was left as it is. "
            "Name a new or empty folder for the site."
        )


def write_site(out: Path, files: Files) -> None:
    """Bring `out` up to date with `files`."""
    check_output(out)
    record = out / RECORD
    before = record.read_text(encoding="utf-8").splitlines() if record.is_file() else []
    for name in set(before) - set(files):
        stale = out / name
        if stale.is_file() and stale.resolve().is_relative_to(out.resolve()):
            stale.unlink()
    # The record comes first, so that an interrupted build can be run again.
    write_folder(out, {RECORD: "".join(f"{name}\n" for name in sorted(files)).encode()})
    # The manifest comes last, so that it never announces files that are yet to be written.
    write_folder(out, dict(sorted(files.items(), key=lambda file: file[0] == MANIFEST)))
