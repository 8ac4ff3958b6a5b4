"""Checks many files at once: finds them, spreads them over processes and sums them up."""
