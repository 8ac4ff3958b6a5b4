"""Reads TOML."""

import re
import tomllib

from normcheck.files.decimal_commas import weigh_commas_in_text
from normcheck.files.parsed import DUPLICATE_KEY, MAX_DEPTH, SYNTAX, TOO_DEEP, KeyPath, Parsed, unreadable

_HEADER = re.compile(r"\s*(\[\[?)([\w.\s\"'-]+)\]\]?\s*(?:#.*)?$")
_ASSIGNMENT = re.compile(r"\s*+([\w.\s\"'-]++)=")
_TOKEN = re.compile(r""""(?:[^"\\]|\\.)*+"?|'[^']*+'?|#.*|[\[\]{},]|[^\s\[\]{},#"']+""")
_DEEP_KEY = re.compile(rf"^[ \t\[]*+(?:[\w\"' -]++\.){{{MAX_DEPTH}}}", re.MULTILINE)


def read_toml(text: str, file: str) -> Parsed:
    # tomllib takes quadratic time over a key of very many parts.
    if deep := _DEEP_KEY.search(text):
        raise unreadable(file, text.count("\n", 0, deep.start()) + 1, TOO_DEEP)
    try:
        parsed = Parsed(file, tomllib.loads(text), lambda: _lines(text))
    except RecursionError:
        raise unreadable(file, None, TOO_DEEP) from None
    except ValueError as error:
        detail, _, place = str(error).partition(" (at ")
        rows = text.rstrip().split("\n")
        found = re.search(r"line (\d+)", place)
        line = min(int(found[1]), len(rows)) if found else len(rows)
        assignment = _ASSIGNMENT.match(rows[line - 1])
        repeated = detail.startswith(("Cannot overwrite", "Cannot declare"))
        cause = DUPLICATE_KEY if repeated else SYNTAX.format(format="TOML", detail=detail)
        raise unreadable(file, line, cause, assignment[1].strip() if assignment else "") from None
    weigh_commas_in_text(parsed, text)
    return parsed


def _lines(text: str) -> dict[KeyPath, int]:
    """Lines of tables and keys, which tomllib does not keep, and of the items of arrays."""
    lines: dict[KeyPath, int] = {}
    last_item: dict[KeyPath, int] = {}
    table: KeyPath = ()
    key: KeyPath = ()
    depth = items = 0
    for number, line in enumerate(text.split("\n"), 1):
        if not depth and (header := _HEADER.match(line)):
            table = ()
            *parents, name = _parts(header[2])
            for parent in parents:
                table = (*table, parent)
                table += (last_item[table],) if table in last_item else ()
            table = (*table, name)
            lines.setdefault(table, number)
            if header[1] == "[[":
                last_item[table] = last_item.get(table, -1) + 1
                table = (*table, last_item[table])
                lines[table] = number
            continue
        if not depth and (assignment := _ASSIGNMENT.match(line)):
            key, items, line = (*table, *_parts(assignment[1])), 0, line[assignment.end() :]
            lines.setdefault(key, number)
        for token in _TOKEN.findall(line) if depth or line.lstrip().startswith("[") else ():
            if depth == 1 and token == ",":
                items += 1
            elif depth == 1 and token[0] not in "#]":
                lines.setdefault((*key, items), number)
            depth += (token in "[{") - (token in "]}")
    return lines


def _parts(dotted_key: str) -> list[str]:
    return [part.strip(" \t\"'") for part in dotted_key.split(".")]
