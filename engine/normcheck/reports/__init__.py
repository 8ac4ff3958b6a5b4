"""Turns an inference into a report, and a report into text, JSON or HTML."""
