"""File formats, scenes, the page and the command line of Transport Playground."""
