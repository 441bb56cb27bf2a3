-- Each service date's planned events, those with a known delay, and the runs that have one.
SELECT
    service_date,
    count(planned) AS events,
    count(delay_s) AS timed,
    count(DISTINCT run_id) FILTER (delay_s IS NOT NULL) AS timed_runs
FROM events WHERE planned IS NOT NULL OR delay_s IS NULL GROUP BY service_date ORDER BY service_date
