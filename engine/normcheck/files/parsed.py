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
    return ".".join(str(part + 1) if isinstance(part, int) else str(part) for part in path)


@dataclass
class Parsed:
    file: str
    data: object = None
    find_lines: Callable[[], Mapping[KeyPath, int]] = dict
    """Called only when there is a problem to place."""
    problems: list[Problem] = field(default_factory=list)
    """Faults that still left the data readable, such as a duplicate key."""
    doubtful_lists: dict[KeyPath, Text] = field(default_factory=dict)
    """Lists such as `[7,2]`, with the fault that they are if they hold measures rather than counts."""
    origins: dict[KeyPath, tuple[str, int | None]] = field(default_factory=dict)
    """The file and line of data that came from a table or a drawing."""
    readings: list[Text] = field(default_factory=list)
    """How shorthand was understood, for the report to state."""
    _lines: dict[KeyPath, int] | None = None

    def line(self, path: KeyPath) -> int | None:
        """The line of the key, or of its nearest parent."""
        if self._lines is None:
            self._lines = dict(self.find_lines())
        while path and path not in self._lines:
            path = path[:-1]
        return self._lines.get(path)

    def respell(self, typed: KeyPath, proper: KeyPath) -> None:
        """Keep the line of a key whose spelling, or whose parent's, has been put right."""
        self.line(())
        assert self._lines is not None
        if typed in self._lines:
            self._lines[proper] = self._lines[typed]
        if typed in self.doubtful_lists:
            self.doubtful_lists[proper] = self.doubtful_lists.pop(typed)

    def within(self, at: KeyPath, data: object) -> "Parsed":
        """What stands under a key, as if it were a file of its own with the same lines."""

        def lines() -> dict[KeyPath, int]:
            self.line(())
            return {p[len(at) :]: line for p, line in (self._lines or {}).items() if p[: len(at)] == at}

        doubtful = {p[len(at) :]: cause for p, cause in self.doubtful_lists.items() if p[: len(at)] == at}
        return Parsed(self.file, data, lines, doubtful_lists=doubtful)

    def problem(self, path: KeyPath, cause: Text) -> Problem:
        for size in range(len(path), 0, -1) if self.origins else ():
            if origin := self.origins.get(path[:size]):
                return Problem(*origin, dotted(path), cause)
        return Problem(self.file, self.line(path), dotted(path), cause)


def unreadable(file: str, line: int | None, cause: Text, key: str = "") -> InputError:
    return InputError([Problem(file, line, key, cause)])
