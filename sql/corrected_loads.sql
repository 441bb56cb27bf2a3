-- The dates on which the log in new_runs corrects one of the loads $namesakes: those that the two
-- share, if it restates at least half of the other's runs there. A window that has moved on in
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
),
moved_on AS (
    SELECT load_id, (SELECT min(service_date) FROM new) AS service_date
    FROM old GROUP BY load_id
    HAVING min(first_s) < (SELECT min(first_s) FROM new_runs)
        AND max(first_s) < (SELECT max(first_s) FROM new_runs)
)
SELECT DISTINCT load_id AS replaced_id, service_date
FROM (FROM shared SEMI JOIN corrected USING (load_id))
    ANTI JOIN moved_on USING (load_id, service_date)
ORDER BY ALL
