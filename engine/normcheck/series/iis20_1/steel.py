"""Table 8 names the least grade for each service condition; this reads it as an ordering."""

from collections.abc import Iterator

from normcheck.expressions.calculations import TableReader, Undecided
from normcheck.quantities.marks import Mark
from normcheck.text import Text

_BANDS = ("warm", "cold", "coldest")
_LOADINGS = ("static", "dynamic")
_UNRANKED = Text(
    "table 8 does not show whether {grade} is as good as {least}; confirm it by the steel standards",
    "по табл. 8 нельзя установить, что сталь {grade} не хуже, чем {least}; подтвердите это по нормам на сталь",
)


def _grades(table: TableReader, steel: str, loading: str, band: str, sign: int) -> Iterator[Mark]:
    """The grades of conditions no milder than this one, or with sign −1 no harsher."""
    for listed, other_loading, other_band in table.listed_keys():
        steps = (
            _LOADINGS.index(other_loading) - _LOADINGS.index(loading),
            _BANDS.index(other_band) - _BANDS.index(band),
        )
        if listed == steel and all(sign * step >= 0 for step in steps):
            yield from table.get(listed, other_loading, other_band)


def accepted_grades(table: TableReader, steel: str, loading: str, band: str) -> list[Mark]:
    """The table's own grade first; a grade that it allows in harsher service will do too."""
    return list(dict.fromkeys([*table.get(steel, loading, band), *_grades(table, steel, loading, band, 1)]))


def comparable_grade(grade: Mark, table: TableReader, steel: str, loading: str, band: str) -> Mark:
    accepted = accepted_grades(table, steel, loading, band)
    if grade not in accepted and grade not in _grades(table, steel, loading, band, -1):
        raise Undecided(_UNRANKED.format(grade=grade, least=accepted[0]))
    return grade
