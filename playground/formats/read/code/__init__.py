"""From a script or a model, which is never run, to the data that it writes out."""
