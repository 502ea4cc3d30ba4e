"""The pane of the present activity."""

from playground.app.form import Form
from playground.link import Link
from playground.page.state import State


def activity_form(state: State) -> Form:
    """Return a form that shows whichever activity the link asks for."""
    form = Form(lambda action, event: state.activity.act(action, event))
    shown = ""

    def follow(link: Link) -> None:
        nonlocal shown
        before, shown = shown, link.activity
        state.activity.redraw(reset=shown != before)

    state.pane = form
    follow(state.link)
    state.watch(follow)
    return form
