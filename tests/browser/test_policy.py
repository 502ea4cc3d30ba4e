"""The page's security policy, and what it does for a browser or a server that falls short.

Under the policy, `wait_for_function` needs a function: Playwright would `eval` an expression.
"""

import pytest
from playwright.sync_api import expect

from tests.support.browser import example_link, open_site

TRY_FORBIDDEN = """other => new Promise(resolve => {
    const refused = [];
    document.addEventListener("securitypolicyviolation", event => {
        refused.push(`${event.effectiveDirective} ${event.blockedURI}`);
        if (refused.length === 4) resolve(refused);
    });
    setTimeout(resolve, 20000, refused);
    const script = document.createElement("script");
    script.textContent = "window.ran = true";
    document.head.append(script);
    setTimeout("window.ran = true");
    fetch(other).catch(() => {});
    new Image().src = other;
})"""


def test_inline_scripts_eval_and_other_origins_are_refused(lesson, site_url, faults):
    other = site_url.replace("127.0.0.1", "localhost") + "favicon.svg"  # our server, renamed
    lesson.evaluate("dialog.showModal()")
    lesson.locator("#dialog form button").click()  # a form, which the policy must let through
    expect(lesson.locator("#dialog")).to_be_hidden()
    assert not faults
    assert sorted(lesson.evaluate(TRY_FORBIDDEN, other)) == [
        f"connect-src {other}",
        f"img-src {other}",
        "script-src eval",
        "script-src-elem inline",
    ]
    assert not lesson.evaluate("'ran' in window")
    lesson.close()
    faults.clear()


def test_a_browser_is_told_what_it_lacks(page):
    page.add_init_script("delete window.WebAssembly; delete HTMLElement.prototype.popover")
    open_site(page, example_link("first"), until=None)
    expect(page.get_by_role("alert")).to_contain_text("It lacks WebAssembly, popovers.")
    expect(page.locator("main")).to_be_hidden()
    assert not page.workers


@pytest.mark.parametrize(
    "answer",
    [{"status": 404}, {"body": b"\0asm\1\0\0\0\1\x7f", "content_type": "application/wasm"}],
    ids=["missing", "cut short"],
)
def test_a_bad_interpreter_is_a_failure_and_not_a_stall(page, context, faults, answer):
    context.route("**/*.wasm", lambda route: route.fulfill(**answer))
    open_site(page, example_link("first"), until=None)
    expect(page.get_by_text("Python could not be loaded")).to_be_visible()
    expect(page.get_by_role("button", name="Retry")).to_be_visible()
    page.close()
    assert faults
    faults.clear()


def test_a_server_need_not_know_the_type_of_the_interpreter(page, context):
    def mistype(route):
        route.fulfill(body=route.fetch().body(), content_type="application/octet-stream")

    context.route("**/*.wasm", mistype)
    open_site(page, "#supply=7&demand=7&costs=11&step=last&v=1", until="picture")
    expect(page.get_by_test_id("result")).to_contain_text("77")
