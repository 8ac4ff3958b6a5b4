"""Wording in the product's two languages."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache
from typing import Literal

from pydantic import ConfigDict

Language = Literal["en", "ru"]
_LEFT_RAW_BY_JSON = "\x85\x9b\u2028\u2029\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"
_WORD_FIRST = re.compile(r"(?!m(?:in|ax)\()(?:[a-z]{2,}|[а-яё]+|a(?= [a-z]{2}))(?:[-'’ ,:;]|$)")


@dataclass(frozen=True)
class Text:
    __pydantic_config__ = ConfigDict(extra="forbid")

    en: str
    ru: str

    def __getitem__(self, language: Language) -> str:
        return self.ru if language == "ru" else self.en

    def __add__(self, other: "Text") -> "Text":
        return Text(self.en + other.en, self.ru + other.ru)

    def format(self, **parts: object) -> "Text":
        """Fill the placeholders; a part that is itself a Text follows the language."""
        en = {name: part.en if isinstance(part, Text) else part for name, part in parts.items()}
        ru = {name: part.ru if isinstance(part, Text) else part for name, part in parts.items()}
        return Text(self.en.format(**en), self.ru.format(**ru))


def same_in_both(wording: str) -> Text:
    return Text(wording, wording)


def suggestion(typed: str, known: Iterable[str]) -> Text:
    """A hint to append to an error about a misspelt name; empty when nothing is close."""
    by_case = {name.lower(): name for name in known}
    close = [by_case[name] for name in get_close_matches(typed.lower(), by_case, n=1)]
    if not close:
        return same_in_both("")
    return Text("; did you mean “{name}”?", "; возможно, имелось в виду «{name}»?").format(name=close[0])


@lru_cache(maxsize=8192)
def capitalised(wording: str) -> str:
    """A capital for a line that starts with a word; a symbol or a mark keeps its case."""
    return wording[0].upper() + wording[1:] if _WORD_FIRST.match(wording) else wording


def inert_json(written: str) -> str:
    """The same JSON, with escapes for what it lets stand but may break a line, reverse it or drive a terminal."""
    for sign in _LEFT_RAW_BY_JSON:
        if sign in written:
            written = written.replace(sign, f"\\u{ord(sign):04x}")
    return written


def inert_json_bytes(written: bytes) -> bytes:
    is_inert = not any(sign.encode() in written for sign in _LEFT_RAW_BY_JSON)
    return written if is_inert else inert_json(written.decode()).encode()


def printable(wording: str) -> str:
    """Users' text with control characters shown as escapes, so that it cannot drive a terminal."""
    if wording.isprintable():
        return wording
    return "".join(c if c.isprintable() else " " if c.isspace() else ascii(c)[1:-1] for c in wording)
