"""The report's drawings as they are issued: with the numbers of its remarks, and the places that those name."""

from normcheck.drawing.lettering import lettered
from normcheck.drawing.shapes import Drawing, FindingKey
from normcheck.reports.model import Report
from normcheck.text import Text

_REMARK = Text("number of a remark", "номер замечания")
_MOST_PLACES = 4


def figures_of(report: Report) -> list[Drawing]:
    """The numbers are known only once the reviewer's decisions are, which is after the drawings are made."""
    numbers = report.remark_numbers
    return [lettered(drawing, numbers, _REMARK[report.language]) for drawing in report.drawings]


def places_of(drawings: list[Drawing]) -> dict[FindingKey, str]:
    places: dict[FindingKey, dict[str, None]] = {}
    for flag in (flag for drawing in drawings for flag in drawing.flags if flag.place):
        for key in flag.findings:
            places.setdefault(key, {})[flag.place] = None
    return {
        key: "; ".join([*list(named)[:_MOST_PLACES], *["…"] * (len(named) > _MOST_PLACES)])
        for key, named in places.items()
    }
