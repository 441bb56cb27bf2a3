import polars as pl
from support.simulation import events_of, explained, on_days

from knockon.network.links import Network

KINDS = ["incident_s", "everyday_s", "offset_s", "timetable_s"]


def through(start, lost=0, lost_later=0):
    """A run from A to C, that loses minutes before B and before C."""
    end = start + 20
    return (
        f"A dep {start} {start}, B pass {start + 10} {start + 10 + lost}, "
        f"C arr {end} {end + lost + lost_later}"
    )


def incidents(found):
    rows = found.incidents.filter("is_incident")
    return rows.select("train", "place", pl.col("incident_s") // 60, "trains_struck").rows()


def turning(first, second, least_s):
    row = {"link": "turnaround", "station": "B", "first": first, "second": second}
    rows = pl.DataFrame([row | {"least_s": least_s, "remove": False}])
    return Network.empty().corrected(rows.with_columns(toward=pl.lit(None, pl.String)))


def test_a_large_loss_outranks_many_small_ones_and_a_steady_offset():
    days = [{"one": through(0, 4, 2 * (day % 3 == 0))} for day in range(9)]
    days[4]["two"] = "X dep 0 5, Y arr 10 15"
    found = explained(on_days(*days))
    assert incidents(found) == [("two", "X", 5, 1)]
    places = found.rankings.filter(pl.col("by") != "train").select("name", pl.col(KINDS) // 60)
    assert places.rows() == [("A to B", 0, 0, 36, 0), ("B to C", 0, 6, 0, 0), ("X", 5, 0, 0, 0)]
    assert incidents(explained(on_days(*days), incident_s=360)) == []


def test_one_fault_that_slows_train_after_train_is_one_incident():
    runs = {"a": through(0, 5), "b": through(30, 6), "c": through(60, 4), "d": through(90)}
    found = explained(events_of(**runs, e=through(120, 7), late=through(400, 3)))
    assert incidents(found) == [
        ("a", "A to B", 15, 3),
        ("e", "A to B", 7, 1),
        ("late", "A to B", 3, 1),
    ]
    assert found.events.filter(run_id="c")["root_run_id"].unique().to_list() == ["a"]


def test_a_start_that_a_blockage_prevents_is_part_of_it():
    runs = {"stuck": through(0, 40), "kept": "A dep 20 45, X arr 30 55"}
    found = explained(events_of(**runs, after="A dep 70 82, X arr 80 92"))
    assert incidents(found) == [("stuck", "A to B", 65, 2), ("after", "A", 12, 1)]


def test_trains_that_stand_a_station_apart_and_move_off_together_met_one_closure():
    def standing(until):
        down = "A dep 0 0, B arr 10 10, B dep 11 70, C arr 20 79"
        up = f"D dep 2 2, C arr 12 12, C dep 13 {until}, B arr 22 {until + 9}"
        return incidents(explained(events_of(down=down, up=up)))

    assert standing(until=71) == [("down", "B", 117, 2)]
    assert len(standing(until=45)) == 2


def test_a_train_that_limps_on_is_one_incident():
    assert incidents(explained(events_of(one=through(0, 5, 8)))) == [("one", "A to B", 13, 1)]


def test_delay_at_a_runs_first_time_arose_since_its_origin():
    assert incidents(explained(events_of(one="A dep 0 -, B arr 9 19"))) == [
        ("one", "A to B", 10, 1)
    ]


def test_a_wait_that_recurs_is_the_timetables_and_only_its_excess_is_blamed():
    def day(late):
        return {
            "in": f"A dep 0 {late}, B arr 10 {10 + late}",
            "out": f"B dep 12 {15 + late}, A arr 22 {25 + late}",
        }

    found = explained(on_days(*map(day, [0, 0, 0, 0, 0, 9])), network=turning("in", "out", 300))
    assert found.timetable.rows() == [("out", "B", "in", "turnaround", 6, 180, 6 * 180)]
    assert found.summary["knock_on_s"].item() == 9 * 60
    assert incidents(found) == [("in", "A", 18, 1)]


def test_a_cancellation_has_a_cost_and_goes_back_to_its_cause():
    out = "B dep 20 -, A arr 30 -"
    events = on_days(
        {"in": "A dep 0 40, B arr 10 50", "out": out},
        {"in": "A dep 0 -, B arr 10 -", "out": out},
        {"in": "A dep 0 0, B arr 10 10", "out": out},
        {"in": "A dep 0 20, B arr 10 -"},
    ).with_columns(cancelled=pl.col("actual").is_null())
    found = explained(events, network=turning("in", "out", 300), cancellation_s=1200)
    assert found.incidents.select("root_run_id", "total_s", "cancelled", "incident_s").rows() == [
        ("in/0", 2400, 1, 3600),
        ("in/1", 0, 2, 2400),
        ("in/3", 1200, 1, 1800),
        ("out/2", 0, 1, 1200),
    ]
    passed = found.trees.drop_nulls("link").select("run_id", "from_run_id", "link")
    assert passed.rows() == [("out/0", "in/0", "turnaround"), ("out/1", "in/1", "turnaround")]
