"""Writes the page of evidence in Markdown."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from normcheck.knowledge.readings import Reading
from normcheck.quantities.numbers import write_number
from normcheck.quantities.units import parse_unit
from normcheck.queries.clauses import clauses
from normcheck.rulebase.rules import RuleBase
from tools.evidence.printed import Comparison

Results = Mapping[RuleBase, Mapping[str, Sequence[Comparison]]]

PAGE = Path(__file__).resolve().parents[2] / "docs" / "evidence.md"

_OPENING = """\
# Evidence

`make evidence` writes this page from the product; do not edit it. [The audit](audit.md) explains the method.
The documents' figures were model-labelled from OCR text and have not been checked against paper.

## Coverage

A provision is *checked* if a rule gives it a verdict, *manual* if it is only on the reviewer's checklist, and otherwise
*calculated*. A figure is a cell of a table or a single value; those that we fitted are counted apart.
"""
_RESULTS = """\
## Printed results

The difference is ours less the printed figure, as a share of it; of several, the largest. Where our model has fitted
constants, agreement shows only that the fit holds. A result in bold does not reproduce.
"""


def page(results: Results) -> str:
    return "\n".join(_lines(results))


def _lines(results: Results) -> Iterator[str]:
    yield _OPENING
    yield from _table(
        ["Document", "Provisions", "Checked", "Calculated", "Manual"], map(_provisions, results)
    )
    yield from _table(["Figures", *(r.capitalize() for r in Reading), "Ours"], map(_figures, results))
    yield _RESULTS
    totals = (_totals(base, groups) for base, groups in results.items())
    yield from _table(["Document", "Results", "Figures in them", "Results that do not reproduce"], totals)
    for base, groups in results.items():
        yield f"### {base.id}\n\n[{base.document.designation}](series/{base.id}.md)\n"
        for title, comparisons in groups.items():
            yield f"#### {title}\n"
            yield from _table(["Result", "Printed", "Ours", "Difference", "Held to"], map(_row, comparisons))


def _provisions(base: RuleBase) -> list[object]:
    return [base.document.designation, len(base.clauses), *clauses(base.id).documents[0].counts.values()]


def _figures(base: RuleBase) -> list[object]:
    cells = [cell for table in base.tables.values() for cell in table.cells()]
    readings = Counter(cell.reading for cell in cells if not cell.table.ours)
    return [base.document.designation, *(readings[r] for r in Reading), len(cells) - readings.total()]


def _totals(base: RuleBase, groups: Mapping[str, Sequence[Comparison]]) -> list[object]:
    found = [comparison for group in groups.values() for comparison in group]
    link = f"[{base.document.designation}](#{base.id.replace('.', '')})"
    return [link, len(found), sum(len(c.pairs) for c in found), sum(not c.agrees() for c in found)]


def _row(found: Comparison) -> list[object]:
    unit = parse_unit(found.unit).symbol.en
    what = f"{found.what}, {unit}" if unit else found.what
    shares = [(ours - float(p)) / abs(float(p)) for p, ours in found.pairs if ours is not None and float(p)]
    # Adding zero drops the sign of a rounded-off difference.
    difference = (
        f"{round(100 * max(shares, key=abs), 1) + 0.0:+.1f} %".replace("+0.0", "0.0") if shares else "—"
    )
    printed = "; ".join(printed for printed, _ in found.pairs)
    ours = "; ".join(_written(ours, printed) for printed, ours in found.pairs)
    if found.is_a_whole_table:
        printed, ours = f"{len(found.pairs)} figures", "each compared"
    bounds = [f"{100 * found.tolerance:g} %"] * bool(found.tolerance)
    bounds += [f"{found.within:g} {unit}".strip()] * bool(found.within)
    figures = [text.replace("-", "−") for text in (printed, ours, difference)]
    return [
        what if found.agrees() else f"**{what}**",
        *figures,
        found.differs or " or ".join(bounds) or "exactly",
    ]


def _written(ours: float | None, printed: str) -> str:
    """To four digits, or as many as are printed."""
    digits = max(4, len(printed.replace(".", "").lstrip("-0")))
    return "—" if ours is None else write_number(round(ours, 9), "en", digits)


def _table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> Iterator[str]:
    yield f"| {' | '.join(headings)} |"
    yield "|---" * len(headings) + "|"
    yield from (f"| {' | '.join(map(str, row))} |" for row in rows)
    yield ""
