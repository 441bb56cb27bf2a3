"""Tracing each delay to where it began."""
