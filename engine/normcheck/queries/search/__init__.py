"""Finds the provisions that a question in plain words is about."""
