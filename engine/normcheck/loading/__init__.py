"""Design files: reading them into facts, and writing blank ones."""
