"""The kinds of fault in the cases, in other forms, and the sound logs that look like them."""

from datetime import UTC, datetime, timedelta

import polars as pl
from hypothesis import given, settings
from hypothesis import strategies as st
from polars.testing import assert_frame_equal
from support.ingest import HEADER, counts, delays, events, load, times

from knockon.export import write_table
from knockon.home import open_home
from knockon.jobs.ingest import ingest


def runs(home, **calls):
    """Load one file with these trains' calls, and give each train's delays in minutes."""
    rows = [f"2025-03-03,{train},{call}" for train, own in calls.items() for call in own.split()]
    account = load(home, *rows)
    minutes = events(home).group_by("train").agg(pl.col("delay_s") // 60)
    return dict(minutes.rows()), account


def test_midnight_is_told_from_a_filler(home):
    found, account = runs(
        home,
        real="A,,,23:40,23:42 B,23:58,00:00,00:00,00:02 C,00:20,00:22,,",
        starts="A,,,00:00,00:00 B,00:20,00:21,,",
        ends="A,00:00,00:00,23:30,23:31 B,00:00,00:01,00:00,00:00",
        unseen="A,,,21:00,21:02 B,21:20,0:00,21:21,21:24 C,21:40,00:00:00,,",
        unplanned="A,,,09:00,09:01 B,00:00,,00:00, C,09:40,09:41,,",
        very_late="A,,,21:00,23:35 B,21:20,00:00,,",
    )
    assert found == {
        "real": [2, 2, 2, 2],
        "starts": [0, 1],
        "ends": [1, 1],
        "unseen": [2, None, 3, None],
        "unplanned": [1, 1],
        "very_late": [155, 160],
    }
    assert "times of 00:00 that stand for no time: 8, first at line 7" in account["message"]


def test_the_time_that_disagrees_is_set_aside_and_rounding_is_not(home):
    found, account = runs(
        home,
        origin="A,,,10:00,11:00 B,10:10,10:11,10:12,10:13 C,10:20,10:21,,",
        spike="A,,,10:00,10:01 B,10:10,10:51,10:12,10:13 C,10:20,10:21,,",
        two="A,,,10:00,10:25 B,10:05,10:05,10:06,10:06 C,10:09,10:09,10:10,10:10 D,10:20,10:45,,",
        end="A,,,10:00,10:25 B,10:05,10:30,10:06,10:31 C,10:20,10:20,,",
        rounded="A,,,10:00,10:01 B,10:05,10:07,10:05,10:06 C,10:20,10:21,,",
    )
    assert found == {
        "origin": [None, 1, 1, 1],
        "spike": [1, None, 1, 1],
        "two": [25, None, None, None, None, 25],
        "end": [25, 25, 25, None],
        "rounded": [1, 2, 1, 1],
    }
    assert (account["cells_set_aside"], counts(account)) == (7, (16, 0, 0))
    assert (
        "run backwards: 7, first at line 2, column actual_departure: '11:00'" in account["message"]
    )


def test_an_unreadable_optional_cell_costs_only_itself(home):
    rows = ["2025-03-03,1,A,,,08:00,08:01,far,0,", "2025-03-03,1,B,08:30,08:32,,,12,2,maybe"]
    account = load(home, *rows, header=f"{HEADER},km,priority,cancelled")
    assert events(home)["delay_s", "km", "priority"].rows() == [(60, None, None), (120, 12, 2)]
    assert account["cells_set_aside"] == 3
    assert "first at line 2, column" in account["message"]


def test_delays_in_seconds_with_seconds_after_midnight_and_half_a_call_cancelled(home):
    header = (
        "service_date,train,station,planned_arrival,planned_departure,delay_s,departure_cancelled"
    )
    rows = ["A,,85800,+90,no", "B,87000,87060,-30,yes"]
    load(home, *(f"2025-03-03,1,{row}" for row in rows), header=header)
    assert times(home) == ["03 23:50", "04 00:10", "04 00:11"]
    assert events(home)["delay_s", "cancelled"].rows() == [(90, False), (-30, False), (None, True)]


def test_a_cancellation_is_known_from_when_the_log_or_a_timely_load_says(home):
    soon = datetime.now(UTC) + timedelta(hours=2)
    rows = [
        "2025-03-03,1,A,,,08:00,,yes,2025-03-02 17:00",
        "2025-03-03,2,A,,,08:00,,yes,",
        f"{soon:%F},3,A,,,{soon:%R},,yes,",
    ]
    load(home, *rows, header=f"{HEADER},cancelled,cancelled_at", tz="UTC")
    stated, history, timely = events(home)["cancelled_at"]
    assert (stated, history) == (datetime(2025, 3, 2, 17, tzinfo=UTC), None)
    assert timedelta(hours=1.9) < soon - timely < timedelta(hours=2.1)


def test_trains_that_join_are_two_runs_and_a_loop_is_one(home):
    runs(
        home,
        joins="E,,,08:00,08:05 B,08:15,08:20,, A,,,08:00,08:01 B,08:20,,08:25, C,08:45,,,",
        loop="A,,,08:00, B,08:10,,08:11, C,08:20,,08:21, B,08:30,,08:31, D,08:40,,,",
    )
    load(home, "2025-03-03,loop,C,,,08:25,", "2025-03-03,loop,X,08:35,,,")
    assert events(home).group_by("run_id", maintain_order=True).agg(pl.col("station").str.join())[
        "station"
    ].to_list() == ["ABBC", "EB", "ABBCCBBD", "CX"]


def test_portions_that_are_each_listed_in_full_share_their_first_calls_once(home):
    trunk = "A,,,08:00,08:01 B,08:20,08:21,08:25,08:26"
    found, _ = runs(
        home, divides=f"{trunk} C,08:45,08:47,, {trunk} D,08:40,08:43,08:41,08:44 E,08:50,08:54,,"
    )
    assert events(home)["sequence"].to_list() == [1, 2, 3, 4, 1, 2, 3]
    assert found["divides"] == [1, 1, 1, 2, 3, 3, 4]


def test_portions_whose_rows_are_mixed_go_by_their_delays(home):
    runs(
        home,
        divides="A,,,08:00,08:02 B,08:20,08:22,08:25,08:27 B,,,08:29,08:35 D,08:40,08:46,, "
        "C,08:45,08:47,,",
        joins="A,,,08:00,08:01 E,,,08:02,08:07 B,08:15,08:20,, B,08:20,08:21,08:25,08:26 "
        "C,08:45,08:46,,",
    )
    ways = events(home).group_by("run_id", maintain_order=True).agg(pl.col("station").str.join())
    assert ways["station"].to_list() == ["ABBC", "BD", "ABBC", "EB"]


def test_a_file_for_each_calendar_day_keeps_night_trains_whole(home):
    header = HEADER.replace("service_date", "date")
    evening, morning = "{},7,A,,,23:30,23:3{}", "{},7,B,00:15,00:1{},,"
    for rows in (
        [evening.format("2025-03-03", 1)],
        [morning.format("2025-03-04", 6), evening.format("2025-03-04", 2)],
        [morning.format("2025-03-05", 7)],
    ):
        load(home, *rows, header=header, mapping={"service_date": "date"})
    assert times(home) == ["03 23:30", "04 00:15", "04 23:30", "05 00:15"]
    assert (delays(home), events(home)["run_id"].n_unique()) == ([60, 60, 120, 120], 2)


def test_fillers_day_after_day_make_no_night_train(home):
    calls = ["A,00:00,,21:30,21:31", "B,21:50,21:52,00:00,"]
    rows = [f"2025-03-0{day},7,{call}" for day in "345" for call in calls]
    load(
        home, *rows, header=HEADER.replace("service_date", "date"), mapping={"service_date": "date"}
    )
    assert (delays(home), events(home)["run_id"].n_unique()) == ([60, 120] * 3, 3)


def test_a_log_sorted_by_clock_keeps_its_service_dates(home):
    calls = ["B,00:15,00:16,,", "A,,,23:30,23:31"]
    load(home, *(f"2025-03-0{day},7,{call}" for day in "34" for call in calls))
    assert times(home) == ["03 23:30", "04 00:15", "04 23:30", "05 00:15"]


def test_a_late_start_after_midnight_belongs_to_the_day_of_its_plan(home):
    load(
        home,
        "7,A,23:58,2025-03-04 00:06",
        header="train,station,planned_departure,actual_departure",
    )
    assert events(home)["run_id", "delay_s"].rows() == [("2025-03-03/7", 480)]


def test_rows_out_of_order_are_no_border_if_other_trains_take_them_in_their_stride(home):
    found, account = runs(
        home,
        swapped="A,,,09:00,09:01 C,09:30,09:33,, B,09:10,09:12,09:11,09:13 D,09:45,09:49,,",
        sound="B,,,10:10,10:10 C,10:30,10:30,,",
    )
    assert (found["swapped"], account["message"]) == ([1, 2, 2, 3, 4], None)


def test_a_correction_respells_and_renames_stations(home):
    calls = ["{},,,08:00,08:01", "{},08:20,08:22,08:21,08:23", "{},08:40,08:44,,"]
    for names in (["Köln Hbf", "Birch", "Cedar"], ["KOLN HBF.", "Birch Parkway", "Cedar"]):
        load(
            home,
            *(f"2025-03-03,1,{call.format(name)}" for call, name in zip(calls, names, strict=True)),
        )
    assert events(home)["station"].to_list() == [
        "Köln Hbf",
        "Birch Parkway",
        "Birch Parkway",
        "Cedar",
    ]


def test_replacement_buses_are_left_out_unless_asked_for(home):
    rows = [f"2025-03-03,{n},A,,,08:00,08:01,{kind}" for n, kind in enumerate(["IC", "Bus", "SEV"])]
    assert "2 rows were not read" in load(home, *rows, header=f"{HEADER},train_class")["message"]
    assert events(home)["train_class"].to_list() == ["IC"]
    load(home, *rows[1:], header=f"{HEADER},train_class", all_modes=True)
    assert events(home).height == 3


NAMES = st.sampled_from(["-1-2", "=A1", "'=A1", "@B", "+44 7", "'s-Hertogenbosch", "007", 'a,"b"'])


@settings(max_examples=3)
@given(st.data(), st.sampled_from(["csv", "csv", "parquet", "json"]))
def test_our_own_export_loads_to_the_same_events(tmp_path_factory, data, suffix):
    folder, rows = tmp_path_factory.mktemp("export"), []
    for day in ("2025-10-25", "2025-10-26"):
        run = {
            "service_date": day,
            "train": data.draw(NAMES),
            "run_id": data.draw(st.none() | NAMES),
        }
        minute, late = (
            data.draw(st.sampled_from([0, 480, 1400, 1490])),
            data.draw(st.integers(-2, 40)),
        )
        for station in data.draw(st.lists(NAMES, min_size=2, max_size=4)):
            clocks = (
                f"{(minute + plus) // 60}:{(minute + plus) % 60:02}" for plus in (0, late + 2, 1)
            )
            planned, actual, public = clocks
            seen = data.draw(st.booleans())
            rows.append(
                run
                | {"station": station, "planned_departure": planned, "public_departure": public}
                | {"actual_departure": actual if seen else None, "platform": data.draw(NAMES)}
                | {"cancelled": not seen and data.draw(st.booleans()), "cause": data.draw(NAMES)}
            )
            minute += 20
    pl.DataFrame(rows).write_parquet(folder / "log.parquet")
    first, second = open_home(folder / "first"), open_home(folder / "second")
    ingest(folder / "log.parquet", tz="Europe/London", home=first)
    exported = events(first)
    assert exported.height == len(rows)
    write_table(exported, folder / f"events.{suffix}", "Europe/London")
    for home in (first, second):
        assert ingest(folder / f"events.{suffix}", home=home)["outcome"].item() == "loaded"
        assert_frame_equal(events(home), exported)
