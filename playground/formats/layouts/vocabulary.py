"""The names that people give to the parts of a problem, in headers and in variables."""

import re


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


SUPPLY = _words("supply supplies capacity capacities available availability avail stock offer")
DEMAND = _words("demand demands requirement requirements required need needs orders")
PROFIT = _words("profit profits revenue revenues benefit benefits gain gains")
COST = PROFIT | _words("cost costs price prices rate rates distance distances dist time weight")
SOURCE = _words(
    "from source sources src origin origins orig supplier suppliers plant plants factory "
    "factories warehouse warehouses depot depots"
)
DESTINATION = _words(
    "to destination destinations dest dst target targets sink sinks customer customers "
    "market markets store stores"
)
UPPER = _words("capacity capacities cap limit limits max maximum upper ub")
LOWER = _words("min minimum lower lb")
_FILLER = _words(
    "unit units per matrix table vector array list data shipping transport transportation "
    "trans freight name names id node nodes of the"
)


def plain(name: str) -> str:
    """Return the telling word of a name: "cost" for "Unit cost (£)" or "costMatrix"."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", re.split(r"[(\[/]", name[:80])[0])
    words = re.findall(r"[^\W_]+", re.split(r"[ _](?:per|in)[ _]", spaced.lower())[0])
    return " ".join([word for word in words if word not in _FILLER] or words[:1])
