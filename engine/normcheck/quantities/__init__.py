"""Numbers, units and marks, as people type them and as reports show them."""
