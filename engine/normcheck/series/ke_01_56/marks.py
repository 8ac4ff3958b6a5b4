"""How the series' marks are put together."""

import re
from dataclasses import dataclass

from normcheck.expressions.calculations import OutOfScope, TableReader
from normcheck.facts.fields import Length
from normcheck.quantities.marks import Mark
from normcheck.text import Text

_COUNTED = re.compile(r"([1-9])\s*[xх×*]?\s*[\[(]?\s*([^\W\d][^\])]*)[\])]?", re.IGNORECASE)
_NUMBERED = re.compile(r"([0-9]+)([\w()-]*)")
_CATEGORY = re.compile(r"(?<=[^\W\d]{2})\s*[1-6](-[12])?$")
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
    numbered = mark.folded.startswith(letters.folded) and _NUMBERED.fullmatch(
        mark.folded, len(letters.folded)
    )
    # КДБ9.5 and КДБ9/КДБ16 are not КДБ9 with an index.
    if not numbered or letters.folded in numbered[2]:
        raise OutOfScope(_FOREIGN_COLUMN.format(mark=mark, letters=letters))
    return Mark(f"{letters}{int(numbered[1])}")


def column_number(plain: Mark, letters: Mark) -> int:
    return int(without_index(plain, letters).removeprefix(letters))


def steel_grade(typed: Mark) -> Mark:
    """ВСт.3кп, ВСт3кп and the later ВСт3кп2 are one grade."""
    return Mark(_CATEGORY.sub("", typed.replace(".", "").strip()))


def keyed_struts(key: TableReader, seismicity: int, step: Length) -> list[Mark]:
    """The struts that the key uses at this seismicity and step, and so are of the right length."""
    step = round(step, 6)
    entries = [entry for entry in key.listed_keys() if entry[0] == seismicity and entry[2] == step]
    return sorted({key.get(*entry) for entry in entries})
