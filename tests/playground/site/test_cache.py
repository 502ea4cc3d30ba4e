import pytest

from playground.site.archives import read_folder
from playground.site.cache import cached


def writer(content):
    return lambda folder: (folder / "made").write_bytes(content)


def test_a_part_is_made_again_only_when_an_input_changes(tmp_path):
    source = tmp_path / "source"

    def made(text, content):
        source.write_text(text)
        return read_folder(cached(tmp_path, "part", [source, "pin"], writer(content)))["made"]

    assert [made("a", b"1"), made("a", b"2"), made("b", b"3")] == [b"1", b"1", b"3"]


def test_an_interrupted_part_leaves_nothing(tmp_path):
    def interrupted(folder):
        writer(b"half")(folder)
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        cached(tmp_path, "part", [], interrupted)
    assert not list(tmp_path.iterdir())


def test_two_builds_at_once_share_the_first_to_finish(tmp_path):
    def overtaken(folder):
        cached(tmp_path, "part", [], writer(b"fast"))
        writer(b"slow")(folder)

    folder = cached(tmp_path, "part", [], overtaken)
    assert read_folder(folder) == {"made": b"fast"}
    assert list(tmp_path.iterdir()) == [folder]
