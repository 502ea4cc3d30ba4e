import hashlib
import json

from playground.paths import STATIC
from playground.site.offline import MANIFEST, PAGE, with_offline

FILES = {PAGE: (STATIC / PAGE).read_bytes(), "a/b.js": b"1", ".nojekyll": b""}


def release_of(files):
    return json.loads(with_offline(files)[MANIFEST])["release"]


def test_the_manifest_has_the_hash_of_every_served_file_as_it_is_published():
    site = with_offline(FILES)
    hashes = {name: hashlib.sha256(site[name]).hexdigest() for name in (PAGE, "a/b.js")}
    assert json.loads(site[MANIFEST])["files"] == hashes
    assert set(site) == {*FILES, MANIFEST}


def test_the_page_names_its_release():
    assert f'name="release" content="{release_of(FILES)}"'.encode() in with_offline(FILES)[PAGE]


def test_a_release_is_named_by_its_files_alone():
    assert release_of(dict(reversed(FILES.items()))) == release_of(FILES)
    changed = [FILES | {"a/b.js": b"2"}, {PAGE: FILES[PAGE], "a/c.js": b"1"}, FILES]
    assert len({release_of(files) for files in changed}) == len(changed)
