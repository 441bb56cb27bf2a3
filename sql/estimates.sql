-- Each estimate with its event: the one of its run, station and kind that is planned nearest.
-- Of two estimates issued at one moment, the later load's stands.
WITH recent AS (
    FROM events WHERE service_date BETWEEN $first AND $last AND planned IS NOT NULL
    AND ($trains::VARCHAR[] IS NULL OR train IN (SELECT unnest($trains::VARCHAR[])))
),
said AS (SELECT rowid AS id, * FROM estimates WHERE service_date BETWEEN $first AND $last),
pairs AS (
    SELECT id, load_id, issued_at, forecast, said.planned AS stated, recent.*
    FROM said JOIN recent USING (service_date, source_run_id, station, kind)
    UNION ALL
    SELECT id, load_id, issued_at, forecast, said.planned, recent.*
    FROM said JOIN recent USING (service_date, train, station, kind)
    WHERE said.source_run_id IS NULL OR recent.source_run_id IS NULL
),
nearest AS (
    SELECT *, abs(epoch(stated) - epoch(planned)) AS miss_s FROM pairs
    WHERE miss_s <= 1800
    QUALIFY row_number() OVER (PARTITION BY id ORDER BY miss_s, run_id, sequence) = 1
)
SELECT run_id, sequence, issued_at, service_date, train, station, kind, planned, forecast
FROM nearest
QUALIFY row_number() OVER (
    PARTITION BY run_id, sequence, issued_at ORDER BY miss_s, load_id DESC, id DESC
) = 1
ORDER BY service_date, run_id, sequence, issued_at
