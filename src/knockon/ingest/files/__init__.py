"""From bytes to tables of text: archives, encodings, CSV, JSON and workbooks."""
