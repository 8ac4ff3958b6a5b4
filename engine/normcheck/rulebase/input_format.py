"""Inputs as a rule file declares them."""

from typing import Any

from pydantic import Field, field_validator, model_validator

from normcheck.errors import Refusal
from normcheck.facts.sections import Role
from normcheck.knowledge.datafiles import Entry
from normcheck.text import Text

_ONE_THING = Text(
    "give one of `unit` (`factor` for a plain number), `choices`, `section` and `each`",
    "укажите что-то одно: `unit` (для безразмерного числа — `factor`), `choices`, `section` или `each`",
)
_NEEDS_ROLE = Text(
    "say what it is: `role: design` (on the drawings), `site` (a fact of the site) or `claim` "
    "(worked out elsewhere)",
    "укажите, что это: `role: design` (решение проекта), `site` (данные площадки) или `claim` "
    "(величина, вычисленная проектировщиком)",
)
_NOT_FOR_A_SECTION = Text(
    "`{key}` belongs to the inputs inside a section, not to the section",
    "ключ `{key}` относится к данным внутри раздела, а не к самому разделу",
)
_OF_A_VALUE = ("role", "symbol", "above", "least", "most")


class InputFormat(Entry):
    en: str = Field(min_length=1)
    ru: str = Field(min_length=1)
    role: Role | None = None
    symbol: str | None = None
    unit: str | None = None
    choices: dict[str, Text] = Field(default_factory=dict)
    above: str | None = None
    least: str | None = None
    most: str | None = None
    section: dict[str, "InputFormat"] = Field(default_factory=dict)
    each: dict[str, "InputFormat"] = Field(default_factory=dict)
    """The inputs of each item of a list."""
    optional: bool = False
    """A section that may be left out whole, or a list that may be empty."""

    @field_validator("choices", mode="before")
    @classmethod
    def _words_without_wording(cls, given: Any) -> Any:
        if isinstance(given, list) and all(isinstance(word, str) for word in given):
            return {word: Text(word, word) for word in given}
        return given

    @model_validator(mode="after")
    def _is_one_thing(self) -> "InputFormat":
        if sum(map(bool, (self.unit or self.choices, self.section, self.each))) != 1:
            raise Refusal(_ONE_THING)
        if not (self.section or self.each):
            if self.role is None:
                raise Refusal(_NEEDS_ROLE)
        elif stray := [key for key in _OF_A_VALUE if getattr(self, key) is not None]:
            raise Refusal(_NOT_FOR_A_SECTION, key=stray[0])
        return self
