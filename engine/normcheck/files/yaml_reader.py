"""Reads YAML with every scalar left as text.

The field that receives a scalar decides what it means, so YAML's own guesses
(`no` as false, `010` as eight, `1:30` as ninety) never happen.
"""

import re
from itertools import pairwise
from typing import Any

import yaml

from normcheck.errors import Problem
from normcheck.files.decimal_commas import weigh_commas
from normcheck.files.parsed import (
    DUPLICATE_KEY,
    MAX_DEPTH,
    SYNTAX,
    TOO_DEEP,
    KeyPath,
    Parsed,
    dotted,
    unreadable,
)
from normcheck.text import Text

MAX_ALIASED_VALUES = 1_000_000
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_SCALAR: Any = yaml.ScalarEvent
_NULLS = {"", "~", "null", "Null", "NULL"}
_LONE_DASH = re.compile(r"(\w:[ \t]+)-(?=[ \t]*+(?:$|[,}])|[ \t]++#)", re.MULTILINE)
_MANY_DOCUMENTS = Text("a second YAML document starts here", "здесь начинается второй документ YAML")
_UNKNOWN_ALIAS = Text("no anchor “{name}” is defined above", "якорь «{name}» выше не определён")
_TOO_MANY_ALIASES = Text(
    f"aliases expand to more than {MAX_ALIASED_VALUES} values",
    f"ссылки на якоря разворачиваются более чем в {MAX_ALIASED_VALUES} значений",
)
_TAB = Text("indent with spaces, not tabs", "отступы делают пробелами, а не табуляцией")
_BAD_KEY = Text("a key must be a plain name", "ключ должен быть простым именем")


def read_yaml(text: str, file: str) -> Parsed:
    try:
        return _Builder(text, file).document()
    except yaml.MarkedYAMLError as error:
        # A dash for "none" is to YAML the start of a list.
        if (quoted := _LONE_DASH.sub(r'\1"-"', text)) != text:
            return read_yaml(quoted, file)
        mark = error.problem_mark or error.context_mark
        detail: str | Text = error.problem or ""
        if error.context and error.context_mark:
            detail = f"{detail} ({error.context}, line {error.context_mark.line + 1})"
        line = mark.line + 1 if mark else None
        if line and re.match(" *\t", "".join(text.split("\n", line)[line - 1 : line])):
            detail = _TAB
        raise unreadable(file, line, SYNTAX.format(format="YAML", detail=detail)) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, max(0, text.find(chr(error.character)))) + 1
        raise unreadable(file, line, SYNTAX.format(format="YAML", detail=error.reason)) from None


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self.next_event = _LOADER(text).get_event
        self.lines: dict[KeyPath, int] = {}
        self.parsed = Parsed(file, _lines=self.lines)
        self.anchors: dict[str, tuple[object, int]] = {}
        self.values = 0
        self.aliased_values = 0

    def document(self) -> Parsed:
        starts = (event for event in iter(self.next_event, None) if type(event) is yaml.DocumentStartEvent)
        if next(starts, None):
            self.parsed.data = self.value(self.next_event(), ())
        for start in starts:
            if self.value(self.next_event(), ()) is not None:
                raise self.stop(start, _MANY_DOCUMENTS)
        return self.parsed

    def value(self, event: Any, path: KeyPath) -> object:
        kind = type(event)
        if kind is yaml.AliasEvent:
            return self.alias(event)
        self.lines.setdefault(path, event.start_mark.line + 1)
        values_before = self.values
        self.values += 1
        built: object
        if kind is _SCALAR:
            built = None if event.value in _NULLS and event.implicit[0] else event.value
        elif len(path) >= MAX_DEPTH:
            raise self.stop(event, TOO_DEEP)
        elif kind is yaml.SequenceStartEvent:
            built = self.sequence(path, bool(event.flow_style))
        else:
            built = self.mapping(path)
        if event.anchor:
            self.anchors[event.anchor] = built, self.values - values_before
        return built

    def alias(self, event: Any) -> object:
        if event.anchor not in self.anchors:
            raise self.stop(event, _UNKNOWN_ALIAS.format(name=event.anchor))
        built, size = self.anchors[event.anchor]
        self.values += size
        self.aliased_values += size
        if self.aliased_values > MAX_ALIASED_VALUES:
            raise self.stop(event, _TOO_MANY_ALIASES)
        return built

    def sequence(self, path: KeyPath, in_brackets: bool) -> list[object]:
        items: list[object] = []
        scalars: list[Any] = []
        while type(event := self.next_event()) is not yaml.SequenceEndEvent:
            if in_brackets and type(event) is _SCALAR:
                scalars.append(event)
            items.append(self.value(event, (*path, len(items))))
        tight = [right.start_mark.index - left.end_mark.index == 1 for left, right in pairwise(scalars)]
        if any(tight):
            weigh_commas(self.parsed, path, [scalar.value for scalar in scalars], tight)
        return items

    def mapping(self, path: KeyPath) -> dict[str, object]:
        own: dict[str, object] = {}
        merged: dict[str, object] = {}
        next_event: Any = self.next_event
        lines = self.lines
        while type(event := next_event()) is _SCALAR:
            key = event.value
            inner = (*path, key)
            line = lines[inner] = event.start_mark.line + 1
            if key in own:
                self.parsed.problems.append(Problem(self.parsed.file, line, dotted(inner), DUPLICATE_KEY))
            event = next_event()
            if type(event) is _SCALAR and not event.anchor and event.value not in _NULLS:
                # Most of a design is this, so it is spared a call.
                own[key] = event.value
                self.values += 1
                continue
            built = self.value(event, inner)
            sources: list[Any] = built if isinstance(built, list) else [built]
            if key == "<<" and all(isinstance(source, dict) for source in sources):
                for source in sources:
                    merged = source | merged
            else:
                own[key] = built
        if type(event) is not yaml.MappingEndEvent:
            raise self.stop(event, _BAD_KEY)
        return merged | own if merged else own

    def stop(self, event: Any, cause: Text) -> Exception:
        return unreadable(self.parsed.file, event.start_mark.line + 1, cause)
