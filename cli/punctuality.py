"""`knockon punctuality`."""

from typing import TYPE_CHECKING, Annotated, Literal

import typer

from knockon.cli.common import Out, home_of, show, write
from knockon.cli.filters import Classes, Operators, Since, Stations, Until

if TYPE_CHECKING:
    import polars as pl

    from knockon.jobs.punctuality import Period

app = typer.Typer()

Measures = Annotated[
    Literal["public", "working", "timed"] | None,
    typer.Option(
        help="Booked trains by public or by working times, with cancellations as failures, or "
        "only the trains that were timed. Else report.measure, usually public."
    ),
]


@app.command()
def punctuality(
    context: typer.Context,
    by: Annotated[
        Literal["day", "station", "train", "class", "operator"] | None,
        typer.Option(help="A row for each of these. With --against, a day is a weekday."),
    ] = None,
    against: Annotated[
        str | None,
        typer.Option(
            metavar="FIRST..LAST",
            help="Compare with these service dates, like for like. Without --since, the period "
            "begins after them.",
        ),
    ] = None,
    measure: Measures = None,
    since: Since = None,
    until: Until = None,
    operator: Operators = None,
    train_class: Classes = None,
    station: Stations = None,
    out: Out = None,
) -> None:
    """The shares of trains within 1, 3, 5 and 15 minutes, for a period or beside another."""
    from knockon.jobs import punctuality as job
    from knockon.jobs.selection import select
    from knockon.punctuality import words
    from knockon.warehouse.meta import is_simulated

    home = home_of(context)
    chosen = select(home, since, until, operator, train_class, station)
    period, other = job.periods(home, chosen, against, measure)
    rows = period.table(by) if other is None else job.comparison(period, other, by)
    if not write(rows, out):
        return
    notes = ["This data is simulated."] * is_simulated(home)
    notes += [f"Only {chosen.in_words()}."] * bool(chosen.names)
    total = period.table()
    if other is None:
        notes += [_scope(period), *words.outcome(total, period.punctual_s)]
    else:
        notes += [_scope(period), _scope(other, "Against ")]
        if by != "station":
            whole = job.comparison(period, other) if by else rows
            notes += words.verdict(whole, total, other.table(), period.punctual_s)
    typer.echo("\n".join(notes) + "\n")
    (_show_shares if other is None else _show_changes)(_named(rows, period), by)


def _scope(period: "Period", lead: str = "") -> str:
    import polars as pl

    from knockon.punctuality.words import measure_in_words
    from knockon.report.words import count
    from knockon.report.words import period as dates

    days, public = period.runs["service_date"], period.runs.select(pl.mean("by_public_times"))
    judged = measure_in_words(period.measure, public.item())
    return f"{lead}{dates(days[0], days[-1])} ({count(days.n_unique(), 'day')}), {judged}."


def _named(rows: "pl.DataFrame", period: "Period") -> "pl.DataFrame":
    import polars.selectors as cs

    from knockon.warehouse.events import station_names

    stations = cs.by_name("station", require_all=False).as_expr()
    return rows.with_columns(stations.replace(station_names(period.home)))


def _show_shares(rows: "pl.DataFrame", by: str | None) -> None:
    import polars as pl

    from knockon.report.words import in_minutes, per_cent

    columns = [
        pl.col("booked"),
        pl.col("cancelled") + pl.col("part_cancelled"),
        pl.col("unreported"),
        per_cent("^within_.*$").name.map(lambda name: f"{name.split('_')[1]} min %"),
        in_minutes("mean_delay_s").alias("mean min"),
    ]
    if by is None:
        show(rows.select("at", *columns), "At most this late")
        return
    key, order = rows.columns[0], "newest first" if by == "day" else "least punctual first"
    is_rare = pl.col("judged") < pl.col("judged").median() / 4
    for at, title in _places(by):
        some = rows.filter(at=at)
        some = some.reverse() if by == "day" else some.sort(is_rare, "punctual_share", key)
        if some.height:
            show(some.select(key, *columns), f"{title}, {order}", rows=10)


def _show_changes(rows: "pl.DataFrame", by: str | None) -> None:
    import polars as pl

    in_seconds = pl.col("figure").str.ends_with("_s")
    values = pl.col("against_value", "value", "change", "low", "high")
    readable = rows.with_columns(
        (values * pl.when(in_seconds).then(1 / 60).otherwise(100)).round(1) + 0.0,
        name=pl.when(in_seconds)
        .then(pl.col("figure").str.replace("_s$", " (min)"))
        .otherwise(pl.col("figure").str.replace("_share", "") + " (%)")
        .str.replace_all("_", " "),
    ).rename({"against_value": "against", "value": "period"})
    columns = ("against", "period", "change", "low", "high")
    for at, title in _places(by):
        some = readable.filter(at=at)
        if by is None:
            show(some.select(pl.col("name").alias("figure"), *columns), f"{title}, 95% intervals")
        elif (some := some.filter(figure="punctual_share")).height:
            key = rows.columns[0]
            some = some if by == "day" else some.sort("high", "change", key, nulls_last=True)
            order = "" if by == "day" else ", the surest fall first"
            show(some.select(key, *columns, "compared"), f"{title}, % punctual{order}", rows=10)


def _places(by: str | None) -> list[tuple[str, str]]:
    if by == "station":
        return [("stops", "Every train that stops"), ("destination", "Trains that end there")]
    return [("destination", "At the destination"), ("stops", "At every stop")]
