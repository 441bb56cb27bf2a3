"""The columns of a forecast's rows, in groups by what they tell."""

OWN_RUNNING = [
    *("last_delay_s", "first_delay_s", "off_habit_s", "last_loss_s", "loss_of_3_s", "loss_of_8_s"),
    *("mean_loss_s", "mean_running_loss_s", "rebound_s", "priority"),
]
SILENCE = [
    *("silent_s", "overdue_s", "held_s", "next_reliability", "next_own_reliability"),
    "next_spread_s",
]
PATH_AHEAD = [
    *("anchor_s", "horizon_s", "links", "stops", "dwell_s", "slack_s", "link_s", "departs"),
    *("spread_s", "service_gain_s", "usual_gain_s", "to_best_s", "to_worst_s", "floor_s"),
    *("habit_gap_s", "service_runs", "step", "path_spread_s", "to_usual_s"),
]
RECENT_RUNNING = [
    *("last_train_s", "worst_stretch_s", "last_8_trains_s", "last_day_s", "incidents_s"),
    *("to_last_trains_s", "last_train_quick_s", "last_2_trains_s", "last_5_trains_s"),
]
OTHER_TRAINS = [
    *("ahead_delay_s", "ahead_later_s", "stuck_ahead_s", "gap_s", "least_gap_s", "headway_s"),
    *("too_close_s", "closing_s", "behind_s", "most_behind_s", "planned_behind_s", "overtaken_s"),
    *("opposing_s", "to_connection_s"),
]
MEETS = ["meet_waits_s", "meet_lead_s", "to_meet_s"]
INBOUND = [
    *("to_inbound_s", "inbound_delay_s", "inbound_slack_s", "inbound_held_s", "inbound_silent_s"),
    "inbound_confidence",
]
ESTIMATES = ["to_estimate_s", "to_near_estimate_s", "estimate_horizon_s", "estimate_age_s"]
PROPAGATION = ["delay_type", "vertical_factor", "horizontal_factor", "passed_factor"]
FEATURES = [
    *(*OWN_RUNNING, *SILENCE, *PATH_AHEAD, *RECENT_RUNNING, *OTHER_TRAINS),
    *(*MEETS, *INBOUND, *ESTIMATES, *PROPAGATION),
]
# Trees would learn from these which day it was. The lean takes the first, and format 1 all.
UNLEARNT = ["line_delay_s", "minute", "weekday"]
# What tells whether a run will report again.
SIGNS_OF_LIFE = [
    *("started", "silent_s", "overdue_s", "last_delay_s", "last_loss_s", "next_reliability"),
    *("next_own_reliability", "falls_silent", "is_heard", "reports_left", "journey_left_s"),
    *("quiet_s", "line_overdue_s", "overtaken_s", "to_inbound_s", "estimate_horizon_s"),
]
# What a row needs besides, to be published or scored.
KEPT = [
    *("now_s", "event", "start_s", "position", "service_date", "reporting", "cancelled"),
    *("all_cancelled", "planned_s", "free_s", "next_planned_s", "estimate_s"),
    *("inbound", "start_anchor_s"),
]
OUTCOMES = ["actual_delay_s", "reports_again"]
ROW = list(dict.fromkeys([*KEPT, *OUTCOMES, *FEATURES, *UNLEARNT, *SIGNS_OF_LIFE]))
