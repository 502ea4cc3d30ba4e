"""Builds the static site and serves it on this computer."""
