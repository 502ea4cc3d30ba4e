"""Seeded problems, written out in every order and dress in which people keep them."""

import io
import json
import random

import openpyxl

from solvers import Problem

LABELS = [
    ("Supply", "Demand", "Costs"),
    ("Capacity", "Requirements", "Unit cost"),
    ("Oferta", "Demanda", "Costos"),
    ("Offre", "Demande", "Coûts"),
    ("Disponibilidade", "Procura", "Custos"),
    ("Angebot", "Bedarf", "Transportkosten"),
    ("Запасы", "Потребности", "Тарифы"),
]
VARIABLES = [
    ("supply", "demand", "costs"),
    ("a", "b", "c"),
    ("oferta", "demanda", "costos"),
    ("capacity", "requirement", "unit_cost"),
]
SOURCES = ["Alder", "Brook", "Cairn", "Dale", "Elm", "Ford"]
DESTINATIONS = ["Garth", "Holt", "Inch", "Jura", "Kyle", "Lyne"]


def random_problem(draw):
    """Square or not and balanced or not, with amounts that are mostly larger than the costs."""
    m = draw.randint(2, 6)
    n = m if draw.random() < 0.35 else draw.randint(2, 6)
    supply, demand = ([5 * draw.randint(5, 24) for _ in range(size)] for size in (m, n))
    if draw.random() < 0.5:
        short = min(supply, demand, key=sum)
        short[-1] += abs(sum(supply) - sum(demand))
    return Problem(supply, demand, [[draw.randint(1, 30) for _ in demand] for _ in supply])


def workbook(sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def _aligned(rows):
    widths = [
        max(len(str(row[k])) for row in rows if len(row) > max(k, 1))
        for k in range(max(map(len, rows)))
    ]
    return "\n".join(
        "  ".join(str(c).rjust(w) for c, w in zip(row, widths, strict=False)).rstrip()
        for row in rows
    )


def _lines(rows, between, start="", end=""):
    return "\n".join(start + between.join(map(str, row)) + end if row else "" for row in rows)


def written(rows, draw, markup=False):
    """Return rows of cells as some kind of table."""
    forms = [
        *(lambda mark=mark: _lines(rows, mark) for mark in (",", ";", "\t", ", ")),
        lambda: _aligned(rows),
        lambda: _lines([[*row, *[""] * (max(map(len, rows)) - len(row))] for row in rows], ","),
    ]
    if not any("" in row for row in rows):
        forms.append(lambda: _lines(rows, " "))
    if markup:
        forms += [
            lambda: _lines(rows, " | ", "| ", " |"),
            lambda: "\\begin{tabular}{c}\n" + _lines(rows, " & ", end=" \\\\") + "\n\\end{tabular}",
            lambda: f"<table>{_lines(rows, '</td><td>', '<tr><td>', '</td></tr>')}</table>",
        ]
    return workbook({"Data": rows}) if draw.random() < 0.04 else draw.choice(forms)()


def _names(problem):
    return SOURCES[: problem.shape[0]], DESTINATIONS[: problem.shape[1]]


def bare_parts(problem, draw):
    """Sizes or none, and then the three parts in any order."""
    parts = [[list(problem.supply)], [list(problem.demand)], list(map(list, problem.costs))]
    draw.shuffle(parts)
    parts = [[list(problem.shape)]] * (draw.random() < 0.5) + parts
    gap = [[]] * (draw.random() < 0.4)
    return written([row for part in parts for row in [*part, *gap]], draw)


def tableau(problem, draw):
    """The amounts along any two edges, with or without names, labels, sizes and a corner."""
    down, across, costs = problem.supply, problem.demand, problem.costs
    beside, above = _names(problem)
    side, foot, _ = draw.choice(LABELS)
    dress = draw.choice(["bare", "sized", "named", "labelled", "labelled", "numbered", "turned"])
    if dress == "turned":
        down, across, costs = across, down, list(zip(*costs, strict=True))
        beside, above, side, foot = above, beside, foot, side
    if dress == "numbered":
        beside, above = (list(range(1, len(names) + 1)) for names in (beside, above))
    if dress == "named":
        side, foot = draw.choice([("", ""), ("Output", "Intake")])
    left, top = draw.random() < 0.3, draw.random() < 0.3

    def edged(cells, edge):
        return [edge, *cells] if left else [*cells, edge]

    rows = [edged(row, amount) for row, amount in zip(costs, down, strict=True)]
    edge = edged(across, draw.choice(["", "", 0, sum(down)]))
    if dress not in ("bare", "sized"):
        rows = [[name, *row] for name, row in zip(beside, rows, strict=True)]
        edge = [foot, *edge]
    edge = edge[:-1] if edge[-1] == "" and not top and draw.random() < 0.5 else edge
    rows = [edge, *rows] if top else [*rows, edge]
    if dress == "sized":
        return written([list(problem.shape), *rows], draw)
    rows = [["", *edged(above, side)]] * (dress != "bare") + rows
    title = [["Shipping in spring"], []] * (draw.random() < 0.3)
    return written(title + rows, draw, markup=not title)


def wrapped(problem, draw):
    """Sizes, perhaps a seed, supplies, demands and costs, in lines that end anywhere."""
    numbers = [*problem.supply, *problem.demand, *(cost for row in problem.costs for cost in row)]
    rows = [[*problem.shape, *[draw.randint(100, 9999)] * (draw.random() < 0.3)]]
    width = draw.choice([1, 4, 5, 8, 10, 99, None])
    while numbers:
        count = width or draw.randint(1, 9)
        rows, numbers = [*rows, numbers[:count]], numbers[count:]
    return _lines(rows, draw.choice([" ", " ", ",", "\t", "; "]))


def sections(problem, draw):
    """Each part under its own label, in any order, on one sheet or three."""
    labels, names = draw.choice(LABELS), _names(problem)
    style = draw.choice(["above", "before", "upright", "headed", "colons"])
    parts = {}
    for label, amounts, places in zip(
        labels, (problem.supply, problem.demand), names, strict=False
    ):
        pairs = list(zip(places, amounts, strict=True))
        draw.shuffle(pairs)
        parts[label] = {
            "above": [[label], list(amounts)],
            "before": [[label, *amounts]],
            "upright": [["Name", label], *map(list, pairs)],
            "headed": [[label], *map(list, zip(*pairs, strict=True))],
            "colons": [
                [f"{label}:"],
                *([f"{a}: {b}"] for a, b in zip(places, amounts, strict=True)),
            ],
        }[style]
    costs = list(map(list, problem.costs))
    if style in ("upright", "headed"):
        costs = [
            ["", *names[1]],
            *([name, *row] for name, row in zip(names[0], costs, strict=True)),
        ]
        costs = list(map(list, zip(*costs, strict=True))) if draw.random() < 0.3 else costs
    parts[labels[2]] = [[labels[2]], *costs]
    order = draw.sample(list(parts), 3)
    if style != "colons" and draw.random() < 0.08:
        return workbook({f"Sheet {k}": parts[label] for k, label in enumerate(order)})
    gap = [[]] * (draw.random() < 0.6)
    rows = [row for label in order for row in [*parts[label], *gap]]
    return _lines(rows, draw.choice(" ,\t")) if style == "colons" else written(rows, draw)


def code(problem, draw):
    """The three parts as variables of some language, in any order."""
    (m, n), (sources, ends) = problem.shape, _names(problem)
    names = draw.choice(VARIABLES)
    values = [list(problem.supply), list(problem.demand), list(map(list, problem.costs))]
    flat = [*values[:2], [cost for row in values[2] for cost in row]]
    spaced = [_lines([line], " ") for line in values[:2]]
    pairs = [
        _lines(zip(places, line, strict=True), " ")
        for places, line in zip((sources, ends), values, strict=False)
    ]
    table = _aligned([["", *ends], *([s, *row] for s, row in zip(sources, values[2], strict=True))])
    vectors = [f"c({_lines([line], ', ')})" for line in flat]
    downwards = ", ".join(str(row[j]) for j in range(n) for row in values[2])
    languages = {
        "{} = {}": values,
        "{} = np.array({})  # 3 by 4": values,
        "int {}[] = {};": [str(value).translate(str.maketrans("[]", "{}")) for value in flat],
        "{} <- {}": [*vectors[:2], f"matrix({vectors[2]}, nrow = {m}, byrow = TRUE)"],
        "{} <-  {}": [*vectors[:2], f"matrix(c({downwards}), {m}, {n})"],
        "{} = [{}]; % tonnes": [*spaced, _lines(values[2], " ").replace("\n", "; ")],
        "{} = {};": [*spaced, _lines(values[2], " ")],
        "{} = {} ;": [*values[:2], f"[| {_lines(values[2], ', ', end=' |')}]"],
        "param {};": [f":= {pairs[0]}", f":= {pairs[1]}", ": " + table.replace("\n", " :=\n", 1)],
        "{};": [f"(i) / {pairs[0]} /", f"(j) / {pairs[1]} /", f"(i,j)\n{table}"],
    }
    form = draw.choice([*languages, "json"])
    order = draw.sample(range(3), 3)
    if form == "json":
        return json.dumps({names[k]: values[k] for k in order}, indent=draw.choice([None, 2]))
    if form == "{};":
        kinds = ("Parameter", "Parameter", "Table")
        return "\n".join(f"{kinds[k]} {names[k]}{languages[form][k]};" for k in order)
    if form == "param {};":
        return "\n".join(f"param {names[k]} {languages[form][k]};" for k in order)
    return "\n".join(form.format(names[k], languages[form][k]) for k in order)


DRESSES = [bare_parts, wrapped, tableau, sections, code]


def dressed(dress, seed):
    """Return a problem and a file that holds it."""
    draw = random.Random(f"{dress.__name__} {seed}")
    problem = random_problem(draw)
    return problem, dress(problem, draw)
