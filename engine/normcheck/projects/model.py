"""A project as its file gives it, and as it stands once its parts are read."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from normcheck.facts.fields import FreeText, Gap
from normcheck.facts.kinds import Choice, Whole
from normcheck.facts.sections import Section, ask
from normcheck.facts.types import Type
from normcheck.loading.design import Submission
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text

MOST_PARTS = 30
_MOST_LINKS = 200
_LONGEST_TITLE = 48
_PART = Text("part {number}", "часть {number}")
_QUOTED = Text(" “{name}”", " «{name}»")

Face = Annotated[str, Choice(end=("end wall", "торец"), side=("side wall", "продольная сторона"))]
_Two = Field(min_length=2, max_length=2)


class JointEntry(Section):
    between: Annotated[list[FreeText], _Two] = ask(
        "the two parts, by name or number", "две части, по названию или номеру", default=...
    )
    width: Gap | None = ask("width of the joint", "ширина шва")
    faces: Annotated[list[Face], _Two] | None = ask(
        "face of each at the joint: end or side", "сторона каждой части у шва: торец или продольная сторона"
    )


class SupportEntry(Section):
    roof: FreeText = ask("the part that stands", "часть, которая опирается", default=...)
    columns: FreeText = ask("the part that carries it", "часть, которая её несёт", default=...)


class ProjectFile(Section):
    format: Annotated[int, Whole(least=1, most=1)] = ask(
        "file format version", "версия формата файла", default=1
    )
    name: FreeText | None = ask("name of the building", "наименование объекта")
    site: dict[str, Any] | None = ask("site", "площадка")
    parts: Annotated[list[Any], Field(min_length=1, max_length=MOST_PARTS)] = ask(
        "parts", "части", default=...
    )
    supports: Annotated[list[SupportEntry], Field(max_length=_MOST_LINKS)] | None = ask(
        "roofs on the columns of other parts", "покрытия на колоннах других частей"
    )
    joints: Annotated[list[JointEntry], Field(max_length=_MOST_LINKS)] | None = ask(
        "joints between parts", "швы между частями"
    )


@dataclass(frozen=True, eq=False)
class Part:
    number: int
    name: str
    """Unique in the project; the number, for a part that has no name. Decisions are bound to it."""
    submission: Submission
    """With the facts of the shared site filled in."""
    file: Path | None
    """None for one that is written in the project."""

    @property
    def key(self) -> str:
        return f"parts.{self.number}"

    @property
    def title(self) -> Text:
        numbered = _PART.format(number=self.number)
        short = self.name if len(self.name) <= _LONGEST_TITLE else f"{self.name[: _LONGEST_TITLE - 1]}…"
        return numbered if self.name == str(self.number) else numbered + _QUOTED.format(name=short)


@dataclass(frozen=True)
class SiteFact:
    """One statement of a fact of the site."""

    name: str
    """Its key under `site`, as all the series call it."""
    value: Any
    kind: Type
    title: Text
    base: RuleBase
    """The series that read it."""
    part: int | None
    """The number of the part that states it; None for the project's own site."""
    is_shared: bool = True
    """False for a figure worked out for one part, which another need not have."""


@dataclass(frozen=True)
class Joint:
    number: int
    parts: tuple[Part, Part]
    width: float | None
    faces: tuple[str | None, str | None]


@dataclass(frozen=True)
class Support:
    roof: Part
    columns: Part


@dataclass(frozen=True)
class Project:
    name: str
    sha256: str
    parts: list[Part]
    site: list[SiteFact]
    """The project's own statements come first."""
    supports: list[Support]
    states_supports: bool
    """An empty list says that there are none; no list says nothing."""
    joints: list[Joint]
    sources: tuple[Text, ...]
    files: tuple[Path, ...]
    """Those of its parts, and what they refer to."""
