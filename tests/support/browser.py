"""Helpers for tests that drive the built site."""

import os
import shutil
from pathlib import Path

PATIENCE = 90_000  # ms; Python starts slowly on a busy machine
CHROMIUM_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]
CHROMIUM_NAMES = [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
]


def find_chromium(playwright):
    """The browser named by $CHROMIUM, an installed one, or Playwright's own; None if none."""
    if named := os.environ.get("CHROMIUM"):
        return shutil.which(named)
    own = playwright.chromium.executable_path
    installed = filter(None, map(shutil.which, CHROMIUM_NAMES))
    return next(installed, own if Path(own).is_file() else None)


def watch_for_faults(context, site_url):
    """Return a list that collects console errors, page errors and requests outside the site."""
    faults = []

    def console(message):
        if message.type == "error":
            faults.append(f"console error: {message.text} {message.location.get('url', '')}")

    def request(sent):
        if not sent.url.startswith((site_url, "blob:", "data:")):
            faults.append(f"request outside the site: {sent.url}")

    context.on("console", console)
    context.on("weberror", lambda error: faults.append(f"page error: {error.error}"))
    context.on("request", request)
    return faults


def wait_for_mark(page, name):
    """Wait for a performance mark, "picture" or "live", and return its time in ms."""
    found = "name => performance.getEntriesByName(name)[0]?.startTime"
    return page.wait_for_function(found, arg=name, timeout=PATIENCE, polling=50).json_value()


def open_site(page, fragment="", until="live"):
    """Load the site afresh at a link's fragment ("#..."), and wait for a mark, if one is given."""
    if page.url != "about:blank":
        page.goto("about:blank")  # or a new fragment would not reload the page
    page.goto(f"./{fragment}")
    if until:
        wait_for_mark(page, until)
    return page
