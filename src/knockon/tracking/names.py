"""The names by which Knockon knows its own things in a store that people share."""

MODELS = {
    "next-event": "The delay at each train's next event, beside simple rules.",
    "forecast": "The rest of each running train's journey, beside simple rules.",
    "risk": "Each train's delay quantiles at its destination, by rival models and simple rules.",
}
EXPERIMENTS = MODELS | {
    "delay-types": "The clustering of delays, which the next-event and forecast models share.",
    "explain": "How much delay is traced to other trains, and how much of that is beyond chance.",
    "dailyize": "Ways to group non-daily trains into daily paths.",
    "policies": "The regressions behind the ranking of mitigation measures.",
    "nightly": "Each night's punctuality, with its report as an artifact.",
}

CHAMPION = "champion"
PREVIOUS = "previous"
# The tag of each run that Knockon made.
OURS = "knockon_version"
# The tag that says whether a version won its contest.
WON = "won"
