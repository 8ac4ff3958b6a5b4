"""What every reader returns."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from normcheck.errors import InputError, Problem
from normcheck.text import Text

KeyPath = tuple[str | int, ...]
"""Keys and list positions from the top of a file; positions count from 0."""

MAX_DEPTH = 40
TOO_DEEP = Text(
    f"the data are nested more than {MAX_DEPTH} levels deep", f"вложенность данных больше {MAX_DEPTH} уровней"
)
SYNTAX = Text("{format} syntax: {detail}", "ошибка синтаксиса {format}: {detail}")
DUPLICATE_KEY = Text("the key is given twice", "ключ задан дважды")


def dotted(path: KeyPath) -> str:
    """A key as users see it, with list items counted from 1: `blocks.1.length`."""
    return ".".join(str(part + 1) if isinstance(part, int) else part for part in path)


@dataclass
class Parsed:
    file: str
    data: object = None
    find_lines: Callable[[], Mapping[KeyPath, int]] = dict
    """Called only when there is a problem to place."""
    problems: list[Problem] = field(default_factory=list)
    """Faults that still left the data readable, such as a duplicate key."""
    _lines: Mapping[KeyPath, int] | None = None

    def line(self, path: KeyPath) -> int | None:
        """The line of the key, or of its nearest parent."""
        if self._lines is None:
            self._lines = self.find_lines()
        while path and path not in self._lines:
            path = path[:-1]
        return self._lines.get(path)

    def problem(self, path: KeyPath, cause: Text) -> Problem:
        return Problem(self.file, self.line(path), dotted(path), cause)


def unreadable(file: str, line: int | None, cause: Text, key: str = "") -> InputError:
    return InputError([Problem(file, line, key, cause)])
