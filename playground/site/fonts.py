"""Cuts the font into the files that `static/css/font.css` names."""

import re
import sys
import tempfile
from pathlib import Path

from playground.paths import STATIC
from playground.site import tools
from playground.site.archives import read_zip

SHEET = STATIC / "css/font.css"
FONT_WHEEL = "fontpkg_arimo-*.whl"

_FACE = re.compile(r'url\("\.\./(.+?)"\);\s*unicode-range:([^;]+);')
_SUBSET = """import sys
sys.path.insert(0, sys.argv.pop(1))
from fontTools.subset import main
sys.exit(main())"""
_OPTIONS = (
    "--flavor=woff",  # WOFF2 would need a compiled library
    "--layout-features=ccmp,mark",  # no kerning, so that a text is as wide as its letters
    "--no-ignore-missing-unicodes",
)


def parts() -> dict[str, str]:
    """Return each file's path in the site, and its range of characters."""
    return dict(_FACE.findall(SHEET.read_text(encoding="utf-8")))


def cut_font(folder: Path, wheels: Path) -> None:
    """Fill `folder` with the site's `fonts` folder, given that of the wheels in `fonts.txt`."""
    (font,), (cutter,) = wheels.glob(FONT_WHEEL), wheels.glob("fonttools-*.whl")
    (folder / "fonts").mkdir()
    with tempfile.TemporaryDirectory() as scratch:
        whole = Path(scratch, "whole.ttf")
        whole.write_bytes(read_zip(font)["fontpkg_arimo/files/Arimo[wght].ttf"])
        for name, characters in parts().items():
            part = [f"--unicodes={''.join(characters.split())}", f"--output-file={folder / name}"]
            command = [sys.executable, "-c", _SUBSET, str(cutter), str(whole), *part, *_OPTIONS]
            tools.run(command, "cut the font")
