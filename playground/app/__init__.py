"""The part that runs only in the browser's worker. Importing it does not import Panel."""
