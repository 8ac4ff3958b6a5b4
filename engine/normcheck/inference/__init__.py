"""Forward chaining: from a design to an outcome for every rule and subject."""
