"""Makes an exercise of each kind from a seed."""
