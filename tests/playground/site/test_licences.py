import re

import pytest

from playground.paths import LICENCE
from playground.site.builder import build_site
from playground.site.downloads import WHEELS


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return build_site(tmp_path_factory.mktemp("site"))


@pytest.fixture(scope="module")
def text(site):
    return (site / "licences.txt").read_text(encoding="utf-8-sig")


def test_every_bundled_wheel_has_its_licence(text):
    pins = re.findall(r"^(\S+)==(\S+)", WHEELS.read_text(encoding="utf-8"), re.MULTILINE)
    assert len(pins) >= 20
    for name, version in pins:
        assert f"\n{name.replace('-', '_')} {version}: LICEN" in text


def test_ours_and_those_of_what_is_no_wheel_are_there(text):
    assert LICENCE.read_text(encoding="utf-8").strip() in text
    for name in ("Pyodide", "CPython"):
        assert re.search(rf"^{name} \d+\.\d+", text, re.MULTILINE)


def test_the_font_has_its_licence(text):
    assert re.search(r"The Arimo Project Authors[^=]*SIL OPEN FONT LICENSE Version 1\.1", text)


def test_no_text_is_repeated_and_none_is_of_what_the_site_leaves_out(text):
    texts = [part.strip() for part in text.split("=" * 79)[2::2]]
    assert len(set(texts)) == len(texts) > 20
    assert "numpy/random" not in text
    assert "panel/dist" not in text
    assert "fonttools" not in text


def test_github_pages_is_told_to_serve_the_files_as_they_are(site):
    assert (site / ".nojekyll").is_file()
