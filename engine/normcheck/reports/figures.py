"""The report's drawings as they are issued: with the numbers of its remarks, and the places that those name."""

from normcheck.drawing.lettering import lettered
from normcheck.drawing.shapes import Drawing, FindingKey
from normcheck.reports.model import Report
from normcheck.text import Text

_NUMBER = Text("n", "№")
_REMARK = Text("number of a remark", "номер замечания")
_ELSEWHERE = Text("and elsewhere, as marked on the drawing", "и в других местах, отмеченных на схеме")
_MOST_PLACES = 6


def figures_of(report: Report) -> list[Drawing]:
    """The numbers are known only once the reviewer's decisions are, which is after the drawings are made."""
    numbers = report.remark_numbers
    legend = _NUMBER[report.language], _REMARK[report.language]
    return [lettered(drawing, numbers, legend) for drawing in report.drawings]


def places_of(report: Report) -> dict[FindingKey, str]:
    places: dict[FindingKey, dict[str, None]] = {}
    for flag in (flag for drawing in report.drawings for flag in drawing.flags if flag.place):
        for key in flag.findings:
            places.setdefault(key, {})[flag.place] = None
    return {
        key: "; ".join(
            [*list(named)[:_MOST_PLACES], *[_ELSEWHERE[report.language]] * (len(named) > _MOST_PLACES)]
        )
        for key, named in places.items()
    }
