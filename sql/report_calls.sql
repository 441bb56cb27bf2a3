-- Calls by station and the timed station before it, against working times. The delay that a call
-- adds runs from leaving the station before to leaving this one.
WITH timed AS (
    SELECT
        station, delay_s,
        lag(station) OVER run AS previous,
        lag(delay_s) OVER run AS previous_delay_s,
        CASE WHEN lead(station) OVER run = station THEN lead(delay_s) OVER run ELSE delay_s END
            AS leaving_delay_s
    FROM events
    WHERE delay_s IS NOT NULL AND planned IS NOT NULL AND NOT cancelled
        AND {chosen}
    WINDOW run AS (PARTITION BY service_date, run_id ORDER BY sequence)
)
SELECT
    previous,
    station,
    count(*) AS timed,
    sum(greatest(delay_s, 0))::BIGINT AS late_s,
    coalesce(sum(leaving_delay_s - previous_delay_s), 0)::BIGINT AS added_s
FROM timed
WHERE previous IS DISTINCT FROM station
GROUP BY previous, station
ORDER BY station, previous
