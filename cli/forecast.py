"""`forecast` and `live`."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Annotated

import typer

from knockon.cli.common import Out, home_of, show, write

if TYPE_CHECKING:
    import polars as pl

app = typer.Typer()

OTHER_ROWS = 8


@app.command()
def forecast(
    context: typer.Context,
    at: Annotated[
        str,
        typer.Option(metavar="TIME", help="When the forecast is issued, like 2017-08-10T08:15."),
    ] = "now",
    until: Annotated[
        str | None, typer.Option(metavar="TIME", help="Issue it again and again up to this time.")
    ] = None,
    every: Annotated[
        str, typer.Option(metavar="INTERVAL", help="The time between issues, with --until.")
    ] = "15m",
    out: Out = None,
) -> None:
    """Forecast the rest of every running train's journey."""
    from knockon.jobs.forecast import forecast
    from knockon.warehouse.events import station_names
    from knockon.warehouse.meta import railway_zone

    home = home_of(context)
    forecasts, zone = forecast(at, until=until, every=every, home=home), railway_zone(home)
    if not write(forecasts, out, zone):
        return
    if forecasts.is_empty():
        when = f"between {at} and {until}" if until else "now" if at == "now" else f"at {at}"
        typer.echo(f"No train is running, or starts within the hour, {when}.")
        return
    if until:
        issues = forecasts["issued_at"].n_unique()
        typer.echo(f"{forecasts.height:,} forecasts at {issues:,} issue times. The last issue:")
    _show_last_issue(forecasts, zone, station_names(home))


@app.command()
def live(
    context: typer.Context,
    feed: Annotated[
        str | None,
        typer.Option(
            metavar="URL_OR_FOLDER",
            help="A GTFS-Realtime address, or a folder of files that ingest reads. Else live.feed.",
        ),
    ] = None,
    replay: Annotated[
        str | None, typer.Option(metavar="DATE", help="Play this loaded service date instead.")
    ] = None,
    speed: Annotated[
        float, typer.Option(min=1, metavar="N", help="How many times faster a replay runs.")
    ] = 60,
    port: Annotated[
        int | None, typer.Option(min=1, max=65535, metavar="N", help="Default 4300.")
    ] = None,
    out: Out = None,
) -> None:
    """Follow a feed, and serve its forecasts on loopback until Ctrl-C."""
    from knockon.jobs.live import live
    from knockon.warehouse.events import station_names
    from knockon.warehouse.meta import railway_zone

    home = home_of(context)
    last = live(feed, replay=replay, speed=speed, port=port, home=home)
    if last.height and write(last, out, zone := railway_zone(home)):
        _show_last_issue(last, zone, station_names(home))


def _show_last_issue(forecasts: "pl.DataFrame", zone: str, names: Mapping[str, str]) -> None:
    import polars as pl

    from knockon.export import in_zone

    last = in_zone(forecasts.filter(pl.col("issued_at") == pl.col("issued_at").max()), zone)
    last = last.with_columns(pl.col("station").replace(names))
    is_cancelled = pl.col("status") == "cancelled"
    trains = _by_train(last.filter(~is_cancelled))
    heard, silent = (trains.filter((pl.col("status") == "silent") == s) for s in (False, True))
    issued = f"{last['issued_at'][0]:%Y-%m-%d %H:%M}"
    show(
        heard.sort("late", descending=True, maintain_order=True).drop("chance", "next_due"),
        f"At {issued}: each train's last stop, most delayed first (minutes)",
    )
    if silent.height:
        columns = ("train", "next", "next_due", "late_now", "silent", "to", "chance")
        show(
            silent.sort("chance", descending=True, maintain_order=True).select(columns),
            "Silent: perhaps arrived, cancelled or out of the feed (chance of a report, %)",
            rows=OTHER_ROWS,
        )
    if (cancelled := _by_train(last.filter(is_cancelled))).height:
        calls = cancelled.sort("next_due").select("train", "next", "next_due", "to")
        show(calls.rename({"next": "from", "next_due": "due"}), "Cancelled", rows=OTHER_ROWS)


def _by_train(events: "pl.DataFrame") -> "pl.DataFrame":
    import polars as pl

    def minutes(name: str) -> pl.Expr:
        return (pl.col(name).last() / 60).round(1)

    return (
        events.group_by("service_date", "run_id", maintain_order=True)
        .agg(
            pl.last("train", "status"),
            next=pl.first("station"),
            next_due=pl.first("planned").dt.to_string("%H:%M"),
            late_now=minutes("last_delay_s"),
            silent=minutes("silent_s"),
            to=pl.last("station"),
            due=pl.last("planned").dt.to_string("%H:%M"),
            expected=pl.last("expected").dt.to_string("%H:%M"),
            late=minutes("delay_s"),
            p10=minutes("p10_s"),
            p90=minutes("p90_s"),
            chance=(100 * pl.last("chance_running")).round(),
        )
        .drop("service_date", "run_id")
    )
