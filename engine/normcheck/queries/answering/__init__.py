"""Answers a question that states a case, by running the rules on what it states."""
