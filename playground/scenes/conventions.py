"""What the user's style changes in a method's glossary, and where a method keeps its own."""

from __future__ import annotations

from dataclasses import replace

from playground.scenes.frames import About
from playground.scenes.style import Style

FIXED = {
    "paparrizos": (
        "The paper fixes the sign of δ as c − (u + v), and uses ε for the amount shipped, so "
        "the settings for reduced costs and basic zeros do not apply."
    ),
    "hungarian": (
        "This method keeps every entry at 0 or above, which fixes their sign, and it has no "
        "basis. So the settings for reduced costs and basic zeros do not apply."
    ),
}
"""The methods that no style applies to, and why."""

_OWN_SIGN = {
    "henon": "A gap is a distance, so it keeps its sign",
    "mizuno": "The paper keeps every slack above 0, which fixes its sign",
    "verkhovskii": "A whole plan is priced as its total less amounts × prices, as in the paper",
}
_FLIPPED = (
    "u + v minus a cell's cost: how far the total falls for each unit sent along that route, "
    "once the rest of the plan makes way."
)
_EPSILON = {
    "ε": "Epsilon marks a basic cell that carries nothing. It counts as 0 in every total.",
    "basic cell": "A cell of the basis. Only basic cells carry goods; one with none is marked ε.",
    "degenerate": (
        "A plan is degenerate when a basic cell carries nothing, written ε. "
        "A pivot may then change the basis without moving any goods."
    ),
}


def in_style(about: About, algorithm: str, style: Style) -> About:
    """Return a method's brief with the terms and remarks that the style calls for."""
    if algorithm in FIXED:
        return replace(about, how=[*about.how, FIXED[algorithm]])
    how, terms = list(about.how), dict(about.terms)
    if style.flipped:
        terms["reduced cost"] = _FLIPPED
        if own := _OWN_SIGN.get(algorithm.partition("-")[0]):
            how.append(f"{own}; only the reduced costs of single cells are written u + v − c.")
    if style.epsilon:
        terms = _EPSILON | terms
    return replace(about, how=how, terms=terms)
