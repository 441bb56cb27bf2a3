"""The tables of a timetable, whatever its format."""

import pandera.polars as pa
import polars as pl


class Trips(pa.DataFrameModel):
    """One set of times, which a train keeps on the days of one calendar."""

    trip_id: pl.String = pa.Field(unique=True)
    train: pl.String = pa.Field(description="Its number, which several trips may share.")
    calendar_id: pl.String
    operator: pl.String = pa.Field(nullable=True)
    train_class: pl.String = pa.Field(nullable=True)
    zone: pl.String = pa.Field(nullable=True, description="Empty means the railway's zone.")
    stops_only: pl.Boolean = pa.Field(description="Stations passed without a stop are not listed.")
    vehicle: pl.String | None = pa.Field(nullable=True, description="GTFS's block.")
    feed_trip_id: pl.String | None = pa.Field(
        nullable=True, description="GTFS's own, which the trips of one frequency share."
    )
    route_id: pl.String | None = pa.Field(nullable=True)
    direction_id: pl.Int32 | None = pa.Field(nullable=True)


class Calls(pa.DataFrameModel):
    """A trip at a station. Times count from noon minus 12 hours on its service date."""

    trip_id: pl.String
    sequence: pl.Int32 = pa.Field(ge=1)
    station: pl.String
    next_station: pl.String = pa.Field(
        nullable=True, description="The far end of the section that it enters here."
    )
    arrival_s: pl.Int32 = pa.Field(ge=0, nullable=True)
    departure_s: pl.Int32 = pa.Field(ge=0, nullable=True)
    interpolated: pl.Boolean = pa.Field(description="The timetable left these times blank.")
    direction: pl.String = pa.Field(isin=("up", "down"), nullable=True)
    platform: pl.String | None = pa.Field(nullable=True)
    passenger_stop: pl.Boolean | None = pa.Field(nullable=True, description="Empty is unknown.")
    stop_id: pl.String | None = pa.Field(nullable=True)
    stop_sequence: pl.Int64 | None = pa.Field(nullable=True, description="GTFS's own.")


class Calendars(pa.DataFrameModel):
    """A weekly pattern between two dates, both included. A calendar may have several."""

    calendar_id: pl.String
    weekdays: pl.Int32 = pa.Field(ge=0, le=127, description="Bits: 1 is Monday, 64 is Sunday.")
    first_date: pl.Date
    last_date: pl.Date


class Exceptions(pa.DataFrameModel):
    """A date added to a calendar or taken from it."""

    calendar_id: pl.String
    service_date: pl.Date
    runs: pl.Boolean


class Stops(pa.DataFrameModel):
    """A station, or a platform that belongs to one."""

    stop_id: pl.String
    station: pl.String
    code: pl.String = pa.Field(nullable=True)
    name: pl.String = pa.Field(nullable=True)
    latitude: pl.Float64 = pa.Field(ge=-90, le=90, nullable=True)
    longitude: pl.Float64 = pa.Field(ge=-180, le=180, nullable=True)


TABLES: dict[str, type[pa.DataFrameModel]] = {
    "trips": Trips,
    "calls": Calls,
    "calendars": Calendars,
    "exceptions": Exceptions,
    "stops": Stops,
}
