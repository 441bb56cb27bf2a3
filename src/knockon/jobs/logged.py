"""Logging an analysis to MLflow once for each distinct input."""

from knockon.home import Home
from knockon.tracking.experiments import experiment_id
from knockon.tracking.store import connected


def is_logged(home: Home, experiment: str, fingerprint: str) -> bool:
    """Whether a finished run has this tag `input`. A read-only home has nothing to log."""
    if not home.is_writable:
        return True
    done = f"tags.input = '{fingerprint}' AND attributes.status = 'FINISHED'"
    with connected(home) as client:
        return bool(
            client.search_runs([experiment_id(home, client, experiment)], done, max_results=1)
        )
