"""Exercises made from the rule base, and marked by the checker."""
