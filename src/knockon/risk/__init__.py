"""Delay distributions from traffic conflicts."""
