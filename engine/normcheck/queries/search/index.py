"""All that `ask` needs to know of a series, so that a question does not load its rules."""

from collections import Counter
from functools import cached_property
from itertools import chain

from pydantic import BaseModel

from normcheck.knowledge.readings import Reading
from normcheck.queries.answering.lexicon import Lexicon
from normcheck.text import Text


class Limit(BaseModel):
    wording: Text
    marks: list[str] = []
    """Shown only when the question names one of these: the limit is one row of a long table."""


class Indexed(BaseModel):
    provision: str
    designation: str
    place: str
    title: Text
    clause: Text
    reading: Reading
    limits: list[Limit]
    weights: dict[str, float]
    """How much each term stands for the provision: its frequency, by field and for length."""
    heading: list[list[str]]
    """The terms of each word of its titles."""
    wording: list[str]
    """The terms of its titles, clause and keywords."""


class SeriesIndex(BaseModel):
    series: str
    names: list[str]
    """Its id, designation and aliases."""
    subject: list[str]
    """The terms of the document's title."""
    provisions: list[Indexed]
    lexicon: Lexicon
    fingerprint: str = ""

    @cached_property
    def holders(self) -> Counter[str]:
        """For each term, how many provisions have it."""
        return Counter(chain.from_iterable(entry.weights for entry in self.provisions))
