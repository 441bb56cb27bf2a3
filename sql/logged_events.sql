-- Like events.sql, but with the events that have an actual time and no planned one.
SELECT
    run_id, service_date, train, sequence, station, kind, planned, actual, delay_s, cancelled,
    operator, train_class, priority, coalesce(events.km, line.km) AS km, cause,
    public, platform, vehicle, cancelled_at, coalesce(inferred, false) AS inferred
FROM events LEFT JOIN line USING (station)
WHERE coalesce(planned, actual) IS NOT NULL AND service_date BETWEEN $first AND $last
ORDER BY service_date, run_id, place, sequence
