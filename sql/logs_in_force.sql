-- The logs that hold on any of the dates $1, each with the dates on which it is replaced.
WITH replaced AS (SELECT DISTINCT replaced_id AS load_id, service_date FROM replacements),
in_force AS (
    SELECT DISTINCT load_id FROM load_runs ANTI JOIN replaced USING (load_id, service_date)
    WHERE service_date IN (SELECT unnest($1::DATE[]))
)
SELECT load_id, coalesce(list(service_date) FILTER (service_date IS NOT NULL), []) AS replaced_on
FROM in_force LEFT JOIN replaced USING (load_id)
GROUP BY load_id
