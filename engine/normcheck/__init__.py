"""Checks a building design against Soviet structural design documents."""
