"""Formats that say what each number is, so that there is no evidence to weigh."""
