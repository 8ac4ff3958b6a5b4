"""Times the Word and PDF files of a report whose drawing has 20,000 lines."""

import time
from itertools import product

from normcheck import check
from normcheck.drawing.shapes import THIN, Drawing, line
from normcheck.folders import example_file
from normcheck.reports.documents import write_docx, write_pdf


def main() -> None:
    lattice = Drawing("Lattice", 900, 460)
    for x, y in product(range(20, 820, 8), range(20, 420, 8)):
        lattice.add(*(line((x, y), (x + dx, y + dy), THIN) for dx, dy in ((8, 0), (0, 8), (8, 8), (8, -8))))
    report = check(example_file("ke-01-56-warehouse.yaml"))
    report = report.model_copy(update={"drawings": [lattice]})
    for write in (write_pdf, write_docx):
        start = time.process_time()
        size = len(write(report))
        print(f"{write.__name__}: {time.process_time() - start:.1f} s of CPU, {size / 1000:.0f} kB")


if __name__ == "__main__":
    main()
