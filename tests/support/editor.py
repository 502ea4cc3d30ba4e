"""What a user does in the page's grid editor and pickers."""

from playwright.sync_api import expect

from playground.examples import DEFAULT
from playground.link import read_link
from playground.page.titles import method_titles
from tests.support.browser import open_site

TITLES = method_titles(DEFAULT.problem)


def open_editor(page, fragment=""):
    open_site(page, fragment)
    page.get_by_role("button", name="Edit problem").click()
    expect(page.get_by_test_id("totals")).to_contain_text("supply")
    return page


def control(page, label):
    return page.get_by_label(label, exact=True)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def type_keys(page, text, delay=0):
    """Type a text key by key; a tab in it presses Tab."""
    for k, part in enumerate(text.split("\t")):
        if k:
            page.keyboard.press("Tab")
        page.keyboard.type(part, delay=delay)


def paste(page, label, text):
    """Paste into a cell from the real clipboard."""
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    control(page, label).click()
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("ControlOrMeta+v")


def texts(page):
    """The text of every input, row by row, from the names of the destinations down."""
    rows = page.locator("#editor tr:has(input)")
    return rows.evaluate_all(
        "rows => rows.map(row => [...row.querySelectorAll('input')].map(input => input.value))"
    )


def link_when(page, holds):
    """Wait until the link in the address satisfies `holds`, and return it."""
    for _ in range(300):
        link, _notices = read_link(page.evaluate("location.hash"))
        if holds(link):
            return link
        page.wait_for_timeout(50)
    raise AssertionError(f"The address stayed at {page.url}")
