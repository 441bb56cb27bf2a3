"""Small moves of planned times that cut lateness."""
