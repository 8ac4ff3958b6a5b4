"""The answer to a question that states a case."""

from typing import Literal

from normcheck.queries.answer import Part

ReplyOutcome = Literal["complies", "breaks", "depends"]
Understood = dict[str, bool | int | float | str | list[bool | int | float | str]]


class SeriesReply(Part):
    series: str
    designation: str
    outcome: ReplyOutcome
    text: str
    provisions: list[str]
    """Those that the answer rests on."""
    understood: Understood
    """By key, as a design file would give it. A list holds the values of which the question states one."""
    reading: str
    """The same for people."""
    depends_on: list[str]
    """The keys that the question would have to give."""


class Reply(Part):
    outcome: ReplyOutcome
    """`depends` also where the series differ, and for a figure that was asked for."""
    text: str
    understood: Understood
    by_series: list[SeriesReply]
    """Each series that the question could be about."""
