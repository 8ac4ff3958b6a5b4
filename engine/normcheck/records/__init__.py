"""What a reviewer brings to a check: their decisions, and their readings of a paper copy."""
