"""What the trainee sees of an exercise, and its key."""
