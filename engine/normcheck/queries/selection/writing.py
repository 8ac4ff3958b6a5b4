"""Writes a design as YAML with a comment beside chosen keys."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

from normcheck.text import printable

_COMMENT_COLUMN = 36
_NEEDS_NO_QUOTES = re.compile(r"\w[\w./*%× -]*(?<! )")
_READ_AS_SOMETHING_ELSE = re.compile(r"null|true|false|yes|no|on|off|[\d._]+|[\d-]+", re.IGNORECASE)


def commented_yaml(data: Mapping[str, Any], comments: Mapping[str, str]) -> str:
    return "".join(f"{line}\n" for line in _section(data, "", comments))


def inline(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(inline, value))}]"
    if isinstance(value, dict):
        return f"{{{', '.join(f'{name}: {inline(item)}' for name, item in value.items())}}}"
    if (
        isinstance(value, str)
        and _NEEDS_NO_QUOTES.fullmatch(value)
        and not _READ_AS_SOMETHING_ELSE.fullmatch(value)
    ):
        return value
    escaped = json.dumps(value, ensure_ascii=False)
    return "".join(sign if sign.isprintable() else f"\\U{ord(sign):08x}" for sign in escaped)


def _section(
    data: Mapping[str, Any], path: str, comments: Mapping[str, str], depth: int = 0
) -> Iterator[str]:
    indent = "  " * depth
    for name, value in data.items():
        key = f"{path}{name}"
        is_list_of_sections = isinstance(value, list) and any(isinstance(item, dict) for item in value)
        is_nested = is_list_of_sections or (isinstance(value, dict) and bool(value))
        start = f"{indent}{name}:" + ("" if is_nested else f" {inline(value)}")
        yield f"{start:<{_COMMENT_COLUMN}} # {printable(comments[key])}" if key in comments else start
        if is_list_of_sections:
            for number, item in enumerate(value, 1):
                if any(each.startswith(f"{key}.{number}.") for each in comments):
                    first, *rest = _section(item, f"{key}.{number}.", comments, depth + 2)
                    yield from (f"{indent}  - {first.lstrip()}", *rest)
                else:
                    yield f"{indent}  - {inline(item)}"
        elif is_nested:
            yield from _section(value, f"{key}.", comments, depth + 1)
