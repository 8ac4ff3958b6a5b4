"""Questions about the rule base and about designs. Each answer is a pydantic model in one language."""
