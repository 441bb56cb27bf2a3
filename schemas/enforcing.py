"""Checks that the environment cannot switch off."""

from contextlib import AbstractContextManager

from pandera.config import ValidationDepth, config_context


def enforced() -> AbstractContextManager[None]:
    """PANDERA_VALIDATION_ENABLED and its kin may be set for another program's sake."""
    return config_context(validation_enabled=True, validation_depth=ValidationDepth.SCHEMA_AND_DATA)
