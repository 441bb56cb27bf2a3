ALTER TABLE events ADD COLUMN inferred BOOLEAN;
ALTER TABLE inherited.events ADD COLUMN inferred BOOLEAN;

-- GTFS's own ids, by which a GTFS-Realtime feed speaks of trips and their stops.
ALTER TABLE timetable_trips ADD COLUMN feed_trip_id VARCHAR;
ALTER TABLE timetable_trips ADD COLUMN route_id VARCHAR;
ALTER TABLE timetable_trips ADD COLUMN direction_id INTEGER;
ALTER TABLE timetable_calls ADD COLUMN stop_id VARCHAR;
ALTER TABLE timetable_calls ADD COLUMN stop_sequence BIGINT;
