-- Each load's account. It is replaced once corrected files stand in its place on all its dates.
WITH dates AS (SELECT DISTINCT load_id, service_date FROM load_runs),
spans AS (
    SELECT
        dates.load_id,
        min(dates.service_date) AS first_date,
        max(dates.service_date) AS last_date,
        bool_and(replaced_id IS NOT NULL) AS is_replaced,
        max(replacements.load_id) AS corrected_by
    FROM dates LEFT JOIN replacements
        ON replaced_id = dates.load_id AND replacements.service_date = dates.service_date
    GROUP BY dates.load_id
)
SELECT
    load_id, loaded_at, file, format,
    CASE WHEN unloaded_at IS NOT NULL THEN 'unloaded' WHEN is_replaced THEN 'replaced'
        ELSE 'loaded' END AS state,
    first_date, last_date, rows_read, rows_loaded, rows_repeated, rows_rejected,
    corrected_by, unloaded_at, fingerprint, mapping, limits
FROM loads LEFT JOIN spans USING (load_id)
ORDER BY load_id
