"""Stepwise analysis with large displacements and with bars that yield or buckle."""
