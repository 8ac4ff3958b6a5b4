"""The command line."""

from normcheck.cli.app import main

__all__ = ["main"]
