"""The live board, and the feed that it follows."""
