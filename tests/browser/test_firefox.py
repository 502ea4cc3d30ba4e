"""The main path through the site, in Firefox."""

import pytest

from tests.support.firefox import FIREFOX, firefox

LINK = "#supply=10,20&demand=15,15&costs=1,2;3,9&sources=A,B&destinations=C,D&step=last&v=1"
RESULT = "document.getElementById('result').textContent"
END, ENTER = "\ue010", "\ue007"


@pytest.mark.skipif(not FIREFOX, reason="firefox-esr is not installed")
def test_the_first_lesson_a_link_and_an_edit(site_url, tmp_path):
    with firefox(tmp_path) as tab:
        tab.send("SetWindowRect", width=1366, height=850)
        tab.send("Navigate", url=site_url)
        tab.wait("document.querySelector('#stage[data-step=\"0\"]')")
        tab.click("#forward")
        tab.wait("document.querySelector('#stage[data-step=\"1\"]')")
        tab.wait("'live' in document.documentElement.dataset")

        tab.send("Navigate", url=site_url + LINK)
        tab.wait(f"{RESULT}.includes('110')")  # 10 × 2 + 15 × 3 + 5 × 9

        tab.click("#edit")
        tab.type("[aria-label='Cost from B to C']", f"{END}0{ENTER}")
        tab.wait("location.hash.includes('costs=1,2;30,9')")
        tab.click("#last")
        tab.wait(f"{RESULT}.includes('295')")  # 10 × 1 + 5 × 30 + 15 × 9
        assert tab.evaluate("document.getElementById('trouble').hidden")
