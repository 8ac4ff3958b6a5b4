"""What a question can state about a series, and in which words. It is kept in the series' index."""

from functools import cached_property
from typing import Literal

from pydantic import BaseModel, Field


class Name(BaseModel):
    words: list[list[str]]
    """For each word, the meanings of which the question must have one."""
    optional: list[list[str]] = Field(default_factory=list)
    placed: list[int] = Field(default_factory=list)
    """Which of the words follow a preposition, as they must beside a figure: a load on a pile is not a pile of 2 t."""
    is_a_title: bool = False
    names_a_measure: bool = False
    """Whether one of the optional words says what is measured."""
    in_part: bool = False
    """Whether most of its words will do."""


class Sayable(BaseModel):
    """An input, the like inputs of sibling sections, or a derived fact."""

    keys: list[str]
    names: list[Name]
    takes: Literal["measure", "count", "numeral", "mark", "pair", "items", "nothing"]
    """What the question gives for it: `items` is the length of a list; with `nothing`, the name says it all."""
    unit: str = ""
    bounds: tuple[float | None, float | None] = (None, None)
    is_list: bool = False
    is_a_plan: bool = False
    """A list of two sizes, which the question must give both of."""
    values: list[str] = Field(default_factory=list)
    """Those of which the name states one; or the numerals to choose from."""
    negated: list[str] = Field(default_factory=list)
    """Those of which it states one when it is negated."""
    siblings: dict[str, list[list[str]]] = Field(default_factory=dict)
    """For each key, the words that tell it from the others."""
    about: list[str] = Field(default_factory=list)
    """The meanings in its titles, and those that may accompany its names."""
    places: list[str] = Field(default_factory=list)
    """Those that only say where a size is taken: the socket, in “depth of embedment in the socket”."""
    share_of: str = ""
    """What it may be given as a fraction of, as a deflection is of the span."""
    patterns: list[str] = Field(default_factory=list)
    """The marks that a count stands for, with # for the count."""
    is_a_weight: bool = False
    """A force, a mass or a pressure."""


class Lexicon(BaseModel):
    sayables: list[Sayable] = Field(default_factory=list)
    cues: list[Name] = Field(default_factory=list)
    """They show that a question is about this document."""
    setting: list[str] = Field(default_factory=list)
    """The meanings that hold for every design of the document, and so change no answer."""
    asides: list[Name] = Field(default_factory=list)
    """Phrases with a negation that change no answer."""
    tried: dict[str, list[str]] = Field(default_factory=dict)
    """For an input that a question leaves out, all the values that the document covers."""

    @cached_property
    def wholes(self) -> frozenset[str]:
        """The meanings that name the whole structure, and no part of it."""
        return frozenset(
            ("@building", *(m for name in self.cues if len(name.words) == 1 for m in name.words[0]))
        )

    @cached_property
    def named(self) -> frozenset[str]:
        """The meanings by which any input or the document itself is named."""
        names = (*(name for said in self.sayables for name in said.names), *self.cues)
        return frozenset(meaning for name in names for word in name.words for meaning in word)
