"""Keeps a pack loading when a later release of its series gains a name that the pack defines."""

import re
from collections.abc import Collection, Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from normcheck.knowledge.datafiles import Entry, read_data

_WORDING = ("en", "ru")
_NOT_EXPRESSIONS = ("provision", "name", "symbol", "stage", "inputs", "words", "methods", "call")
_DEFINITIONS = ("let", "derive", "show", "terms", "subjects", "topics")


class FirstNames(Entry):
    """What a series offered packs from the first. A pack that defines one of these means to replace it."""

    names: frozenset[str] = frozenset()


@cache
def first_names(rules_folder: Path) -> FirstNames | None:
    path = rules_folder / "audit" / "first-names.yaml"
    return read_data(path, FirstNames)[0] if path.is_file() else None


def respellings(first: FirstNames | None, own: Collection[str], taken: Iterable[str]) -> dict[str, str]:
    """What to read in a pack's rules in place of each name. Tables go by `kb.name`."""
    if first is None:
        return {}
    return {name: f"{name}_of_pack" for name in taken if name in own and name not in first.names}


def respelt(data: Any, names: Mapping[str, str], key: str = "") -> Any:
    """A rule file's data, with these names changed wherever they are defined or read."""
    if not names or key in _NOT_EXPRESSIONS:
        return data
    if isinstance(data, dict):
        if key in _DEFINITIONS:
            return {names.get(name, name): respelt(entry, names) for name, entry in data.items()}
        return {name: respelt(entry, names, "" if key == "with" else name) for name, entry in data.items()}
    if isinstance(data, list):
        return [respelt(item, names, key) for item in data]
    if not isinstance(data, str):
        return data
    if key in _WORDING:
        return re.sub(r"\{[^{}]+\}", lambda found: respelt(found[0], names), data)
    name = rf"""(?<![\w."'])({"|".join(map(re.escape, names))})\b(?!\(|=[^=])"""
    return re.sub(name, lambda found: names[found[0]], data)
