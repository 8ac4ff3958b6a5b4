"""An exercise as it is stored, in no language, and a trainee's response to it."""

from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict

from normcheck.facts.kinds import Whole
from normcheck.records.stored import FormatOne
from normcheck.training.kinds import Kind

Level = Annotated[int, Whole(least=1, most=3)]
TOLERANCE = 0.02
"""Of a calculated answer: room for rounding and for g = 10, but not for a forgotten factor."""


class _Stored(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Asked(_Stored):
    """One thing to select or calculate."""

    rule: str
    subject: str
    name: str
    """The key of the input to select, or the rule's name for the quantity."""
    options: list[Any] = []
    """As a design file writes them."""


class Answer(_Stored):
    provisions: list[str]
    """Those that the design fails; for `select` and `calculate`, those that the question is about."""
    consequences: list[str] = []
    """Those of them that only share the cause of the first fault planted. They are kept off the sheet."""
    values: dict[str, Any] = {}
    """By name: the right options, the quantity with its unit, or one repair that works."""
    adequate: dict[str, list[Any]] = {}
    """Options that conform but are not the most economical."""
    tolerance: float | None = None

    @property
    def listed(self) -> list[str]:
        """The provisions that the trainee is marked on: one for each fault."""
        return [provision for provision in self.provisions if provision not in self.consequences]


class Exercise(_Stored):
    id: str
    series: str
    kind: Kind
    level: Level
    design: dict[str, Any]
    clauses: list[str]
    """The provisions on the sheet."""
    asked: list[Asked] = []
    answer: Answer

    def is_whole(self) -> bool:
        """False for a stored one whose questions and answer no longer belong together."""
        names, answer = [asked.name for asked in self.asked], self.answer
        if not (answer.listed and set(answer.listed) <= set(self.clauses)):
            return False
        if self.kind in (Kind.FIND_FAULTS, Kind.REPAIR):
            return not names
        if not names or set(names) != answer.values.keys():
            return False
        if self.kind == Kind.CALCULATE:
            return len(names) == 1 and not self.asked[0].options
        return all(answer.values[asked.name] in asked.options for asked in self.asked)


class ExerciseSet(_Stored):
    format: FormatOne = 1
    seed: str
    kb_version: str
    exercises: list[Exercise]


class Response(_Stored):
    provisions: list[str] = []
    """Of `find-faults`."""
    values: dict[str, str] = {}
    """By name, as typed: the options chosen, the quantity, or the inputs changed."""
