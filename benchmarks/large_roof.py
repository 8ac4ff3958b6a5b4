"""A whole check of a roof of 75 spans, with its wording and plans, as its blocks grow in number.

Usage: python benchmarks/large_roof.py
"""

import time
from typing import Any

from normcheck import check
from normcheck.audit.designs import example

SPANS = 75
BLOCKS = (1, 5, 25)


def roof(blocks: int) -> dict[str, Any]:
    design = example("1.460.3-15-shop.yaml")
    design["building"] |= {"spans": [36] * SPANS, "longitudinal_truss_rows": list(range(1, SPANS + 2))}
    return design | {"top_trusses": design["top_trusses"][:1] * SPANS, "blocks": design["blocks"] * blocks}


def main() -> None:
    check(example("1.460.3-15-shop.yaml"))
    for blocks in BLOCKS:
        design, start = roof(blocks), time.process_time()
        # Written out, so that every finding is worded.
        report = check(design)
        report.model_dump_json()
        seconds, count = time.process_time() - start, len(report.findings)
        print(
            f"{blocks:3} blocks: {seconds:6.2f} s processor, {count:6} findings, {1000 * seconds / count:.2f} ms each"
        )


if __name__ == "__main__":
    main()
