"""Where the project's own files are: in a checkout, in an installed wheel or in the browser."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
ROOT = PACKAGE.parent
IN_CHECKOUT = not (PACKAGE / "static").is_dir()
STATIC = (ROOT if IN_CHECKOUT else PACKAGE) / "static"
LICENCE = (ROOT if IN_CHECKOUT else PACKAGE) / "LICENSE"
