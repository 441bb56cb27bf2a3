-- After judged.sql: a day's stops by run or by station, counted by the least limit that
-- they kept.
SELECT
    service_date,
    {key},
    any_cancelled AND delay_s IS NULL AS cancelled,
    CASE {least_limit} END AS kept_s,
    count(*) AS booked,
    count(delay_s) AS arrived,
    sum(greatest(delay_s, 0))::BIGINT AS late_s
FROM stops
WHERE $stations = [] OR station IN $stations
GROUP BY ALL
