"""One round of reports, checked and merged into the runs that are known."""

from dataclasses import dataclass

import polars as pl

from knockon.ingest.runs.instants import with_actual_instants, with_planned_instants
from knockon.ingest.runs.matching import with_known_events, with_runs
from knockon.ingest.runs.renaming import with_known_stations
from knockon.ingest.runs.stored import DETAILS, STARTS_RUN, WORKING, with_stated_delays, with_walls
from knockon.schemas.logs import broken_rules, event_rules
from knockon.settings.ingest import IngestSettings

_FACTS = ("station", "stated_delay_s", "planned_s", "actual_s", "cancelled", *DETAILS)
col = pl.col


@dataclass(frozen=True)
class Merged:
    runs: pl.DataFrame  # all events of the runs that changed, in running order
    news: pl.Series  # the rows that added or corrected something
    rejects: pl.DataFrame  # row, rule, field


def merge(reports: pl.DataFrame, known: pl.DataFrame, zone: str, limits: IngestSettings) -> Merged:
    first_new = known.select(col("run").max().fill_null(0) + 1).item()
    known = with_walls(_of_interest(known, reports), zone)
    reports = with_runs(reports, known, first_new, limits.run_gap_hours * 3600)
    reports = with_planned_instants(with_known_stations(reports, known), zone)
    reports = _with_known_plans(with_known_events(reports, known), known)
    reports = with_stated_delays(with_actual_instants(reports, zone))
    rejects = _rejects(reports, limits)
    if rejects.height:
        reports = reports.filter(~col("row").is_in(rejects["row"].implode()))
    reports = reports.with_columns(
        run_id=pl.lit(None, pl.String),
        timetabled=False,
        inferred=col("inferred").fill_null(False),
        public_s=col("planned_s") + col("public_lag_s"),
        # A cancellation takes back an earlier time. That of a whole run says less of each event.
        withdrawn=col("withdrawn")
        | (col("cancelled") & col("actual_s").is_null()).fill_null(False),
    )
    reports = _with_cancellations(reports)
    is_known = col("run") < first_new
    fresh, updates = reports, reports.clear()
    if not known.is_empty():
        fresh, updates = reports.filter(~is_known), reports.filter(is_known)
    runs, news = [_in_order(fresh.with_columns(col("cancelled").fill_null(False)))], [fresh["row"]]
    if not updates.is_empty():
        updates = _over_known(updates, known)
        runs.append(_updated_runs(updates, known))
        news.append(updates.filter("is_news")["row"])
    return Merged(pl.concat(runs), pl.concat(news), rejects)


def _of_interest(known: pl.DataFrame, reports: pl.DataFrame) -> pl.DataFrame:
    if known.is_empty():
        return known
    runs = known.filter(STARTS_RUN)
    wanted = pl.concat(
        runs.join(reports, on=["service_date", name], how="semi")["run"]
        for name in ("train", "source_run_id")
    )
    return known.filter(col("run").is_in(wanted.implode()))


def _theirs(known: pl.DataFrame, name: str) -> pl.Expr:
    return pl.lit(known[name]).gather("known")


def _with_known_plans(reports: pl.DataFrame, known: pl.DataFrame) -> pl.DataFrame:
    """A known planned time stands unless the report gives another, even in the repeated hour."""
    if not reports["known"].count():
        return reports
    is_same = col("planned_wall_s") == _theirs(known, "planned_wall_s")
    stands = col("known").is_not_null() & (
        ~col("is_planned") | (is_same & col("lead_offset_s").is_null())
    )
    return reports.with_columns(
        pl.when(stands).then(_theirs(known, name)).otherwise(name).alias(name)
        for name in ("planned_s", "planned_wall_s")
    ).with_columns(keeps_place=stands & _theirs(known, "has_plan"))


def _rejects(reports: pl.DataFrame, limits: IngestSettings) -> pl.DataFrame:
    faults = broken_rules(event_rules(limits), reports)
    faulty = reports.select("row", "kind", "is_planned")[faults["index"]].hstack(faults)
    is_actual = (col("column") == "actual_s") | ~col("is_planned")
    side = pl.when(is_actual).then(pl.lit("actual")).otherwise(pl.lit("planned"))
    faulty = faulty.select("rule", "row", field=pl.format("{}_{}", side, "kind"))
    return faulty.unique("row", keep="first", maintain_order=True)


def _with_cancellations(reports: pl.DataFrame) -> pl.DataFrame:
    """Of a run that was called off, the parts before and after all that was seen did not run."""
    if not reports["called_off"].count():
        return reports
    seen = pl.when(col("actual_s").is_not_null()).then("due_s")
    ran = col("due_s").is_between(seen.min().over("piece"), seen.max().over("piece"))
    called_off = col("called_off") & ~ran.fill_null(False)
    return reports.with_columns(cancelled=col("cancelled").fill_null(False) | called_off)


def _over_known(reports: pl.DataFrame, known: pl.DataFrame) -> pl.DataFrame:
    """A report's values replace the known ones, and its empty cells erase nothing."""
    is_seen = col("actual_s").is_not_null()
    keeps_place = col("keeps_place") if "keeps_place" in reports else pl.lit(False)
    reports = reports.with_columns(
        *(
            col(name).fill_null(_theirs(known, name))
            for name in DETAILS
            if name != "cancelled_at_s"
        ),
        cancelled_at_s=pl.min_horizontal("cancelled_at_s", _theirs(known, "cancelled_at_s")),
        station=pl.coalesce("renamed", "station"),
        stated_delay_s=pl.when(~col("withdrawn"), ~is_seen).then(
            pl.coalesce("stated_delay_s", _theirs(known, "stated_delay_s"))
        ),
        actual_s=pl.when(~col("withdrawn")).then(
            pl.coalesce("actual_s", _theirs(known, "actual_s"))
        ),
        **{
            name: pl.when(is_seen).then(name).otherwise(_theirs(known, name))
            for name in ("undated", "inferred")
        },
        cancelled=pl.coalesce("cancelled", ~is_seen & _theirs(known, "cancelled"), False),
        timetabled=(~col("is_planned") & _theirs(known, "timetabled")).fill_null(False),
        due_s=pl.when(keeps_place | (~is_seen & ~col("is_planned")))
        .then(_theirs(known, "due_s").fill_null(col("due_s")))
        .otherwise("due_s"),
    )
    flags = ("timetabled", "inferred")
    differs = [col(name).ne_missing(_theirs(known, name)) for name in (*_FACTS, *flags)]
    # Rows with no times make both an arrival and a departure, which the run may not have.
    is_blank = col("planned_s").is_null() & col("actual_s").is_null()
    at_known_call = col("known").is_not_null().any().over("row")
    return reports.filter(col("known").is_not_null() | ~(is_blank & at_known_call)).with_columns(
        is_news=col("known").is_null() | pl.any_horizontal(differs)
    )


def _updated_runs(reports: pl.DataFrame, known: pl.DataFrame) -> pl.DataFrame:
    reports = reports.filter(col("is_news").any().over("run"))
    # Among equal times, a new event stands where its piece has it.
    nearby = pl.coalesce(
        "known", col("known").forward_fill() + 0.5, col("known").backward_fill() - 0.5, known.height
    )
    untouched = (
        known.with_row_index("known")
        .join(reports, on="run", how="semi")
        .join(reports, on="known", how="anti")
        .select(*WORKING, "due_s", place=col("known").cast(pl.Float64))
    )
    events = pl.concat([reports.select(*WORKING, "due_s", place=nearby.over("run")), untouched])
    runs = known.filter(STARTS_RUN).select("run", "run_id", "source_run_id", "train")
    stated_id = col("source_run_id").first().over("run")
    events = events.join(runs, on="run", suffix="_known", maintain_order="left").with_columns(
        col("train").first().over("run"),  # the report's; null is named afresh
        # An export gives a run's id here as if it were the source's.
        pl.when(stated_id != col("run_id_known")).then(stated_id).otherwise("source_run_id_known"),
        run_id="run_id_known",
    )
    return _in_order(events.sort("run", "place", maintain_order=True))


def _in_order(events: pl.DataFrame) -> pl.DataFrame:
    """By the source's sequence if it numbers the whole run, else by time. Ties keep their order."""
    if events["source_sequence"].count():
        stated = (
            pl.when(col("source_sequence").null_count() == 0).then("source_sequence").over("run")
        )
        events = events.sort("run", stated, "due_s", maintain_order=True)
    elif events.select((~STARTS_RUN & (col("due_s").diff() < 0)).any()).item():
        order = events.select(pl.arg_sort_by("run", "due_s", maintain_order=True)).to_series()
        events = events.select(WORKING)[order]
    # A run keeps the number that it starts with.
    first = pl.when(STARTS_RUN).then(pl.int_range(pl.len())).forward_fill()
    return events.select(WORKING).with_columns(col("train").gather(first))
