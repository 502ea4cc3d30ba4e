"""The code keeps to docs/architecture.md: its layers, and its recipe for a new algorithm."""

import ast
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGE = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
PACKAGES = ("solvers", "playground", "tools")


def layers():
    """Return each part's row in the page's first table, and the libraries that it may use."""
    rows = re.search(r"\| --- .*\n((?:\|.*\n)+)", PAGE)[1].splitlines()
    found = {}
    for rank, row in enumerate(rows):
        parts, _, libraries = (re.findall(r"`(\w+)`", cell) for cell in row.split("|")[1:4])
        found |= dict.fromkeys(parts, (rank, set(libraries)))
    return found


LAYERS = layers()


def part_of(name):
    top, *rest = name.split(".")
    if top != "playground":
        return top
    if rest == ["__version__"]:
        return "paths"  # a constant, free to all that may use the small shared pieces
    return "formats" if rest in ([], ["__init__"], ["read_problem"]) else rest[0]


def imports(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{'.' * node.level}{node.module}.{alias.name}" for alias in node.names)


def forbidden(module, source):
    """Return a module's imports, late ones included, that the table does not allow."""
    assert part_of(module) in LAYERS, f"Give {module} a row in docs/architecture.md."
    rank, libraries = LAYERS[part_of(module)]

    def allowed(name):
        top = name.partition(".")[0]
        if top in PACKAGES:
            return LAYERS[part_of(name)][0] <= rank
        return top in sys.stdlib_module_names or top in libraries

    return [name for name in imports(source) if not allowed(name)]


@pytest.mark.parametrize("package", PACKAGES)
def test_imports_follow_the_layers(package):
    faults = {}
    for path in (ROOT / package).rglob("*.py"):
        module = ".".join(path.relative_to(ROOT).with_suffix("").parts)
        faults[module] = forbidden(module, path.read_text(encoding="utf-8"))
    assert faults
    assert {module: names for module, names in faults.items() if names} == {}


@pytest.mark.parametrize(
    ("module", "source"),
    [
        ("solvers.run", "import scipy.optimize"),
        ("solvers.run", "def late():\n    from playground import scenes"),
        ("playground.scenes.board", "import bokeh"),
        ("playground.scenes.board", "from playground.link import Link"),
        ("playground.scenes.board", "from ..link import Link"),
        ("playground.formats.exports", "from playground.page import runs"),
    ],
)
def test_a_wrong_import_is_noticed(module, source):
    assert len(forbidden(module, source)) == 1


def test_solvers_stand_alone_and_only_the_app_has_panel():
    assert LAYERS["solvers"] == (0, {"numpy"})
    assert LAYERS["scenes"] == (1, {"numpy"})
    assert [part for part, (_, libraries) in LAYERS.items() if "panel" in libraries] == ["app"]


@pytest.mark.parametrize(
    ("with_scene", "sentence"),
    [(True, "enters the basis."), (False, "The cost of this plan is")],
    ids=["with its scene", "without a scene"],
)
def test_the_recipe_for_a_new_algorithm_works(tmp_path, with_scene, sentence):
    for folder in ("solvers", "playground", "tests/support"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    recipe = re.findall(r"```python\n# (\S+)\n(.*?)```", PAGE, re.DOTALL)
    assert len(recipe) == 3
    for name, source in recipe:
        if with_scene or "scenes" not in name:
            with (tmp_path / name).open("a", encoding="utf-8") as file:
                file.write(source)
    done = subprocess.run(
        [sys.executable, "-m", "tests.support.new_method", "quick", sentence],
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
