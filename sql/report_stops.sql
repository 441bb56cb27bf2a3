-- After judged.sql: stops by station, and by planned quarter of an hour, which every zone's hours
-- are made of.
SELECT
    station,
    time_bucket(INTERVAL 15 MINUTES, due::TIMESTAMP) AS quarter,
    count(delay_s) AS arrived,
    count(*) AS judged,
    count(*) FILTER (delay_s <= $punctual_s) AS punctual,
    sum(greatest(delay_s, 0))::BIGINT AS late_s
FROM stops
WHERE delay_s IS NOT NULL OR any_cancelled AND $measure <> 'timed'
GROUP BY GROUPING SETS ((station), (quarter))
ORDER BY station, quarter
