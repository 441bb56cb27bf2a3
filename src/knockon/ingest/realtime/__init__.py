"""GTFS-Realtime: snapshots, what they state of each event, and the runs that come of it."""
