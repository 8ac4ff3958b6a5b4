"""Reads BIM and calculation models, and finds the building in them."""
