"""A station that a correction spells in another way, or calls by another name."""

import polars as pl

_CALL = ["run", "station"]
col = pl.col


def with_known_stations(reports: pl.DataFrame, known: pl.DataFrame) -> pl.DataFrame:
    """Such reports take the known `station`, to be matched by. A new name is kept as `renamed`.

    It is the same station if the run lacks the one name and the correction the other, and they
    differ only in case, accents and punctuation, or have the same planned time.
    """
    reports = reports.with_columns(renamed=pl.lit(None, pl.String))
    if known.is_empty():
        return reports
    event = [*_CALL, "kind", "planned_wall_s"]
    ours = reports.select(event).join(known, on="run", how="semi")
    new, lost = ours.join(known, on=_CALL, how="anti"), known.join(ours, on=_CALL, how="anti")
    if new.is_empty() or lost.is_empty():
        return reports
    new, lost = (one.select(*event, letters=_letters()) for one in (new, lost))
    # One planned time may be shared by chance, by the next station along.
    agreeing = ours.join(known, on=["run", "kind", "planned_wall_s"], how="semi")
    retold = new.join(agreeing.filter(pl.len().over("run") > 1), on="run", how="semi")
    pairs = pl.concat(
        one.join(lost, on=["run", *keys]).select(*_CALL, "station_right", is_new_name=is_new_name)
        for one, keys, is_new_name in (
            (new, ["letters"], False),
            (retold, ["kind", "planned_wall_s"], True),
        )
    ).sort("is_new_name", *_CALL, "station_right")
    pairs = pairs.unique(_CALL, keep="first", maintain_order=True)
    pairs = pairs.unique(["run", "station_right"], keep="first")
    return (
        reports.join(pairs, on=_CALL, how="left", maintain_order="left")
        .with_columns(
            station=pl.coalesce("station_right", "station"),
            renamed=pl.when("is_new_name").then("station"),
        )
        .drop("station_right", "is_new_name")
    )


def _letters() -> pl.Expr:
    plain = col("station").str.to_uppercase().str.normalize("NFKD")
    return plain.str.replace_all(r"[^\p{L}\p{N}]", "")
