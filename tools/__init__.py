"""Programs for those who work on Normcheck. They are not installed."""
