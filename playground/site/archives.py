"""Zip archives as dictionaries from path to content."""

import io
import zipfile
from pathlib import Path

Files = dict[str, bytes]

INNER = "solid.zip"


def read_zip(path: Path | io.BytesIO) -> Files:
    """Return the files of an archive, plain or solid."""
    with zipfile.ZipFile(path) as archive:
        files = {name: archive.read(name) for name in archive.namelist() if not name.endswith("/")}
    return read_zip(io.BytesIO(files[INNER])) if INNER in files else files


def zipped(files: Files, *, compress: bool = True) -> bytes:
    """Return an archive whose bytes depend on nothing but the files."""
    method = zipfile.ZIP_DEFLATED if compress else zipfile.ZIP_STORED
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name in sorted(files):
            archive.writestr(zipfile.ZipInfo(name), files[name], method, compresslevel=9)
    return buffer.getvalue()


def solid(files: Files) -> bytes:
    """Return an archive compressed as a whole, which is smaller, and quicker to unpack.

    It holds one member: an uncompressed archive of the files.
    """
    return zipped({INNER: zipped(files, compress=False)})


def read_folder(folder: Path, pattern: str = "*") -> Files:
    """Return the matching files under a folder, but for hidden ones."""
    paths = {path.relative_to(folder): path for path in folder.rglob(pattern) if path.is_file()}
    return {
        name.as_posix(): path.read_bytes()
        for name, path in paths.items()
        if not any(part.startswith(".") for part in name.parts)
    }


def write_folder(folder: Path, files: Files) -> None:
    """Write the files under a folder, leaving alone those that are already right."""
    for name, content in files.items():
        path = folder / name
        if not (path.is_file() and path.read_bytes() == content):
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
