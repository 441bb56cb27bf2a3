"""What the command and the report say of a retiming."""

from collections.abc import Mapping
from typing import Any

_PLACES = {"stops": "at stops", "passes": "at passing points", "destinations": "at destinations"}


def held_out_in_words(summary: Mapping[str, Any]) -> str:
    """Of a row of `schemas.retime.Summary`."""
    if not summary["stops_before_s"]:
        return "There are too few days to try such shifts on later ones, so they are untested."
    changes = [
        f"{words} from {before_s:.0f} to {after_s:.0f} s ({after_s / before_s - 1:+.1%})"
        for place, words in _PLACES.items()
        for before_s, after_s in [(summary[f"{place}_before_s"], summary[f"{place}_after_s"])]
        if before_s
    ]
    days = summary["held_out_days"]
    return (
        f"Shifts made without the newest {f'{days} days' if days > 1 else 'day'} and replayed "
        f"there take the mean lateness of all trains, retimed or not, {', '.join(changes)}."
    )
