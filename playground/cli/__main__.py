"""Lets `python -m playground.cli` stand in for `transport`."""

from playground.cli import main

raise SystemExit(main())
