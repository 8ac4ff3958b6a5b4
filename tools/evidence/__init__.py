"""Works out every printed result afresh, and writes docs/evidence.md."""
