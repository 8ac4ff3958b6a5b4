"""The two ways a check can end without a report: bad input, or a fault of ours."""

from collections.abc import Iterable
from dataclasses import dataclass

from normcheck.text import Language, Text, printable

FAULT = Text(
    "fault in Normcheck, so no verdict is given: {detail}", "сбой Normcheck, заключение не выдано: {detail}"
)


@dataclass(frozen=True)
class Problem:
    """One thing wrong with a file."""

    file: str
    line: int | None
    key: str
    cause: Text

    def describe(self, language: Language = "en") -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return printable(": ".join(part for part in (place, self.key, self.cause[language]) if part))


class InputError(ValueError):
    """The input cannot be checked. `problems` lists everything wrong with it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return self.describe()

    def describe(self, language: Language = "en") -> str:
        return "\n".join(problem.describe(language) for problem in self.problems)


class ProductFault(RuntimeError):
    """A rule, a table or a solver is at fault. The message names it; no verdict is given."""


class Refusal(InputError):
    """A value cannot be read. Whoever knows its file and key places the cause there."""

    def __init__(self, cause: Text, **parts: object) -> None:
        self.cause = cause.format(**parts) if parts else cause
        super().__init__([Problem("", None, "", self.cause)])
        self.args = (self.cause,)
