"""From tables to reports: profiles, dates and times, and the reject rules."""
