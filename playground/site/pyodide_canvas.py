"""Run in Pyodide: serialises the pictures' document with the same Bokeh that the page loads."""

import json
import site
import zipfile
from importlib import import_module, invalidate_caches
from pathlib import Path

if __name__ == "__main__":
    with zipfile.ZipFile("/in/packages.zip") as files:
        files.extractall(site.getsitepackages()[0])
    invalidate_caches()
    canvas = import_module("playground.site.canvas").canvas()
    Path("/out/canvas.json").write_text(json.dumps(canvas, separators=(",", ":")), encoding="utf-8")
