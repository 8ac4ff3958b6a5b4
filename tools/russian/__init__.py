"""Gathers all the Russian of the product in one place, for proofreading."""
