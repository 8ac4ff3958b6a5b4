"""Turns YAML, JSON, TOML, sheets and drawings into plain data that remembers its lines."""
