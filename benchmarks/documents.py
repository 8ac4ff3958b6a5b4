"""Times each format for every series' complete example, and for a drawing of 20,000 lines."""

import time
from itertools import product

from normcheck import Report, check, write_document
from normcheck.drawing.shapes import THIN, Drawing, line
from normcheck.folders import example_file
from normcheck.rulebase.catalogue import document, series_ids

_FORMATS = ("html", "docx", "pdf")


def timed(name: str, report: Report) -> None:
    """The first format also pays for making the drawings and formulas."""
    figures = []
    for format in _FORMATS:
        start = time.process_time()
        size = len(write_document(report, format))
        figures.append(f"{format} {time.process_time() - start:.2f} s, {size / 1000:.0f} kB")
    print(f"{name}: {'; '.join(figures)}")


def main() -> None:
    report = check(example_file("ke-01-56-warehouse.yaml"))
    for format in _FORMATS:
        write_document(report, format)  # loads the libraries
    for series in series_ids():
        timed(series, check(example_file(document(series).example), lang="ru"))
    lattice = Drawing("Lattice", 900, 460)
    for x, y in product(range(20, 820, 8), range(20, 420, 8)):
        lattice.add(*(line((x, y), (x + dx, y + dy), THIN) for dx, dy in ((8, 0), (0, 8), (8, 8), (8, -8))))
    timed("20,000 lines", report.model_copy(update={"drawings": [lattice]}))


if __name__ == "__main__":
    main()
