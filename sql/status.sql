SELECT
    count(*) AS events,
    count(actual) AS with_actual,
    count(*) - count(planned) AS without_planned,
    count(DISTINCT run_id) AS runs,
    count(DISTINCT station) AS stations,
    count(DISTINCT service_date) AS days,
    min(service_date) AS first_day,
    max(service_date) AS last_day,
    avg(delay_s) FILTER (planned IS NOT NULL) AS mean_delay_s
FROM events
