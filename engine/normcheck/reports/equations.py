"""A formula as a tree of its typeset parts, which each file format sets in its own way."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeAlias

from normcheck.reports.notation import with_scripts

RELATIONS, PUNCTUATION = "=≠<>≤≥", ";:"
_NAME = r"[^\W_]+[\u0300-\u036f]?"
"""With any bar or tilde over it."""
_SYMBOL_PARTS = re.compile(rf"({_NAME}|[)\]№])_([^\W_]+(?:,[^\W_]+)*)|(?<=.)\^([^\W_]+)|({_NAME})|(.)")
_BREAK_BEFORE = (RELATIONS, "+−", "·")
"""Where a long formula may break, best first."""


@dataclass(frozen=True, slots=True)
class Letters:
    """A symbol's name. Latin ones are set in italic."""

    text: str

    @property
    def italic(self) -> bool:
        return self.text.isascii() and self.text.isalpha()


@dataclass(frozen=True, slots=True)
class Plain:
    """A number with its unit, or words."""

    text: str


@dataclass(frozen=True, slots=True)
class Sign:
    text: str

    @property
    def spaced(self) -> str:
        """For a format that leaves no room round a sign by itself."""
        return (
            f"{self.text} "
            if self.text in PUNCTUATION
            else self.text
            if self.text == "·"
            else f" {self.text} "
        )


@dataclass(frozen=True, slots=True)
class Row:
    items: tuple["Math", ...]


@dataclass(frozen=True, slots=True)
class Script:
    base: "Math"
    index: "Math"
    raised: bool = False


@dataclass(frozen=True, slots=True)
class Fraction:
    above: "Math"
    below: "Math"


@dataclass(frozen=True, slots=True)
class Root:
    body: "Math"


@dataclass(frozen=True, slots=True)
class Fenced:
    body: "Math"
    fences: str = "()"


Math: TypeAlias = Letters | Plain | Sign | Row | Script | Fraction | Root | Fenced


def row(*items: Math) -> Math:
    flat = tuple(part for item in items for part in (item.items if isinstance(item, Row) else (item,)))
    return flat[0] if len(flat) == 1 else Row(flat)


def joined(sign: str, items: list[Math]) -> Math:
    return row(*[part for item in items for part in (Sign(sign), item)][1:])


def symbol(written: str) -> Math:
    """A term's symbol, such as N_b,u or K_1·K_2·A: a subscript ends where its letters do."""
    parts: list[Math] = []
    for base, index, power, letters, other in _SYMBOL_PARTS.findall(written):
        if index:
            parts.append(Script(Letters(base) if base[0].isalnum() else Plain(base), Plain(index)))
        elif power:
            parts.append(Script(parts.pop(), Plain(power), raised=True))
        else:
            parts.append(Letters(letters) if letters else Sign(other) if other == "·" else Plain(other))
    return row(*parts)


def words(text: str) -> Math:
    """Wording within a formula, which may itself name a symbol."""
    parts: list[Math] = []
    for piece, script in with_scripts(text):
        parts.append(Script(parts.pop(), Plain(piece), script == "super") if script else Plain(piece))
    return row(*parts)


def linear(math: Math) -> str:
    """The formula on one line, to compare it or to judge its length."""
    match math:
        case Row(items=items):
            return "".join(map(linear, items))
        case Script(base=base, index=index):
            return linear(base) + linear(index)
        case Fraction(above=above, below=below):
            return f"{linear(above)}/{linear(below)}"
        case Root(body=body):
            return f"√{linear(body)}"
        case Fenced(body=body, fences=fences):
            return fences[0] + linear(body) + fences[1]
    return math.text


def is_stacked(math: Math) -> bool:
    match math:
        case Row(items=items):
            return any(map(is_stacked, items))
        case Script(base=body) | Root(body=body) | Fenced(body=body):
            return is_stacked(body)
    return isinstance(math, Fraction)


def length(math: Math) -> float:
    """About how many letters wide the formula is when set."""
    match math:
        case Row(items=items):
            return sum(map(length, items))
        case Script(base=base, index=index):
            return length(base) + 0.7 * length(index)
        case Fraction(above=above, below=below):
            return max(length(above), length(below)) + 1
        case Root(body=body) | Fenced(body=body):
            return length(body) + 2
        case Sign(text=text):
            return len(text) + (0.5 if text == "·" else 1.5)
    return len(math.text)


def pieces(math: Math, longest: float, level: int = 0) -> Iterator[Math]:
    """The parts between which a line may break: at each relation, and within a part only if it is too long."""
    if level and length(math) <= longest:
        yield math
    elif level < len(_BREAK_BEFORE):
        for part in _split(math, _BREAK_BEFORE[level]):
            yield from pieces(part, longest, level + 1)
    else:
        for item in math.items if isinstance(math, Row) else (math,):
            yield from _opened(item, longest) if length(item) > longest else (item,)


def in_lines(parts: list[Math], longest: float) -> list[Math]:
    """The pieces put together again, as many to a line as fit."""
    lines = parts[:1]
    for part in parts[1:]:
        lines[-1:] = (
            [row(lines[-1], part)] if length(lines[-1]) + length(part) <= longest else [lines[-1], part]
        )
    return lines


def _split(math: Math, signs: str) -> list[Math]:
    parts: list[list[Math]] = [[]]
    for item in math.items if isinstance(math, Row) else (math,):
        if isinstance(item, Sign) and item.text in signs and parts[-1]:
            parts.append([])
        parts[-1].append(item)
        if isinstance(item, Sign) and item.text in PUNCTUATION:
            parts.append([])
    return [row(*part) for part in parts if part]


def _opened(math: Math, longest: float) -> Iterator[Math]:
    """What is too long to stand whole: brackets no longer grow, and a fraction lies down."""
    match math:
        case Fenced(body=body, fences=fences):
            yield from pieces(row(Plain(fences[0]), body, Plain(fences[1])), longest)
        case Fraction(above=above, below=below):
            yield from pieces(row(Fenced(above), Sign("/"), Fenced(below)), longest)
        case Root(body=body):
            yield from pieces(row(Plain("√"), Fenced(body)), longest)
        case Plain(text=text):
            yield from map(Plain, re.findall(r"\S+\s*", text))
        case _:
            yield math
