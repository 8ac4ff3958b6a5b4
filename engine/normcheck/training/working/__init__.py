"""What it takes to work a rule by hand, and how that is worded."""
