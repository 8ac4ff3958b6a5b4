"""What a question states, in one series' terms."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from normcheck.queries.answering.lexicon import Sayable
from normcheck.queries.answering.tokens import Token

Footing = Literal["named", "described", "implied", "bare", "contested"]
"""How surely a figure is this measure. “An anchor bolt of 24 mm” describes the thing and leaves the diameter
unsaid, “a joint of 80 mm” implies even which joint, and “block 3” lacks a unit too. In “a block with trusses
24 m” another thing contests it."""


class Unread(Exception):
    """Names what could not be placed."""


@dataclass(frozen=True)
class Statement:
    key: str
    values: tuple[str, ...]
    """As a design file would give them. The question says that it is one of these."""
    said: Sayable
    words: frozenset[int] = frozenset()
    items: tuple[str, ...] = ()
    """The whole of a list, where the question gives that: 30 × 30 m."""
    figure: int | None = None
    own: frozenset[str] = frozenset()
    """The meanings of the words that name it in this question."""
    footing: Footing = "named"

    @property
    def places(self) -> frozenset[int]:
        return self.words if self.figure is None else self.words | {self.figure}


@dataclass(frozen=True)
class Case:
    tokens: Sequence[Token]
    statements: list[Statement]
    named: list[Statement]
    """The inputs that are best named without a value."""
    cue_names: list[frozenset[int]]
    """Where the document is named."""
    asides: frozenset[int]
    worth: float
    """How well its figures sit with their names."""

    @property
    def cues(self) -> frozenset[int]:
        return frozenset[int]().union(*self.cue_names)
