"""The published formats, and a user's own."""

import json
import shlex
import tomllib

import polars as pl
import pytest
from support.ingest import counts, delays, events, load, times, write_log

from knockon.home import open_home
from knockon.jobs.ingest import ingest
from knockon.schemas.events import Events
from knockon.warehouse.events import cause_names, read_events, station_names
from knockon.warehouse.meta import railway_zone

DARWIN = "rid,tpl,wta,wtp,wtd,arr_et,arr_atRemoved,arr_at,pass_at,dep_at,cr_code,lr_code"


def test_darwin_names_its_trains_and_takes_no_estimate_or_withdrawn_time(home):
    rows = [
        "202503037000001,JN,,00:05:30,,,,,00:07,,,",
        "202503037000001,AA,,,23:50,,,,,23:51,,121",
        "202503037000001,BB,00:20,,00:21,00:22,,00:23,,,104,",
        "202503037000001,CC,00:40,,,00:45,,,,,104,",
    ]
    load(home, *rows, header=DARWIN, tz=None)
    assert events(home)["run_id", "train"].unique().rows() == [("202503037000001", "AA-CC-2350")]
    assert times(home)[:2] == ["03 23:50", "04 00:05"]
    assert events(home)["kind", "delay_s", "cancelled", "cause"].rows() == [
        ("departure", 60, False, "121"),
        ("pass", 90, False, None),
        ("arrival", 180, False, "104"),
        ("departure", None, True, "104"),
        ("arrival", None, True, "104"),
    ]
    load(home, "202503037000001,BB,00:20,,,,true,00:23,,,,", header=DARWIN, tz=None)
    assert delays(home) == [60, 90, None, None, None]
    assert set(events(home)["train"]) == {"AA-CC-2350"}
    assert railway_zone(home) == "Europe/London"


def test_digitraffics_own_json(home, tmp_path):
    def row(station, kind, planned, **more):
        at = {name: f"2020-01-01T{time}.000Z" for name, time in more.items()}
        causes = [{"detailedCategoryCode": "L2", "categoryCode": "L"}] if "actualTime" in at else []
        scheduled = f"2020-01-01T{planned}:00.000Z"
        return dict(
            stationShortCode=station, type=kind, scheduledTime=scheduled, causes=causes, **at
        )

    rows = [
        row("HKI", "DEPARTURE", "12:24", actualTime="12:24:58"),
        row("PSL", "ARRIVAL", "12:29", liveEstimateTime="12:31:00"),
    ]
    train = {"trainNumber": 27, "departureDate": "2020-01-01", "timeTableRows": rows}
    (tmp_path / "27.json").write_text(json.dumps([train], indent=1))
    assert ingest(tmp_path / "27.json", home=home)["format"].item() == "digitraffic"
    assert events(home)["train", "delay_s", "cause"].rows() == [
        ("27", 58, "L2"),
        ("27", None, None),
    ]
    assert times(home, zone=railway_zone(home)) == ["01 14:24", "01 14:29"]


def announcement(station, activity, planned):
    return {
        "AdvertisedTrainIdent": "1",
        "ScheduledDepartureDateTime": "2025-10-06T00:00:00.000+02:00",
        "LocationSignature": station,
        "ActivityType": activity,
        "AdvertisedTimeAtLocation": f"2025-10-06T{planned}:00.000+02:00",
        "EstimatedTimeAtLocation": "2025-10-06T09:00:00.000+02:00",
    }


def test_trafikverkets_wrapped_json_in_any_order(home, tmp_path):
    calls = [("A", "Ankomst", "08:01"), ("Z", "Avgang", "08:01"), ("Z", "Ankomst", "08:00")]
    result = {"TrainAnnouncement": [announcement(*call) for call in calls]}
    (tmp_path / "se.json").write_text(json.dumps({"RESPONSE": {"RESULT": [result]}}))
    ingest(tmp_path / "se.json", home=home)
    assert events(home)["station", "kind", "actual"].rows() == [
        ("Z", "arrival", None),
        ("Z", "departure", None),
        ("A", "arrival", None),
    ]


def test_infrabel(home):
    header = (
        "DATDEP,TRAIN_NO,RELATION,TRAIN_SERV,THOP1_COD,PTCAR_LG_NM_NL,REAL_TIME_ARR,REAL_TIME_DEP,"
        "PLANNED_TIME_ARR,PLANNED_TIME_DEP,PLANNED_DATE_ARR,PLANNED_DATE_DEP,REAL_DATE_ARR,"
        "REAL_DATE_DEP"
    )
    calls = [
        "D,HALT,0:01:10,0:01:10,23:58:00,23:58:00,01JAN2025,01JAN2025,02JAN2025,02JAN2025",
        ",GENT,,23:51:05,,23:50:00,,01JAN2025,,01JAN2025",
        ",AALST,0:12:00,,0:10:00,,02JAN2025,,02JAN2025,",
    ]
    load(home, *(f"01JAN2025,10,IC 03,SNCB/NMBS,{call}" for call in calls), header=header, tz=None)
    assert events(home)["kind", "delay_s", "train_class"].rows() == [
        ("departure", 65, "IC"),
        ("pass", 190, "IC"),
        ("arrival", 120, "IC"),
    ]


def test_ist_daten_takes_only_trains_and_measured_times(home):
    header = (
        "BETRIEBSTAG;FAHRT_BEZEICHNER;PRODUKT_ID;LINIEN_ID;HALTESTELLEN_NAME;ANKUNFTSZEIT;"
        "AN_PROGNOSE;AN_PROGNOSE_STATUS;ABFAHRTSZEIT;AB_PROGNOSE;AB_PROGNOSE_STATUS"
    )
    day = "03.02.2025"
    rows = [
        f"{day};85:11:1:001;Zug;1;Bern;;;;{day} 08:00;{day} 08:01:10;REAL",
        f"{day};85:11:1:001;Zug;1;Thun;{day} 08:20;{day} 08:22:00;GESCHAETZT;;;PROGNOSE",
        f"{day};85:801:7;Bus;7;Dorf;;;;{day} 08:00;{day} 08:01:10;REAL",
    ]
    account = load(home, *rows, header=header, tz=None)
    assert (counts(account), delays(home)) == ((2, 0, 0), [70, None])
    assert "PRODUKT_ID" in account["message"]
    without_status = header.replace("AB_PROGNOSE_STATUS", "other")
    assert "like ist-daten" in load(home, *rows, header=without_status, tz=None)["message"]


def test_ist_daten_of_2016_has_its_times_and_a_later_file_says_why_it_has_none(home):
    header = (
        "BETRIEBSTAG;FAHRT_BEZEICHNER;PRODUKT_ID;HALTESTELLEN_NAME;ANKUNFTSZEIT;AN_PROGNOSE;"
        "AN_PROGNOSE_STATUS;LINIEN_ID"
    )
    for day in ("25.09.2016", "25.09.2024"):
        row = f"{day};85:11:1;Zug;Thun;{day} 08:20;{day} 08:22:00;GESCHAETZT;1"
        account = load(home, row, header=header, tz=None)
    assert delays(home) == [120, None]
    assert "no actual time: AN_PROGNOSE_STATUS say only GESCHAETZT after 2018" in account["message"]


def test_digitraffics_passes_and_trains_that_are_cancelled_or_deleted(home, tmp_path):
    def train(number, **own):
        calls = [("A", "DEPARTURE", True), ("B", "ARRIVAL", False), ("B", "DEPARTURE", False)]
        rows = [
            {"stationShortCode": station, "type": kind, "trainStopping": stops, "cancelled": False}
            | {"commercialStop": stops, "scheduledTime": f"2020-01-01T12:0{ord(station) - 65}:00Z"}
            for station, kind, stops in calls
        ]
        return {"trainNumber": number, "departureDate": "2020-01-01", "timeTableRows": rows, **own}

    (tmp_path / "a.json").write_text(json.dumps([train(1, cancelled=True), train(2)]))
    (tmp_path / "b.json").write_text(json.dumps([train(2, deleted=True), train(3, deleted=True)]))
    ingest([tmp_path / "a.json", tmp_path / "b.json"], home=home)
    assert events(home).select("train", "kind", "cancelled", pl.col("public").is_null()).rows() == [
        ("1", "departure", True, False),
        ("1", "pass", True, True),
    ]


def test_trafikverkets_answers_in_lines_and_blocks_empty_or_deleted(home, tmp_path):
    def answer(*blocks):
        results = [{"TrainAnnouncement": block, "INFO": {"LASTCHANGEID": "1"}} for block in blocks]
        return json.dumps({"RESPONSE": {"RESULT": results}})

    live = announcement("A", "Ankomst", "08:00") | {"TimeAtLocation": "2025-10-06T08:02:00+02:00"}
    deleted = [announcement(station, "Ankomst", "08:00") | {"Deleted": True} for station in "AX"]
    later = [announcement("B", "Ankomst", "08:30")]
    (tmp_path / "a.jsonl").write_text(
        "\n".join([answer([live], later), answer([]), answer(deleted)])
    )
    (tmp_path / "b.json").write_text(answer([]))
    assert set(ingest([tmp_path / "a.jsonl", tmp_path / "b.json"], home=home)["outcome"]) == {
        "loaded"
    }
    assert events(home)["station", "delay_s"].rows() == [("A", 120), ("B", None)]


def test_darwins_service_details(home, tmp_path):
    names = ("location", "gbtt_pta", "actual_ta", "gbtt_ptd", "actual_td", "late_canc_reason")
    calls = [("AAA", "", "", "2350", "2352", ""), ("BBB", "0010", "0015", "0011", "", "501")]
    locations = [dict(zip(names, call, strict=True)) for call in calls]
    details = {
        "date_of_service": "2025-03-03",
        "rid": "1",
        "toc_code": "XX",
        "locations": locations,
    }
    (tmp_path / "hsp.json").write_text(json.dumps({"serviceAttributesDetails": details}))
    assert ingest(tmp_path / "hsp.json", home=home)["format"].item() == "darwin-hsp"
    assert events(home)["delay_s", "cancelled"].rows() == [(120, False), (300, False), (None, True)]
    assert times(home, "public") == ["03 23:50", "04 00:10", "04 00:11"]


def test_rijden_de_treinen(home):
    header = (
        "Service:RDT-ID,Service:Date,Service:Type,Service:Train number,Stop:Station name,"
        "Stop:Arrival time,Stop:Arrival delay,Stop:Arrival cancelled,Stop:Departure time,"
        "Stop:Departure delay,Stop:Departure cancelled,Stop:Planned platform,Stop:Actual platform"
    )
    at = "2025-03-03T08:{}:00+01:00".format
    rows = [
        f"1,2025-03-03,Intercity,500,Aa,,,,{at('00')},2,false,5,5b",
        f"1,2025-03-03,Intercity,2700,Bb,{at(20)},3,false,{at(22)},0,true,1,",
        f"2,2025-03-03,Snelbus i.p.v. trein,9,Bb,,,,{at(30)},0,false,,",
    ]
    load(home, *rows, header=header, tz=None)
    assert events(home)["train", "delay_s", "cancelled", "platform"].rows() == [
        ("500", 120, False, "5b"),
        ("500", 180, False, "1"),
        ("500", None, True, "1"),
    ]


def test_irish_rails_xml(home, tmp_path):
    names = "LocationCode LocationType ScheduledArrival Arrival ScheduledDeparture Departure"
    calls = [
        "AA O 00:00:00 23:40:00 23:50:00 23:51:00",
        "BB T 00:00:00 00:01:30 00:00:30 00:02:00",
        "CC D 00:10:00 00:12:00 00:00:00 00:20:00",
    ]
    run = "<TrainCode>E1 </TrainCode><TrainDate>03 Mar 2025</TrainDate><LocationFullName />"
    cells = (zip(names.split(), call.split(), strict=True) for call in calls)
    rows = "".join(f"<row>{run}{''.join(f'<{n}>{v}</{n}>' for n, v in row)}</row>" for row in cells)
    (tmp_path / "e1.xml").write_text(f'<?xml version="1.0"?><rows xmlns="urn:x">{rows}</rows>')
    ingest(tmp_path / "e1.xml", home=home)
    assert events(home)["kind", "delay_s"].rows() == [
        ("departure", 60),
        ("pass", 90),
        ("arrival", 120),
    ]


def test_lamp_counts_seconds_and_leaves_after_its_dwell(home):
    header = (
        "service_date,trip_id,parent_station,stop_sequence,move_timestamp,stop_timestamp,"
        "dwell_time_seconds,scheduled_arrival_time,scheduled_departure_time,vehicle_id"
    )
    rows = ["b,20,1741047500,1741048260,40,70200,70200", "a,10,,1741047360,900,69360,69360"]
    load(home, *(f"20250303,5,{row},G-1" for row in rows), header=header, tz=None)
    assert (delays(home), set(events(home)["vehicle"])) == ([0, None, 60, 100], {"G-1"})


@pytest.mark.parametrize(
    ("header", "row", "fields"),
    [
        (
            "Nr,Fahrt,Art,Ort,Tag,Soll,Ist",
            "{n},{train},{kind},{station},{day},{planned},{actual}",
            "Tag Fahrt Ort Art Soll Ist",
        ),
        (
            "train_type,final_station,station,train_line_ride,time,delay",
            "IC,C,{station},{train},{day} {planned},3",
            "train_line_ride station time train_type delay",
        ),
    ],
)
def test_the_suggested_profile_can_be_pasted(home, header, row, fields):
    rows = [
        row.format(
            n=n,
            train=train,
            day=day,
            station=station,
            kind="ab",
            planned=f"08:{n}0",
            actual=f"08:{n}3",
        )
        for day in ("2025-03-03", "2025-03-04")
        for train in ("71", "82")
        for n, station in enumerate(["Aa", "Bb", "Cc"], start=1)
    ]
    message = load(home, *rows, header=header)["message"]
    profile = message[message.index("[ingest") :].partition("\n\n")[0]
    assert (
        " ".join(tomllib.loads(profile)["ingest"]["profiles"]["ours"]["columns"].values()) == fields
    )
    assert "2025-03-03 08:13:00  180" in message
    home.folder.mkdir(exist_ok=True)
    home.settings_file.write_text(profile)
    load(open_home(home.folder), *rows, header=header)
    assert delays(home) == [180] * 12


def test_a_dry_run_shows_the_first_run_and_stores_nothing(home, knockon, tmp_path):
    load(home, "2025-03-03,1,A,,,08:00,08:01")
    call = knockon("ingest", write_log(tmp_path, "2025-03-03,1,A,,,08:00,08:05"), "--dry-run")
    assert "would load" in call.out
    assert "2025-03-03 08:05:00  300" in call.err
    assert delays(home) == [60]


def test_an_unknown_layout_suggests_a_mapping_that_works(home, knockon, tmp_path):
    header = "Day,Train No,Stop,Sched Arr,Estimated Arr,Real Arr"
    path = write_log(tmp_path, "2025-03-03,1,A,08:00,08:09,08:02", header=header)
    call = knockon("ingest", path, "--tz", "UTC")
    assert call.status == 1
    assert "Day, Train No, Stop" in call.err
    options = shlex.split(call.err.partition("try: ")[2])
    slip = knockon("ingest", path, *options, "--map", "km=Distance")
    assert "names Distance" in slip.err
    assert knockon("ingest", path, "--map", "tren=Train No").status == 2
    assert knockon("ingest", path, "--tz", "UTC", *options).status == 0
    assert delays(home) == [120]


def test_clock_times_without_a_service_date_are_an_unknown_layout(home):
    account = load(home, "2025-03-03,1,A,08:00", header="date,train,station,planned_arrival")
    assert "--map service_date=date" in account["message"]


def test_a_profile_in_the_settings(home):
    home.settings_file.write_text("""
        [ingest.profiles.ours]
        zone = "Europe/Vienna"
        values.kind = { an = "arrival", ab = "departure" }
        only_if.actual.Quelle = ["gemessen"]
        [ingest.profiles.ours.columns]
        service_date = "Tag"
        train = "Zug"
        station = "line"
        kind = "Art"
        planned = "Soll"
        actual = "Ist"
    """)
    rows = ["3.3.2025,1,A,ab,8:00,8:01,gemessen", "3.3.2025,1,B,AN,8:30,8:35,geschätzt"]
    assert load(home, *rows, header="Tag,Zug,line,Art,Soll,Ist,Quelle", tz=None)["format"] == "ours"
    assert (delays(home), times(home, zone="UTC")) == ([60, None], ["03 07:00", "03 07:30"])
    home.settings_file.write_text(
        home.settings_file.read_text("utf-8").replace('"]', '", "geschätzt"]'), "utf-8"
    )
    load(open_home(home.folder), *rows, header="Tag,Zug,line,Art,Soll,Ist,Quelle", tz=None)
    assert delays(home) == [60, 300]


@pytest.mark.real_data
def test_the_reference_set_has_its_published_counts(home, shared):
    ingest(
        [shared / "data/uk-geml/2017-summer", shared / "data/uk-geml-reference.xml.gz"], home=home
    )
    loaded = Events.validate(read_events(home))
    assert (loaded["run_id"].n_unique(), loaded.height) == (5489, 201_731)
    assert (loaded["actual"].count(), round(loaded["delay_s"].mean(), 1)) == (165_732, 134.2)
    assert station_names(home)["NRCH"] == "Norwich"
    assert cause_names(home)["121"] == "a train late from the depot"


@pytest.mark.real_data
@pytest.mark.parametrize(
    ("path", "account", "without_actual"),
    [
        ("fi-ic27", (6_540, 5_580, 0), 129),
        ("se-national", (70_032, 59, 1), 3_789),
        ("it-bologna/RA2B.zip", (51_592, 0, 2), 1),
    ],
)
def test_the_other_real_logs(home, shared, path, account, without_actual):
    files = ingest(shared / "data" / path, home=home)
    assert counts(files.select(pl.col("^rows_.*$").sum()).row(0, named=True)) == account
    assert Events.validate(read_events(home))["actual"].null_count() == without_actual


@pytest.mark.real_data
def test_the_publishers_own_samples(home, shared):
    files = ingest(shared / "data/samples", home=home)
    assert set(files["outcome"]) == {"loaded"}
    assert len(set(files["format"])) == 5
    loaded = events(home)
    assert round(loaded.filter(train="E109")["delay_s"].mean(), 1) == 115.0
    assert loaded.filter(train="19667")["actual"].count() == 8
    assert loaded.filter(train="1", kind="pass").height == 54
