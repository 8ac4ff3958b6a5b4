"""The document's figures for a sheet, with the rows needed lost among their neighbours."""

from collections import Counter
from dataclasses import replace
from random import Random

from normcheck.facts.types import ListOf, MarkType
from normcheck.knowledge.figures import Cell, Key, Table
from normcheck.queries.tables import table_content
from normcheck.reports.model import ResultTable
from normcheck.reports.presenter import Presenter
from normcheck.text import Text, capitalised
from normcheck.training.designs.verdicts import TRUSTED
from normcheck.training.working.grounds import Grounds

_WHOLE_TABLE = 12
_LEAST_PADDING = 7
_LOST = Text("no data", "нет данных")


def extracts(grounds: Grounds, presenter: Presenter, random: Random) -> list[ResultTable]:
    tables = []
    for table, needed in grounds.rows.items():
        if table.keys:
            fields = [name for name in table.fields if name in grounds.fields.get(table, table.fields)]
            narrowed = replace(table, fields={name: table.fields[name] for name in fields})
            keys = _padded(narrowed, list(needed), random)
            content = table_content(narrowed, presenter, list(keys))
            rows = [
                [*row[: len(key)], *(_whole(table.rows[key].get(name), presenter) for name in fields)]
                for key, row in zip(keys, content.rows, strict=True)
            ]
            symbols = [None] * len(table.keys) + [term.symbol for _, term in narrowed.fields.values()]
            columns = [
                f"{c}, {symbol}" if symbol else c for c, symbol in zip(content.columns, symbols, strict=True)
            ]
            # The table's own title may be about other columns than the one that is shown.
            is_a_part = len(fields) == 1 < len(table.fields) and not any(
                column.is_mark for column in table.keys
            )
            name = (
                capitalised(presenter.say(table.fields[fields[0]][1].title)) if is_a_part else content.title
            )
            title = f"{name} ({presenter.place(table.place)})"
            tables += [ResultTable(title=title, columns=columns, rows=rows)] if rows else []
    return tables


def _whole(cell: Cell | None, presenter: Presenter) -> str:
    """Reports cut a long list of marks short, but the trainee has to search it."""
    if cell and cell.candidates and cell.table.fields[cell.field][0] == ListOf(MarkType()):
        return ", ".join(cell.value) or "—"
    return presenter.candidates(cell) or presenter.say(_LOST) if cell else "—"


def _padded(table: Table, needed: list[Key], random: Random) -> list[Key]:
    """In the table's own order. Rows that differ in one key are the likeliest to be taken by mistake."""
    trusted = [
        key
        for key, row in table.rows.items()
        if key not in needed and all(row[name].reading in TRUSTED for name in table.fields if name in row)
    ]
    if len(trusted) + len(needed) > _WHOLE_TABLE and needed:
        position = {key: number for number, key in enumerate(table.rows)}

        seen: Counter[tuple[bool, ...]] = Counter()

        def distance(key: Key) -> tuple[int, float]:
            """Each key of the table takes its turn at being the one that differs."""
            if len(table.keys) == 1:
                return 0, min(abs(position[key] - position[own]) for own in needed) * random.uniform(0.3, 1)
            differing = min((tuple(a != b for a, b in zip(key, own, strict=True)) for own in needed), key=sum)
            seen[differing] += 1
            return sum(differing), seen[differing]

        random.shuffle(trusted)
        trusted = sorted(trusted, key=distance)[: max(_LEAST_PADDING, min(len(needed), _WHOLE_TABLE))]
    shown = {*needed, *trusted[: 3 * _WHOLE_TABLE]}
    return [key for key in table.rows if key in shown]
