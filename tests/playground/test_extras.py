import asyncio
import importlib.util

import pytest

from playground.app import extras
from solvers import ProblemError


def test_only_a_workbook_fetches_its_library_and_a_failure_is_explained(monkeypatch):
    asked = []

    async def install(name):
        asked.append(name)
        raise OSError("offline")

    monkeypatch.setattr(extras, "install", install)
    monkeypatch.setattr(importlib.util, "find_spec", lambda _: None)
    for data in (None, "PK", b"1,2"):
        asyncio.run(extras.ensure_for(data))
    assert not asked
    with pytest.raises(ProblemError, match="Check the connection"):
        asyncio.run(extras.ensure_for(b"PK\x03\x04"))
    assert asked == ["workbooks.zip"]
