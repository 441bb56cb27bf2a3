"""From GTFS and tables of sections to the timetable model."""
