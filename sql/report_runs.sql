-- Runs by service date and class. A run is judged at its last timed point, unless some or all of it
-- was cancelled: those are counted apart.
WITH runs AS (
    SELECT
        service_date,
        min(train_class) AS train_class,
        count(*) AS events,
        count(*) FILTER (cancelled) AS cancelled_events,
        CASE WHEN NOT bool_or(cancelled) THEN
            arg_max(delay_s, sequence) FILTER (delay_s IS NOT NULL)
        END AS delay_s
    FROM events
    WHERE planned IS NOT NULL AND {chosen}
    GROUP BY service_date, run_id
)
SELECT
    service_date,
    train_class,
    sum(events)::BIGINT AS events,
    count(*) AS runs,
    count(*) FILTER (cancelled_events = events) AS cancelled,
    count(*) FILTER (cancelled_events BETWEEN 1 AND events - 1) AS part_cancelled,
    count(delay_s) AS timed,
    count(*) FILTER (delay_s <= $punctual_s) AS punctual,
    count(*) FILTER (delay_s > 900) AS very_late,
    coalesce(sum(greatest(delay_s, 0)), 0)::BIGINT AS late_s
FROM runs
GROUP BY ALL
ORDER BY service_date, train_class
