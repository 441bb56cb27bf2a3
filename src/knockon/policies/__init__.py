"""Mitigation measures ranked by benefit and cost."""
