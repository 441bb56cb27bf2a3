-- `stops` and `runs` as $measure judges them, for the queries that are put after this one.
-- docs/methods/punctuality.md has the rules.
WITH chosen AS NOT MATERIALIZED (
    SELECT
        *,
        CASE WHEN $measure = 'public' THEN coalesce(public, planned) ELSE planned END AS due,
        -- A run is judged by its events of the highest standing that it has.
        CASE
            WHEN $measure = 'timed' THEN 0
            WHEN public IS NOT NULL THEN 2
            WHEN kind <> 'pass' THEN 1
            ELSE 0
        END AS standing
    FROM events
    WHERE planned IS NOT NULL AND {chosen}
),
logged AS (
    SELECT
        service_date, run_id,
        min(train) AS train,
        min(train_class) AS train_class,
        min(operator) AS operator,
        max(standing) AS standing,
        count(*) AS events,
        CASE WHEN NOT bool_or(cancelled) THEN arg_max(delay_s, sequence) END AS last_delay_s
    FROM chosen
    GROUP BY service_date, run_id
),
stops AS (
    SELECT
        service_date, run_id, station,
        min(sequence) AS sequence,
        min(due) AS due,
        bool_or(cancelled) AS any_cancelled,
        bool_and(cancelled) AS all_cancelled,
        arg_min(delay_s + epoch(planned) - epoch(due), sequence) FILTER (NOT cancelled)::INTEGER
            AS delay_s
    FROM chosen SEMI JOIN logged USING (service_date, run_id, standing)
    -- A departure is one stop with the arrival just before it.
    GROUP BY service_date, run_id, station, sequence - (kind = 'departure')::INTEGER
),
journeys AS (
    SELECT
        service_date, run_id,
        arg_min(station, sequence) AS origin,
        arg_max(station, sequence) AS destination,
        min(due) AS departure,
        (epoch(max(due)) - epoch(min(due)))::INTEGER AS journey_s,
        count(*) AS stops,
        bool_and(all_cancelled) AS cancelled,
        bool_or(any_cancelled) AND NOT bool_and(all_cancelled) AS part_cancelled,
        arg_max(delay_s, sequence) AS reported_delay_s,
        epoch(max(due)) - epoch(max(due) FILTER (delay_s IS NOT NULL)) AS unreported_s
    FROM stops
    GROUP BY service_date, run_id
),
runs AS (
    SELECT
        * EXCLUDE (standing, reported_delay_s),
        standing = 2 AND $measure = 'public' AS by_public_times,
        CASE
            WHEN $measure = 'timed' THEN last_delay_s
            WHEN NOT (cancelled OR part_cancelled) AND unreported_s <= journey_s / 2
                THEN reported_delay_s
        END AS delay_s
    FROM logged JOIN journeys USING (service_date, run_id)
)
