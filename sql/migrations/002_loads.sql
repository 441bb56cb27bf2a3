ALTER TABLE events ADD COLUMN public TIMESTAMPTZ;
ALTER TABLE events ADD COLUMN platform VARCHAR;
ALTER TABLE events ADD COLUMN vehicle VARCHAR;
ALTER TABLE events ADD COLUMN cancelled_at TIMESTAMPTZ;

ALTER TABLE timetable_trips ADD COLUMN vehicle VARCHAR;
ALTER TABLE timetable_calls ADD COLUMN platform VARCHAR;
ALTER TABLE timetable_calls ADD COLUMN passenger_stop BOOLEAN;

ALTER TABLE station_names ADD COLUMN latitude DOUBLE;
ALTER TABLE station_names ADD COLUMN longitude DOUBLE;

-- The operator's own forecasts, as each load gave them.
CREATE TABLE estimates (
    load_id INTEGER NOT NULL,
    issued_at TIMESTAMPTZ NOT NULL,
    service_date DATE NOT NULL,
    train VARCHAR NOT NULL,
    station VARCHAR NOT NULL,
    kind VARCHAR NOT NULL,
    planned TIMESTAMPTZ NOT NULL,
    forecast TIMESTAMPTZ NOT NULL,
    source_run_id VARCHAR
);

-- One row a service date that has events. Its stamp changes whenever they do.
CREATE TABLE day_stamps (service_date DATE NOT NULL, stamp VARCHAR NOT NULL);
INSERT INTO day_stamps SELECT DISTINCT service_date, 'format 1' FROM events;

-- The file's name without its folder, the times that a log gives, and when it was taken back.
ALTER TABLE loads ADD COLUMN name VARCHAR;
ALTER TABLE loads ADD COLUMN times VARCHAR;
ALTER TABLE loads ADD COLUMN unloaded_at TIMESTAMPTZ;

-- What each load said: its files, packed, and the zone and settings that they were read with.
CREATE TABLE load_contents (
    load_id INTEGER NOT NULL,
    file VARCHAR NOT NULL,
    sheet VARCHAR,
    content BLOB NOT NULL,
    zone VARCHAR,
    settings VARCHAR NOT NULL
);

-- The runs that each log spoke of. Times are seconds since 1970 on the wall clock.
CREATE TABLE load_runs (
    load_id INTEGER NOT NULL,
    service_date DATE NOT NULL,
    run VARCHAR NOT NULL,
    reports INTEGER NOT NULL,
    first_event VARCHAR NOT NULL,
    last_event VARCHAR NOT NULL,
    first_s BIGINT NOT NULL,
    last_s BIGINT NOT NULL
);

-- On these dates a corrected log stands in place of an earlier one.
CREATE TABLE replacements (
    load_id INTEGER NOT NULL,
    replaced_id INTEGER NOT NULL,
    service_date DATE NOT NULL
);

-- The inbox's files that the last night did not load, as they seem to be another railway's.
CREATE TABLE held_files (file VARCHAR NOT NULL, reason VARCHAR NOT NULL);

-- Format 1 kept no contents, so what its loads made is kept instead, for later loads to be
-- taken back to. A date's events are copied here just before they first change.
CREATE SCHEMA inherited;
CREATE TABLE inherited.events AS FROM events LIMIT 0;
CREATE TABLE inherited.line AS FROM line;
CREATE TABLE inherited.station_names AS FROM station_names;
CREATE TABLE inherited.cause_names AS FROM cause_names;
CREATE TABLE inherited.timetables AS FROM timetables;
CREATE TABLE inherited.timetable_trips AS FROM timetable_trips;
CREATE TABLE inherited.timetable_calls AS FROM timetable_calls;
CREATE TABLE inherited.timetable_calendars AS FROM timetable_calendars;
CREATE TABLE inherited.timetable_exceptions AS FROM timetable_exceptions;
CREATE TABLE inherited.timetable_stops AS FROM timetable_stops;
