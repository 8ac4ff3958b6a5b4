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
    commented = {key.rsplit(".", cut)[0] for key in comments for cut in range(key.count(".") + 1)}
    return "".join(f"{line}\n" for line in _section(data, "", comments, commented))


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


def _noted(line: str, comment: str | None) -> str:
    return line if comment is None else f"{line:<{_COMMENT_COLUMN}} # {printable(comment)}"


def _section(
    data: Mapping[str, Any], path: str, comments: Mapping[str, str], commented: set[str], depth: int = 0
) -> Iterator[str]:
    indent = "  " * depth
    for name, value in data.items():
        key = f"{path}{name}"
        is_list_of_sections = isinstance(value, list) and any(isinstance(item, dict) for item in value)
        is_nested = is_list_of_sections or (isinstance(value, dict) and bool(value))
        start = f"{indent}{name}:" + ("" if is_nested or value is None else f" {inline(value)}")
        yield _noted(start, comments.get(key))
        if is_list_of_sections:
            for number, item in enumerate(value, 1):
                if any(f"{key}.{number}.{inner}" in commented for inner in item):
                    first, *rest = _section(item, f"{key}.{number}.", comments, commented, depth + 2)
                    yield from (f"{indent}  - {first.lstrip()}", *rest)
                else:
                    yield _noted(f"{indent}  - {inline(item)}", comments.get(f"{key}.{number}"))
        elif is_nested:
            yield from _section(value, f"{key}.", comments, commented, depth + 1)
