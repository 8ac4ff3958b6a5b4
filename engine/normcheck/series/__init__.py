"""One package for each document: its fact models, calculations and drawings."""
