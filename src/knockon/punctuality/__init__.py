"""Punctuality as a railway reports it."""
