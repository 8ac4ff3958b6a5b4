"""The tables and figures of a document, with their errata."""

import os
from collections.abc import Iterable

from normcheck.errors import Refusal
from normcheck.knowledge.figures import Cell, Table
from normcheck.knowledge.readings import Reading
from normcheck.queries.answer import Answer, Part
from normcheck.reports.headings import key_heading
from normcheck.reports.model import ResultTable, Units
from normcheck.reports.presenter import Presenter, presenter_for
from normcheck.rulebase.catalogue import find_series, packs_in
from normcheck.text import Language, Text, capitalised, same_in_both, suggestion

_UNKNOWN = Text("the series has no table “{typed}”", "в серии нет таблицы «{typed}»")
_DOUBT_SIGN = " *"


class Erratum(Part):
    title: str
    at: list[str]
    reading: Reading
    printed: str | None
    used: str | None
    evidence: str


class ListedTable(Part):
    name: str
    title: str
    symbol: str | None
    place: str
    reading: Reading
    ours: bool
    evidence: str | None
    cells: int
    value: str | None
    """Of a single figure."""
    provisions: list[str]
    content: ResultTable | None
    errata: list[Erratum]


class TableList(Answer):
    template = "queries/tables.txt"

    series: str
    designation: str
    tables: list[ListedTable]


def table(
    series: str,
    name: str | None = None,
    *,
    lang: Language = "en",
    units: Units = "document",
    packs: Iterable[str | os.PathLike[str]] = (),
) -> TableList:
    """One table whole; or, without a name, every table of the series with its errata but not its cells."""
    return tables_of(presenter_for(find_series(series, packs_in(packs)), lang, units), name)


def tables_of(presenter: Presenter, name: str | None) -> TableList:
    base, lang = presenter.base, presenter.language
    if name is not None and name not in base.tables:
        raise Refusal(_UNKNOWN.format(typed=name[:60]) + suggestion(name, base.tables))
    chosen = [base.tables[name]] if name else base.tables.values()
    listed = [listed_table(each, presenter, with_cells=name is not None) for each in chosen]
    return TableList(language=lang, series=base.id, designation=base.document.designation, tables=listed)


def listed_table(found: Table, presenter: Presenter, with_cells: bool) -> ListedTable:
    cells = list(found.cells())
    is_figure = not found.keys and len(cells) == 1
    return ListedTable(
        name=found.name,
        title=capitalised(presenter.say(found.title)),
        symbol=next(iter(found.fields.values()))[1].symbol if len(found.fields) == 1 else None,
        place=found.place,
        reading=cells[0].reading if is_figure else found.reading,
        ours=found.ours,
        evidence=presenter.say(found.evidence) if found.evidence and not is_figure else None,
        cells=len(cells),
        value=(presenter.candidates(cells[0]) or "?") if is_figure else None,
        provisions=presenter.base.graph.consequences(("table", found.name), "provision"),
        content=table_content(found, presenter) if with_cells and not is_figure else None,
        errata=[
            _erratum(cell, presenter) for cell in cells if _is_doubted(cell) or (is_figure and found.ours)
        ],
    )


def table_content(
    found: Table, presenter: Presenter, keys: list[tuple[object, ...]] | None = None
) -> ResultTable:
    """A row for each key, or for the keys given. A cell with an erratum is starred."""

    def shown(cell: Cell | None) -> str:
        return "—" if cell is None else (presenter.candidates(cell) or "?") + _DOUBT_SIGN * _is_doubted(cell)

    headings = [
        presenter.say(key_heading(column.name, presenter.base) or same_in_both(column.name))
        for column in found.keys
    ]
    headings += [presenter.say(term.title) for _, term in found.fields.values()]
    rows = [
        [
            *(
                "≤ " * c.is_upper_bound + presenter.value(part, c.type)
                for c, part in zip(found.keys, key, strict=True)
            ),
            *(shown(found.rows[key].get(field)) for field in found.fields),
        ]
        for key in (found.rows if keys is None else keys)
    ]
    return ResultTable(
        title=capitalised(presenter.say(found.title)), columns=list(map(capitalised, headings)), rows=rows
    )


def _is_doubted(cell: Cell) -> bool:
    return cell.has_erratum and cell.reading != Reading.CLEAR


def _erratum(cell: Cell, presenter: Presenter) -> Erratum:
    return Erratum(
        title=capitalised(presenter.cell_title(cell)),
        at=cell.address,
        reading=cell.reading,
        printed=cell.printed or None,
        used=presenter.candidates(cell) or None,
        evidence=presenter.say(cell.evidence) if cell.evidence else "",
    )
