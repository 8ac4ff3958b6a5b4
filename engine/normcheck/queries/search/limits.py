"""Words the figures of a provision, a line each, with any doubt about them."""

from collections.abc import Iterator, Sequence

from normcheck.knowledge.figures import Key, Table
from normcheck.knowledge.readings import Reading, weakest
from normcheck.queries.search.index import Limit
from normcheck.queries.search.words import mark_term
from normcheck.reports.presenter import Presenter, presenter_for
from normcheck.reports.render import report_words
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text, capitalised

_MOST_CELLS_IN_A_LINE = 9
_BY_TABLE = Text("by the table, {place}", "по таблице, {place}")


def limits_of(tables: Sequence[Table], base: RuleBase) -> list[Limit]:
    """Single figures first. A long table is only named, but for its rows that are keyed by a mark."""
    presenters = presenter_for(base, "en", "document"), presenter_for(base, "ru", "document")
    return [
        Limit(wording=Text(*(_line(table, keys, each) for each in presenters)), marks=marks)
        for table in sorted(tables, key=lambda table: len(table.rows))
        for keys, marks in _extracts(table)
    ]


def _extracts(table: Table) -> Iterator[tuple[list[Key], list[str]]]:
    if sum(1 for _ in table.cells()) <= _MOST_CELLS_IN_A_LINE:
        yield list(table.rows), []
        return
    yield [], []
    for key in table.rows:
        if marks := [mark_term(str(part)) for c, part in zip(table.keys, key, strict=True) if c.is_mark]:
            yield [key], marks


def _line(table: Table, keys: list[Key], presenter: Presenter) -> str:
    rows = [_row(table, key, presenter) for key in keys]
    content = "; ".join(rows) or presenter.say(_BY_TABLE, place=presenter.place(table.place))
    reading = weakest([table.reading, *(cell.reading for key in keys for cell in table.rows[key].values())])
    doubt = "ours" if table.ours else None if reading == Reading.CLEAR else reading.value
    line = f"{capitalised(presenter.say(table.title))}: {content}"
    return f"{line} ({report_words(presenter.language)[doubt]})" if doubt else line


def _row(table: Table, key: Key, presenter: Presenter) -> str:
    values = ", ".join(
        f"{presenter.say(table.fields[field][1].title) if field else ''} {presenter.candidates(cell) or '?'}".strip()
        for field, cell in table.rows[key].items()
    )
    parts = (
        "≤ " * c.is_upper_bound + presenter.value(p, c.type) for c, p in zip(table.keys, key, strict=True)
    )
    return f"{' / '.join(parts)} → {values}" if key else values
