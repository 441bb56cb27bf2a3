-- The stations in asked that the home knows, under any of their names and in any case.
WITH known AS (
    SELECT DISTINCT station FROM events
    UNION ALL SELECT station FROM line
    UNION ALL SELECT unnest([station, name]) FROM station_names
    UNION ALL SELECT unnest([station, stop_id, code, name]) FROM timetable_stops
)
SELECT station FROM asked WHERE lower(station) IN (SELECT lower(station) FROM known)
