"""The Open tab of the File box: what was offered, how it was read, and marking it by hand."""
