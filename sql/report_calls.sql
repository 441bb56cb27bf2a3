-- Calls by station, the timed station before it, and planned quarter of an hour, which every
-- zone's hours are made of. A call is judged at its first timed event. The delay that it adds runs
-- from leaving the station before to leaving this one.
WITH timed AS (
    SELECT
        service_date, run_id, sequence, station, planned, delay_s,
        lag(station) OVER run AS previous,
        lag(delay_s) OVER run AS previous_delay_s,
        CASE WHEN lead(station) OVER run = station THEN lead(delay_s) OVER run ELSE delay_s END
            AS leaving_delay_s
    FROM events
    WHERE delay_s IS NOT NULL AND planned IS NOT NULL AND NOT cancelled
        AND {chosen}
    WINDOW run AS (PARTITION BY service_date, run_id ORDER BY sequence)
),
calls AS (
    SELECT *, time_bucket(INTERVAL 15 MINUTES, planned::TIMESTAMP) AS quarter
    FROM timed
    WHERE previous IS DISTINCT FROM station
)
SELECT
    previous,
    station,
    quarter,
    count(*) AS timed,
    count(*) FILTER (delay_s <= $punctual_s) AS punctual,
    sum(greatest(delay_s, 0))::BIGINT AS late_s,
    coalesce(sum(leaving_delay_s - previous_delay_s), 0)::BIGINT AS added_s
FROM calls
GROUP BY GROUPING SETS ((previous, station), (quarter))
ORDER BY station, previous, quarter
