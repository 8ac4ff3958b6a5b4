"""The evidence that a rule base can be trusted, and the checks that hold it to that evidence."""
