"""One module of scenes for each method, found by its name."""
