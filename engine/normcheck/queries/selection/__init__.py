"""Fills a design in by its series' recipe, trying each value on the checker itself."""
