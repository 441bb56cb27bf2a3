-- After judged.sql: runs by service date and class. The three `timed` sums are the same under
-- every measure.
SELECT
    service_date,
    train_class,
    sum(events)::BIGINT AS events,
    count(*) AS runs,
    count(*) FILTER (cancelled) AS cancelled,
    count(*) FILTER (part_cancelled) AS part_cancelled,
    count(*) FILTER (by_public_times) AS by_public_times,
    count(delay_s) AS arrived,
    count(*) FILTER (delay_s IS NOT NULL OR (cancelled OR part_cancelled) AND $measure <> 'timed')
        AS judged,
    count(*) FILTER (delay_s <= $punctual_s) AS punctual,
    count(*) FILTER (delay_s > 900) AS very_late,
    coalesce(sum(greatest(delay_s, 0)), 0)::BIGINT AS late_s,
    count(last_delay_s) AS timed,
    count(*) FILTER (last_delay_s <= $punctual_s) AS timed_punctual,
    coalesce(sum(greatest(last_delay_s, 0)), 0)::BIGINT AS timed_late_s
FROM runs
GROUP BY ALL
ORDER BY service_date, train_class
