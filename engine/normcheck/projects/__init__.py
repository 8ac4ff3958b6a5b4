"""A building of several parts: reads it, checks the parts against each other, and makes one report of them."""
