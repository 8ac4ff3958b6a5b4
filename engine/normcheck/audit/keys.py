"""The keys of tables: none is missing without a record, and each can be shown to people."""

import math
import re
from collections.abc import Mapping
from pathlib import Path

from pydantic import Field, RootModel

from normcheck.audit.result import Tally
from normcheck.facts.types import Word
from normcheck.knowledge.datafiles import Entry, read_data
from normcheck.knowledge.figures import Table
from normcheck.reports.headings import key_heading
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text

_GAPS = Text(
    "combinations of keys without an entry: {absent}; recorded in gaps.yaml: {recorded}",
    "сочетаний ключей без значения: {absent}; учтено в gaps.yaml: {recorded}",
)
_NO_HEADING = Text("the key “{key}” has no heading", "у ключа «{key}» нет заголовка")
_NO_WORDING = Text("the word “{word}” has no wording", "у значения «{word}» нет названия")


class Gap(Entry):
    absent: int = Field(gt=0)
    why: str = Field(min_length=1)


def load_gaps(folder: Path) -> dict[str, Gap]:
    path = folder / "audit" / "gaps.yaml"
    return read_data(path, RootModel[dict[str, Gap]])[0].root if path.exists() else {}


def keys_are_whole(base: RuleBase, gaps: Mapping[str, Gap]) -> Tally:
    tally = Tally(Text("No table key is missing without a record", "В таблицах нет неучтённых пропусков"))
    absent = {name: _absent(table) for name, table in base.tables.items() if table.keys}
    for name in dict.fromkeys((*absent, *gaps)):
        found, recorded = absent.get(name, 0), gaps[name].absent if name in gaps else 0
        tally.hold(found == recorded, f"kb.{name}", _GAPS.format(absent=found, recorded=recorded))
    return tally


def _absent(table: Table) -> int:
    """Cells of the full grid of its keys that it lacks. A lost cell is there: it is its own record."""
    grid = math.prod(len(set(column)) for column in zip(*table.rows, strict=True))
    return grid * len(table.fields) - sum(map(len, table.rows.values()))


def keys_are_worded(base: RuleBase) -> Tally:
    tally = Tally(Text("Table keys have headings and wording", "У ключей таблиц есть заголовки и названия"))
    for name, table in base.tables.items():
        for at, column in enumerate(table.keys):
            tally.hold(key_heading(column.name, base), f"kb.{name}", _NO_HEADING.format(key=column.name))
            for word in dict.fromkeys(key[at] for key in table.rows) if isinstance(column.type, Word) else ():
                # A designation, such as II or K1, is shown as it is.
                if re.search("[a-z]{2}", word):
                    tally.hold(word in base.words, f"kb.{name}", _NO_WORDING.format(word=word))
    return tally
