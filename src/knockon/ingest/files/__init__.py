"""From bytes to tables of text, and the spellings of their cells."""
