"""From reports to runs: matching, merging, and planned times from a timetable."""
