"""Following a feed, and serving its forecasts."""
