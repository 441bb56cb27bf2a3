-- The dates that the log in new_runs shares with each of the loads $namesakes. It corrects one
-- that it restates at least half of there, by runs or by reports. A window that has moved on in
-- time has lost the start of its first date, which is no correction.
WITH old AS (FROM load_runs WHERE load_id IN (SELECT unnest($namesakes))),
new AS (
    SELECT
        service_date, run, sum(reports) AS reports,
        list(first_event) AS first_events, list(last_event) AS last_events
    FROM new_runs GROUP BY ALL
),
shared AS (
    SELECT
        load_id, service_date, sum(old.reports) AS reports,
        any_value(new.reports) FILTER (
            list_contains(first_events, first_event) OR list_contains(last_events, last_event)
        ) AS restated
    FROM (FROM old SEMI JOIN new USING (service_date)) AS old LEFT JOIN new USING (service_date, run)
    GROUP BY load_id, service_date, run
),
corrected AS (
    SELECT load_id FROM shared GROUP BY load_id
    HAVING 2 * sum(least(coalesce(restated, 0), reports)) >= sum(reports)
        OR 2 * count(*) FILTER (restated >= reports) >= count(*)
),
moved_on AS (
    SELECT load_id, (SELECT min(service_date) FROM new) AS service_date
    FROM old GROUP BY load_id
    HAVING min(first_s) < (SELECT min(first_s) FROM new_runs)
        AND max(first_s) < (SELECT max(first_s) FROM new_runs)
)
SELECT DISTINCT
    load_id AS replaced_id,
    service_date,
    load_id IN (FROM corrected) AND moved_on.load_id IS NULL AS is_corrected
FROM shared LEFT JOIN moved_on USING (load_id, service_date)
ORDER BY ALL
