"""What became of each row, as the stages go by, and each file's account of that."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import polars as pl

from knockon.ingest.accounts import REJECTS, Account
from knockon.ingest.logs.log import Layout, Log
from knockon.ingest.logs.profiles import cell
from knockon.settings.ingest import DELAY_FIELDS, TIME_FIELDS

col = pl.col


@dataclass
class Tally:
    """Rejects and cells set aside have `rule`, `row` and `field`; news are rows."""

    rejects: list[pl.DataFrame]
    set_aside: list[pl.DataFrame]
    news: list[pl.Series] = field(default_factory=list)
    notes: defaultdict[int, list[str]] = field(default_factory=lambda: defaultdict(list))  # by file


def accounts_of(logs: Sequence[Log], text: pl.DataFrame, tally: Tally) -> list[Account]:
    is_news = pl.repeat(False, text.height, eager=True)
    is_news.scatter(pl.concat([text["row"].clear(), *tally.news]), True)
    loaded = dict(text["file"].filter(is_news).value_counts().iter_rows())
    rejected = pl.concat(tally.rejects)
    set_aside = pl.concat(tally.set_aside).join(
        rejected, on="row", how="anti", maintain_order="left"
    )
    rejects, cells = (
        _described(faults, text, logs[0].layout).partition_by("file", as_dict=True)
        for faults in (rejected, set_aside)
    )

    none = REJECTS.to_frame()

    def of_file(faults: dict[tuple[object, ...], pl.DataFrame], number: int) -> pl.DataFrame:
        own = faults.get((number,))
        return none if own is None else own.with_columns(file=pl.lit(logs[number].file))

    return [
        Account(
            log.file,
            log.layout.format,
            log.rows.height,
            loaded.get(number, 0),
            of_file(rejects, number),
            [*log.notes, *tally.notes[number]],
            unsure_line=log.rows["line"][-1] if log.may_be_cut and log.rows.height else None,
            set_aside=of_file(cells, number),
        )
        for number, log in enumerate(logs)
    ]


def _described(rejects: pl.DataFrame, text: pl.DataFrame, layout: Layout) -> pl.DataFrame:
    """Rejects in the file's own terms: its line, its column and what the cell holds."""
    specs = {str(field): spec for field, spec in layout.profile.columns.items()}
    first_time = next(specs[name] for name in (*TIME_FIELDS, *DELAY_FIELDS) if name in specs)
    specs.setdefault("service_date", first_time)
    for name in TIME_FIELDS:
        side, _, kind = name.partition("_")
        delays = [
            one for one in DELAY_FIELDS if side == "actual" and one.startswith((kind, "delay"))
        ]
        stand_ins = (
            specs[one]
            for one in (side, *delays, f"{side}_dwell_s", f"{side}_departure")
            if one in specs
        )
        specs.setdefault(name, next(stand_ins, first_time))
    value = pl.coalesce(
        *(pl.when(field=pl.lit(name)).then(cell(spec)) for name, spec in specs.items()),
        pl.when(field=pl.lit("surplus")).then("surplus"),
    )
    rejects = rejects.sort("row", maintain_order=True)
    return (
        text[rejects["row"]]
        .hstack(rejects.drop("row"))
        .select(
            "file",
            "line",
            "rule",
            column=col("field").replace_strict(specs, default=None, return_dtype=pl.String),
            value=value.str.slice(0, 200),
        )
    )


def note_unplanned(runs: pl.DataFrame, files: pl.Series, tally: Tally) -> None:
    is_told = pl.any_horizontal(col("actual_s", "stated_delay_s").is_not_null())
    unplanned = runs.filter(col("planned_s").is_null(), is_told, col("row").is_not_null())
    firsts = unplanned.group_by(file=pl.lit(files).gather("row")).agg(
        pl.len(), col("train", "service_date", "station").first()
    )
    for file, count, train, day, station in firsts.rows():
        tally.notes[file].append(
            f"{count:,} actual times have no planned time, and so no delay, until a timetable "
            f"gives one; the first is of train {train} on {day} at {station}"
        )
