"""How the series' marks are put together."""

import re
from dataclasses import dataclass

from normcheck.expressions.calculations import OutOfScope, TableReader
from normcheck.facts.fields import Length
from normcheck.knowledge.figures import SOLE_FIELD
from normcheck.quantities.marks import Mark
from normcheck.text import Text

_COUNTED = re.compile(r"([1-9])\s*[xх×*]?\s*[\[(]?\s*([^\W\d][^\])]*)[\])]?", re.IGNORECASE)
_NOT_KEYED = Text("the key has no entry for this building", "в ключе нет такого здания")
_FOREIGN_COLUMN = Text(
    "“{mark}” is not a column of this series, whose marks are {letters} and a number",
    "«{mark}» — не колонна этой серии: её марки состоят из букв {letters} и номера",
)


@dataclass(frozen=True)
class Brace:
    brace_mark: Mark
    stated_count: int | None


def read_brace(typed: Mark) -> Brace:
    """The key writes two braces in one panel as 2[С56], and a design may do the same."""
    counted = _COUNTED.fullmatch(typed)
    return Brace(Mark(counted[2].strip()), int(counted[1])) if counted else Brace(typed, None)


def without_index(mark: Mark, letters: Mark) -> Mark:
    numbered = re.match(rf"{letters.folded}([0-9]+)", mark.folded)
    if not numbered:
        raise OutOfScope(_FOREIGN_COLUMN.format(mark=mark, letters=letters))
    return Mark(f"{letters}{int(numbered[1])}")


def has_index(mark: Mark, index: Mark) -> bool:
    return mark.folded.endswith(index.folded)


def _marks_under(key: TableReader, wanted: tuple[object, ...], field: str = SOLE_FIELD) -> list[Mark]:
    """The marks of every entry that agrees with the known parts of the key."""
    parts = [round(part, 6) if isinstance(part, float) else part for part in wanted]
    marks = {
        key.get(*entry, field=field)
        for entry in key.listed_keys()
        if all(part in (None, own) for part, own in zip(parts, entry, strict=True))
    }
    if not marks:
        raise OutOfScope(_NOT_KEYED)
    return sorted(marks)


def possible_braces(
    key: TableReader, seismicity: int | None, height: Length | None, step: Length | None, row: str, tier: str
) -> list[Mark]:
    return _marks_under(key, (seismicity, height, step, row, tier), "mark")


def possible_struts(
    key: TableReader,
    seismicity: int | None,
    height: Length | None,
    step: Length | None,
    span: Length | None,
    row: str,
) -> list[Mark]:
    return _marks_under(key, (seismicity, height, step, span, row))


def keyed_struts(key: TableReader, seismicity: int, step: Length) -> list[Mark]:
    """The struts that the key uses at this seismicity and step, and so are of the right length."""
    entries = (entry for entry in key.listed_keys() if entry[0] == seismicity and entry[2] == round(step, 6))
    return sorted({key.get(*entry) for entry in entries})
