"""Turns YAML, JSON and TOML files into plain data that remembers its lines."""
