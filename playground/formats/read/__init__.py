"""Reading: from any file or pasted text to a problem. `reader` is the way in."""
