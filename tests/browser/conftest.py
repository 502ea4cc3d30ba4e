"""The built site, served under a sub-path, and a Chromium page that tolerates no error.

Set PLAYGROUND_SITE to test a folder that is already built, and CHROMIUM to choose the browser.
"""

import os
import shutil
import threading

import pytest
from playwright.sync_api import sync_playwright

from playground.site.builder import build_site
from playground.site.server import HOST, open_server
from tests.support.browser import CHROMIUM_FLAGS, find_chromium, watch_for_faults

SUB_PATH = "courses/transport"


@pytest.fixture(scope="session")
def site_url(tmp_path_factory):
    root = tmp_path_factory.mktemp("www")
    if built := os.environ.get("PLAYGROUND_SITE"):
        shutil.copytree(built, root / SUB_PATH)
    else:
        build_site(root / SUB_PATH)
    with open_server(root, 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://{HOST}:{server.server_port}/{SUB_PATH}/"
        server.shutdown()


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        path = find_chromium(playwright)
        if path is None:
            pytest.fail(
                "The browser tests need Chromium or Chrome. Install one (on Debian: sudo apt "
                "install chromium; anywhere: .venv/bin/python -m playwright install chromium), "
                "or set CHROMIUM to its path.",
                pytrace=False,
            )
        chromium = playwright.chromium.launch(executable_path=path, args=CHROMIUM_FLAGS)
        yield chromium
        chromium.close()


@pytest.fixture
def context(browser, site_url):
    with browser.new_context(base_url=site_url, viewport={"width": 1366, "height": 768}) as fresh:
        yield fresh


@pytest.fixture
def faults(context, site_url):
    """What went wrong in any tab. A test that provokes a fault checks it and clears this list."""
    found = watch_for_faults(context, site_url)
    yield found
    assert not found, "\n".join(found)


@pytest.fixture
def page(context, faults):
    return context.new_page()
