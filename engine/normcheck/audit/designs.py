"""Variants of the example designs, as cases write them."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from normcheck.files.reader import read_file
from normcheck.folders import example_file


@cache
def _example(name: str) -> Any:
    return read_file(example_file(name)).data


def example(name: str, changes: Mapping[str, Any] | None = None, unset: Iterable[str] = ()) -> Any:
    """An example as a mapping, with dotted keys changed or removed. List items count from 1."""
    return changed(_example(name), changes, unset)


def changed(design: Any, changes: Mapping[str, Any] | None = None, unset: Iterable[str] = ()) -> Any:
    design = _unshared(design)
    for key, value in (changes or {}).items():
        container, last = _locate(design, key)
        container[last] = _unshared(value)
    for key in unset:
        container, last = _locate(design, key)
        del container[last]
    return design


def _unshared(value: Any) -> Any:
    """A copy in which YAML aliases no longer share one object."""
    if isinstance(value, dict):
        return {key: _unshared(item) for key, item in value.items()}
    return [_unshared(item) for item in value] if isinstance(value, list) else value


def _locate(design: Any, key: str) -> tuple[Any, str | int]:
    path: list[str | int] = [int(part) - 1 if part.isdigit() else part for part in key.split(".")]
    if -1 in path:
        raise IndexError(key)
    for part in path[:-1]:
        design = design[part] if isinstance(part, int) else design.setdefault(part, {})
    return design, path[-1]
