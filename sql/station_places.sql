-- A list of stations comes first, then the middle of a timetable's stops, by any of their names.
WITH stops AS (
    SELECT unnest([station, stop_id, code, name]) AS alias, unnest([1, 2, 3, 4]) AS rank, *
    FROM timetable_stops WHERE latitude IS NOT NULL
),
places AS (
    SELECT station, latitude, longitude, 0 AS rank FROM station_names WHERE latitude IS NOT NULL
    UNION ALL
    SELECT alias, avg(latitude), avg(longitude), rank FROM stops
    WHERE rank = 1 OR alias IN (SELECT DISTINCT station FROM events)
    GROUP BY alias, rank
    -- Two towns may share a name.
    HAVING max(latitude) - min(latitude) + max(longitude) - min(longitude) < 0.1
)
SELECT DISTINCT ON (station) station, latitude, longitude FROM places ORDER BY station, rank
