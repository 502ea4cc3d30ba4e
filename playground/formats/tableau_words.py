"""What a cell of a tableau is: a value, a name, or a label such as Supply."""

from __future__ import annotations

import re
import unicodedata

from playground.formats.read.numbers import is_closed, is_number


def _words(text: str) -> set[str]:
    plain = unicodedata.normalize("NFKD", text.casefold())
    return set(re.findall(r"[^\W_]+", "".join(c for c in plain if not unicodedata.combining(c))))


_LABELS = {
    "supply": _words(
        "supply supplies capacity capacities available availability availabilities stock "
        "production angebot vorrat kapazität bestand offre disponibilité disponibilités "
        "disponible capacité oferta capacidad capacidade disponibilidad disponibilidade offerta "
        "disponibilità aanbod podaż nabídka utbud arz pasokan kapasitas persediaan запас запасы "
        "предложение προσφορά 供给 供应 供应量 产量 供給 供給量 공급 공급량"
    ),
    "demand": _words(
        "demand demands requirement requirements required need needs needed nachfrage bedarf "
        "demande demandes besoin besoins demanda procura domanda richiesta vraag popyt poptávka "
        "efterfrågan talep permintaan kebutuhan спрос потребность потребности ζήτηση 需求 需求量 "
        "销量 需要 需要量 수요 수요량"
    ),
    "total": _words(
        "total totals sum σ summe gesamt totale totaal suma somme итого всего 合计 合計"
    ),
    "note": _words("note notes comment comments remark remarks"),
    "corner": _words("from source sources origin origins cost costs von origen id name"),
}
_FILLERS = _words(
    "grand max maximum units unit in of per t tons tonnes kg plant factory warehouse market "
    "weekly monthly daily quantity amount to destination destinations"
)
_SYMBOLS = {"ai": "supply", "si": "supply", "bj": "demand", "dj": "demand"}


def label(cell: str) -> str:
    """Return "supply", "demand", "total", "note" or "corner" for such a label, and else ""."""
    if len(cell) > 60:
        return ""
    if symbol := _SYMBOLS.get(cell.replace("_", "")):
        return symbol
    words = _words(re.split(r"[(\[]", cell)[0]) - _FILLERS
    kinds = [kind for kind, known in _LABELS.items() if words & known]
    if not kinds or words - set().union(*(_LABELS[kind] for kind in kinds)):
        return ""
    return "corner" if kinds[:2] == ["supply", "demand"] else kinds[0]


def is_word(cell: str) -> bool:
    """Whether a cell holds something that is neither a number nor a closed mark."""
    return bool(cell) and not is_number(cell) and not is_closed(cell)


def is_slip(cell: str) -> bool:
    """Whether a cell could be a mistyped number, or a spreadsheet's error in place of one."""
    return is_word(cell) and bool(re.match(r"\W{0,3}\d|#[A-Z#]", cell))


def are_names(cells: list[str]) -> bool:
    """Whether a line of cells is all names. One mistyped number among closed marks is not."""
    if any(map(is_number, cells)):
        return False
    words = list(filter(is_word, cells))
    return len(words) > 1 or (bool(words) and not is_slip(words[0]))


def count_up(cells: list[str]) -> bool:
    """Whether cells number their lines: 1, 2, 3 or 0, 1, 2."""
    return len(cells) > 1 and any(
        all(cell == str(k) for k, cell in enumerate(cells, start)) for start in (0, 1)
    )


def name(cell: str) -> str:
    """Return a name without the apostrophe that keeps a spreadsheet from running it."""
    return cell[1:] if re.match(r"'[=+\-@\t\r\n']", cell) else cell
