"""The structural analysis: load cases, their combinations, and the envelopes that every check reads."""
