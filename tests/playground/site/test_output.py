import pytest

from playground.site.archives import read_folder
from playground.site.builder import BuildError, build_site
from playground.site.output import RECORD, write_site


def test_a_rebuild_removes_only_its_own_stale_files(tmp_path):
    write_site(tmp_path, {"index.html": b"one", "js/old.js": b"old"})
    (tmp_path / "CNAME").write_bytes(b"mine")
    write_site(tmp_path, {"index.html": b"two"})
    assert read_folder(tmp_path) == {"index.html": b"two", "CNAME": b"mine"}


def test_a_folder_of_other_files_is_refused_before_any_work(tmp_path):
    (tmp_path / "index.html").write_bytes(b"thesis")
    with pytest.raises(BuildError, match="new or empty folder"):
        build_site(tmp_path, cache=tmp_path / "cache")
    assert [path.name for path in tmp_path.iterdir()] == ["index.html"]
    assert (tmp_path / "index.html").read_bytes() == b"thesis"


def test_a_file_is_refused(tmp_path):
    (tmp_path / "notes").touch()
    with pytest.raises(BuildError, match="is a file"):
        build_site(tmp_path / "notes")


def test_an_empty_git_checkout_is_accepted(tmp_path):
    (tmp_path / ".git").mkdir()
    write_site(tmp_path, {"index.html": b"one"})
    assert {path.name for path in tmp_path.iterdir()} == {".git", RECORD, "index.html"}


def test_an_edited_record_removes_nothing_outside_the_site(tmp_path):
    (tmp_path / "notes").touch()
    write_site(tmp_path / "site", {})
    (tmp_path / "site" / RECORD).write_text("../notes\n")
    write_site(tmp_path / "site", {})
    assert (tmp_path / "notes").exists()
