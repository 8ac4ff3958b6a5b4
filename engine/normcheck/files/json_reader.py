"""Reads JSON, noticing duplicate keys."""

import json
import re
from collections.abc import Iterator

from normcheck.errors import Problem
from normcheck.files.decimal_commas import weigh_commas_in_text
from normcheck.files.parsed import DUPLICATE_KEY, SYNTAX, TOO_DEEP, KeyPath, Parsed, dotted, unreadable

_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*"|[\[\]{}\n]|[^\s\[\]{}:,"]+')


def read_json(text: str, file: str) -> Parsed:
    parsed = Parsed(file, find_lines=lambda: dict(_places(text)))
    has_duplicates = False

    def mapping(pairs: list[tuple[str, object]]) -> dict[str, object]:
        nonlocal has_duplicates
        built = dict(pairs)
        has_duplicates |= len(built) < len(pairs)
        return built

    try:
        parsed.data = json.loads(text, object_pairs_hook=mapping)
    except RecursionError:
        raise unreadable(file, None, TOO_DEEP) from None
    except ValueError as error:
        cause = SYNTAX.format(format="JSON", detail=getattr(error, "msg", error))
        raise unreadable(file, getattr(error, "lineno", None), cause) from None
    if has_duplicates:
        parsed.problems += _duplicates(text, file)
    # Programs write JSON without spaces, so only uneven spacing tells of a decimal comma.
    if re.search(r"\d, +-?\d", text):
        weigh_commas_in_text(parsed, text)
        parsed.doubtful_lists.clear()
    return parsed


def _duplicates(text: str, file: str) -> Iterator[Problem]:
    seen: set[KeyPath] = set()
    repeated: set[KeyPath] = set()
    for path, line in _places(text):
        if path in seen and not any(path[:size] in repeated for size in range(len(path))):
            repeated.add(path)
            yield Problem(file, line, dotted(path), DUPLICATE_KEY)
        seen.add(path)


def _places(text: str) -> Iterator[tuple[KeyPath, int]]:
    """Every key and list item of valid JSON, with its line; the json module keeps neither."""
    line = 1
    path: list[str | int] = []
    expects_key = False
    for token in _TOKEN.findall(text):
        if token == "\n":
            line += 1
            continue
        if token in "]}":
            path.pop()
        elif expects_key:
            path[-1] = json.loads(token)
            yield tuple(path), line
            expects_key = False
            continue
        else:
            if path and isinstance(path[-1], int):
                path[-1] += 1
                yield tuple(path), line
            if token in "[{":
                path.append(-1 if token == "[" else "")
        expects_key = bool(path) and isinstance(path[-1], str)
