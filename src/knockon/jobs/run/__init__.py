"""What the night does beside the analyses."""
