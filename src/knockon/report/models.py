"""Models: error beside the baselines, calibration, the delay types, and the champions."""

from typing import Any

import polars as pl

from knockon.report import charts
from knockon.report.blocks import Block, Chart, Section, Table, headed
from knockon.report.facts import Facts
from knockon.report.words import in_minutes, listed, per_cent, period, spoken

SERVED = "forecast"
BAND_SHARE = 80
_RECORDED = {"error": "The model", "baseline_error": "The best simple rule"}
TYPE_NAMES = {
    "primary": "Began here",
    "own": "Carried by the train",
    "other_train": "Train ahead was late",
    "both": "Carried, and train ahead",
}


def section(facts: Facts) -> Section:
    blocks: list[Block] = []
    if (errors := facts.results.get("forecast_errors")) is not None:
        horizons = errors.filter(by="horizon").with_columns(
            pl.col("slice").str.strip_prefix("horizon ")
        )
        blocks += [_by_horizon(horizons), _calibration(horizons)] if horizons.height else []
    if (silence := facts.results.get("forecast_silence")) is not None:
        blocks += [_chances(silence.filter(by="chance")), _alarms(silence.filter(by="alarms"))]
    if (scores := facts.results.get("next_event_scores")) is not None:
        blocks.append(_next_event(scores))
    if (clusters := facts.results.get("delay_clusters")) is not None:
        blocks.append(_delay_types(clusters))
    if facts.track_record.height:
        blocks.append(_track_record(facts.track_record))
    if facts.decisions.height:
        blocks.append(_champions(facts))
    if errors is not None:
        blocks.append(_errors(errors))
    if errors is None and scores is None:
        usually = "It needs models trained on a week or more of running: `knockon train`."
        return Section("Models", facts.needs("forecast", usually), blocks)
    lead = "Each model is scored on days that it never saw, beside simple rules."
    return Section("Models", " ".join([lead, *comparisons(facts)]), blocks)


def contests(facts: Facts) -> dict[str, tuple[dict[str, Any], dict[str, Any]]]:
    """Each model's score, and that of its best simple rule."""
    found = {}
    if (errors := facts.results.get("forecast_errors")) is not None:
        found["journey forecast"] = errors.filter(by="all").with_columns(
            baseline=pl.col("model") != SERVED
        )
    if (scores := facts.results.get("next_event_scores")) is not None:
        found["next-event model"] = scores
    return {
        name: (ours.row(0, named=True), rules.row(0, named=True))
        for name, rows in found.items()
        if (ours := rows.filter(baseline=False)).height
        and (rules := rows.filter(baseline=True).sort("mae_s")).height
    }


def comparisons(facts: Facts) -> list[str]:
    return [
        f"The {name} is out by {ours['mae_s']:.0f} s on average, against {rule['mae_s']:.0f} s "
        "for the best simple rule."
        for name, (ours, rule) in contests(facts).items()
    ]


def _tested(rows: pl.DataFrame) -> str:
    return period(rows["first_day"][0], rows["last_day"][0])


def _by_horizon(horizons: pl.DataFrame) -> Chart:
    horizons = horizons.with_columns(
        (pl.col("mae_s", "mae_low_s", "mae_high_s") / 60).round(2)
    ).sort(pl.col("model") != SERVED, maintain_order=True)
    traces = []
    for style, ((model,), rows) in enumerate(horizons.group_by("model", maintain_order=True)):
        hover = "%{fullData.name}, %{x} ahead<br>Out by %{y} min"
        trace = charts.line(rows["slice"], rows["mae_s"], hover, style, name=model.capitalize())
        if model == SERVED:
            trace["error_y"] = charts.whiskers(*rows.select("mae_s", "mae_low_s", "mae_high_s"))
        traces.append(trace)
    x = charts.axis("How far ahead", type="category")
    y = charts.axis("Mean error (min)", rangemode="tozero")
    note = f"Lower is better. Whiskers are 95% intervals. Tested on {_tested(horizons)}."
    return Chart("Forecast error by horizon", note, {"": charts.figure(traces, x, y)})


def _calibration(horizons: pl.DataFrame) -> Chart:
    rows = horizons.filter(model=SERVED).select(
        "slice", share=per_cent("coverage"), width=in_minutes("band_s")
    )
    hover = "%{x} ahead<br>%{y}% inside a band %{text} min wide"
    traces = [
        charts.line(rows["slice"], rows["share"], hover, name="Measured", text=rows["width"]),
        charts.guide(rows["slice"], [BAND_SHARE] * rows.height, f"Should hold: {BAND_SHARE}%"),
    ]
    x = charts.axis("How far ahead", type="category")
    y = charts.axis("Delays inside the band", ticksuffix="%", range=[0, 102])
    note = "The 10 to 90% band should hold 8 delays in 10. Fewer means that it is too sure."
    return Chart("Calibration of the forecast", note, {"": charts.figure(traces, x, y)})


def _chances(chances: pl.DataFrame) -> Chart:
    rows = chances.select(
        "trains", said=per_cent("chance"), again=per_cent(1 - pl.col("never_heard"))
    )
    hover = "Given %{x}% on average<br>%{y}% of %{text:,} reported again"
    traces = [
        charts.line(rows["said"], rows["again"], hover, name="Measured", text=rows["trains"]),
        charts.guide([0, 100], [0, 100], "As the chance says"),
    ]
    x = charts.axis("Chance of running", ticksuffix="%", range=[-2, 102])
    y = charts.axis("Trains that reported again", ticksuffix="%", range=[-2, 102])
    note = "A late train is listed as silent below a chance of 70%."
    return Chart("Is it still running?", note, {"": charts.figure(traces, x, y)})


def _alarms(alarms: pl.DataFrame) -> Table:
    false = (pl.col("trains") * pl.col("never_heard").fill_null(0)).round().cast(pl.Int64)
    columns = {
        "Trains listed by": spoken("model"),
        "Real alarms": pl.col("trains") - false,
        "False alarms": false,
        "False (%)": per_cent("never_heard"),
    }
    note = (
        "An alarm is a train that is forecast to end 30 minutes late or more, and is not listed "
        "as silent. It is false if the train never reported again."
    )
    return Table("False alarms", note, headed(alarms, columns))


def _track_record(record: pl.DataFrame) -> Chart:
    views = {}
    for (model,), days in record.sort("model", "service_date").group_by(
        "model", maintain_order=True
    ):
        days = days.with_columns(pl.col("error", "baseline_error").round(1))
        hover = "%{fullData.name}, %{x}<br>Out by %{y} s"
        traces = [
            charts.line(days["service_date"], days[error], hover, style, name=name)
            for style, (error, name) in enumerate(_RECORDED.items())
        ]
        y = charts.axis("Error (s)", rangemode="tozero")
        views[model.capitalize()] = charts.figure(
            traces, charts.dates_axis(days["service_date"]), y
        )
    note = "The serving model on each new day, before it had learnt that day."
    return Chart("Track record", note, views, "Model")


def _next_event(scores: pl.DataFrame) -> Chart:
    scores = scores.sort("mae_s", "model").with_columns(
        pl.col("mae_s").round(1), name=spoken("model")
    )
    trace = charts.bars(
        scores["mae_s"],
        range(scores.height),
        "%{text}<br>Out by %{x} s",
        [charts.PALE_GREY if rule else charts.PALE_BLUE for rule in scores["baseline"]],
        text=scores["name"],
        orientation="h",
        error_x=charts.whiskers(*scores.select("mae_s", "mae_low_s", "mae_high_s")),
    )
    figure = charts.figure([trace], "Mean error (s)", charts.rows_axis(scores["name"]), height=200)
    note = f"The model beside the simple rules, with 95% intervals. Tested on {_tested(scores)}."
    return Chart("Error at a train's next event", note, {"": figure})


def _delay_types(clusters: pl.DataFrame) -> Chart:
    shares = dict(clusters.group_by("type").agg(per_cent(pl.col("share").sum())).iter_rows())
    series = {"Per cent of delayed events": [shares.get(kind, 0) for kind in TYPE_NAMES]}
    figure = charts.ranking(list(TYPE_NAMES.values()), series, "Delayed events (%)")
    figure["layout"]["height"] = 200
    note = "Found by clustering. A late train ahead may have been too far off to be the cause."
    return Chart("The four types of delay", note, {"": figure})


def _champions(facts: Facts) -> Table:
    newest = facts.decisions.reverse()
    serving = newest.filter("promoted").unique("model", keep="first").sort("model")
    in_use = [f"{model} version {number}" for model, number in serving["model", "version"].rows()]
    columns = {
        "Model": spoken("model"),
        "Decision": pl.col("reason"),
        "Decided": facts.local("decided_at"),
        "Error (s)": pl.col("error").round(1),
        "Champion's (s)": pl.col("champion_error").round(1),
        "Best rule": pl.col("baseline"),
        "Its error (s)": pl.col("baseline_error").round(1),
    }
    note = (
        f"In use: {listed(in_use)}. A new model takes over if no simple rule beats it, and it is "
        "about as good as the champion on days that neither has seen."
    )
    # Each model's latest decision comes first.
    rows = headed(newest.sort(~pl.col("model").is_first_distinct(), maintain_order=True), columns)
    return Table("Why the champion stayed or changed", note, rows, shown=max(3, len(in_use)))


def _errors(errors: pl.DataFrame) -> Table:
    columns = {
        "Forecasts of": pl.col("slice"),
        "Model": pl.col("model"),
        "Scored": pl.col("events"),
        "Mean error (s)": pl.col("mae_s").round(1),
        "95% from": pl.col("mae_low_s").round(1),
        "95% to": pl.col("mae_high_s").round(1),
        "RMSE (s)": pl.col("rmse_s").round(1),
        "Inside the band (%)": per_cent("coverage"),
    }
    place = pl.int_range(pl.len())
    rows = errors.with_columns(place=place).sort(pl.col("place").min().over("slice"), "place")
    note = f"By horizon and by size of delay, {_tested(errors)}."
    return Table("Forecast errors in full", note, headed(rows, columns), shown=0)
