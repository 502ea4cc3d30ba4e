import threading
from http.client import HTTPConnection

import pytest

from playground.site.server import open_server
from playground.site.tools import BuildError


@pytest.fixture
def server(tmp_path):
    with open_server(tmp_path, 0) as running:
        threading.Thread(target=running.serve_forever, args=[0.01], daemon=True).start()
        yield running
        running.shutdown()


@pytest.mark.parametrize(
    ("name", "kind"),
    [("a.mjs", "text/javascript"), ("a.js", "text/javascript"), ("a.wasm", "application/wasm")],
)
def test_files_have_the_types_that_browsers_insist_on(server, tmp_path, name, kind):
    (tmp_path / name).write_bytes(b"content")
    connection = HTTPConnection(*server.server_address)
    connection.request("GET", f"/{name}")
    response = connection.getresponse()
    assert (response.headers.get_content_type(), response.read()) == (kind, b"content")


def test_it_listens_on_this_computer_only(server):
    assert server.server_address[0] == "127.0.0.1"


def test_a_taken_port_gives_way_to_the_next_free_one(server, tmp_path):
    with open_server(tmp_path, server.server_port) as second:
        assert second.server_port > server.server_port


def test_an_impossible_port_is_explained(tmp_path):
    with pytest.raises(BuildError, match="no port 70000"):
        open_server(tmp_path, 70000)
