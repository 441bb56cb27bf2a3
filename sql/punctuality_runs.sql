-- After judged.sql: each run, as it reached its destination.
SELECT
    service_date, run_id, train, train_class, operator, origin, destination, departure, journey_s,
    stops, cancelled, part_cancelled, by_public_times, delay_s,
    delay_s IS NOT NULL AND unreported_s > 0 AS judged_short
FROM runs
ORDER BY service_date, run_id
