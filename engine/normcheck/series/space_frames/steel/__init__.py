"""The section of each bar, and what it can carry."""
