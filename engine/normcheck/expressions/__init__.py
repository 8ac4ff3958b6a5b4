"""The language of rules: a small subset of Python, type-checked at load and never passed to eval."""
