"""The delay at a train's next event."""
