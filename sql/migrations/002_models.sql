-- The name of the simple rule whose error is baseline_error: the strongest on those days.
ALTER TABLE decisions ADD COLUMN baseline VARCHAR;
-- The share by which the fit's error on all its test days was under the strongest rule's.
ALTER TABLE decisions ADD COLUMN gain DOUBLE;

-- The serving model's error on each day before it learnt that day, in seconds.
CREATE TABLE track_record (
    service_date DATE NOT NULL,
    model VARCHAR NOT NULL,
    version INTEGER NOT NULL,
    scored BIGINT NOT NULL,
    error DOUBLE NOT NULL,
    baseline VARCHAR NOT NULL,
    baseline_error DOUBLE NOT NULL
);

-- Data that was taken back. What was fitted between the two instants may have learnt from it,
-- unless its days all lie outside the two dates. A file with no dates bears on every day.
CREATE TABLE withdrawals (
    withdrawn_at TIMESTAMPTZ NOT NULL,
    loaded_at TIMESTAMPTZ NOT NULL,
    file VARCHAR NOT NULL,
    first_date DATE,
    last_date DATE
);
