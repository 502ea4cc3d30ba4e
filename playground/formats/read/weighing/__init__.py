"""The readings of a document, and the evidence for and against each."""
