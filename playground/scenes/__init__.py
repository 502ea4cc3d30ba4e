"""Pure functions from steps to frames."""
