"""Rounded numbers, always marked with ≈. Each scene decides which of its numbers are too long."""

from __future__ import annotations

from decimal import Context, Decimal

from solvers.exact import Number


def significant(value: Number, digits: int) -> Decimal:
    """Round to so many significant digits, even beyond the range of floats."""
    return Context(prec=digits).divide(value.numerator, value.denominator)


def approximately(value: Number, digits: int) -> str:
    """Write "≈0.3333" or "≈1.235e20"."""
    return f"≈{significant(value, digits):g}".replace("e+", "e").replace("-", "−")


def relation(number: str) -> str:
    """Turn "3" into "= 3", and "≈3.25" into "≈ 3.25"."""
    return f"≈ {number[1:]}" if number.startswith("≈") else f"= {number}"
