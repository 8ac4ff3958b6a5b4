"""Gives every checkout that a benchmark starts the cached bytecode that an installed product has."""

import os
from pathlib import Path


def cache_bytecode() -> None:
    """For the processes started after this. The first run of each fills the cache, and must not be timed."""
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    os.environ["PYTHONPYCACHEPREFIX"] = str(Path(__file__).resolve().parents[1] / "build" / "bytecode")
