"""Loads, checks and links the rules of a series."""
