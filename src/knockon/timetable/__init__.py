"""The one timetable model."""
