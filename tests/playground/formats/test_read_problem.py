import random
import re

import pytest

from playground import read_problem
from solvers import Problem, ProblemError

NUMBERS = ([25, 35], [20, 30, 10], [[3, 5, 7], [3, None, 5]])
ROWS, COLUMNS = ["Mill, A", "Café"], ["X", "Y", "Z"]
NAMED = ',X,Y,Z,Supply\n"Mill, A",3,5,7,25\nCafé,3,x,5,35\nDemand,20,30,10,60\n'


@pytest.mark.parametrize(
    ("text", "sources", "destinations"),
    [
        ("3,5,7,25\n3,x,5,35\n20,30,10", None, None),
        ("3;5;7;25\r3;X;5;35\r\r20;30;10;\r", None, None),
        ("3\t5\t7\t25\n3\t-\t5\t35\n20\t30\t10\t60", None, None),
        ("X,Y,Z,supply\n3,5,7,25\n3,x,5,35\n20,30,10", None, COLUMNS),
        ("Mill, A;3;5;7;25\nCafé;3;x;5;35\n;20;30;10", ROWS, None),
        (NAMED, ROWS, COLUMNS),
        (NAMED.replace(",Supply", ""), ROWS, COLUMNS),
        (NAMED.replace("Supply", "Tonnes"), ROWS, COLUMNS),
        (NAMED.replace("X,Y,Z", "1,2,3"), ROWS, ["1", "2", "3"]),
        (NAMED.replace("\n", "\r\n").encode("utf-8-sig"), ROWS, COLUMNS),
        (NAMED.encode("utf-16"), ROWS, COLUMNS),
        (NAMED.encode("cp1252"), ROWS, COLUMNS),
    ],
)
def test_layouts(text, sources, destinations):
    assert read_problem(text) == Problem(*NUMBERS, sources=sources, destinations=destinations)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "nothing to read"),
        (b"PK\3\4\0\0", "not a text file"),
        ("3,5,25\n3,,35\n20,30", "Row 2, column 2 is empty"),
        ("3,1O,25\n3,2,35\n20,30", "Row 1, column 2"),
        ("3,5,25\n3,2,35\n2O,30", "Row 3, column 1"),
        ("A,3,5,25\nB,3,35\nDemand,20,30", "Row 2 (“B”) has 2 numbers"),
        ("3,5,7,25\n3,2,5,35\n20", "Row 3 has 1 demand,"),
        ("1,2,3\n4,5,6\n7,8,10", "neither the total supply (9) nor the total demand (15)"),
    ],
)
def test_errors_name_the_place(text, words):
    with pytest.raises(ProblemError, match=re.escape(words)):
        read_problem(text)


def test_a_file_past_the_limit():
    with pytest.raises(ProblemError, match="20 MB"):
        read_problem(b"1" * 20_000_001)


def test_damage_gives_a_problem_or_a_problem_error():
    rng = random.Random(1)
    outcomes = set()
    for _ in range(1000):
        data = bytearray(NAMED.encode())
        for _ in range(rng.randint(1, 4)):
            at = rng.randrange(len(data) + 1)
            data[at : at + rng.randint(0, 9)] = rng.choices(
                b',;\t\n"x-/e.0\xff', k=rng.randint(0, 2)
            )
        try:
            outcomes.add(type(read_problem(bytes(data))))
        except ProblemError:
            outcomes.add(ProblemError)
    assert outcomes == {Problem, ProblemError}
