-- The forecast's running totals, by service date. They are made from the events, and made again
-- whenever a date's stamp changes. knockon/forecast/totals.py says what each one sums.
CREATE TABLE habit_days (service_date DATE NOT NULL, stamp VARCHAR NOT NULL);

CREATE TABLE habit_points (
    service_date DATE NOT NULL, station VARCHAR, kind VARCHAR,
    planned BIGINT, reported BIGINT, earliest_s BIGINT
);

CREATE TABLE habit_links (
    service_date DATE NOT NULL, came_from VARCHAR, from_station VARCHAR, station VARCHAR,
    from_kind VARCHAR, kind VARCHAR, link_s BIGINT,
    weight_0 BIGINT, weight_1 BIGINT, weight_2 BIGINT,
    weight_3 BIGINT, weight_4 BIGINT, weight_5 BIGINT,
    weighted_0_s BIGINT, weighted_1_s BIGINT, weighted_2_s BIGINT,
    weighted_3_s BIGINT, weighted_4_s BIGINT, weighted_5_s BIGINT,
    miss_squares BIGINT, miss_by_onward BIGINT
);

CREATE TABLE habit_services (
    service_date DATE NOT NULL, train VARCHAR, station VARCHAR, kind VARCHAR,
    minute SMALLINT, first_minute SMALLINT,
    came_from VARCHAR, from_station VARCHAR, from_kind VARCHAR, link_s BIGINT,
    planned BIGINT, heard BIGINT, reported BIGINT, last_reports BIGINT,
    level BIGINT, level_squares BIGINT,
    changes BIGINT, change_s BIGINT, change_squares BIGINT, from_delay_s BIGINT
);
