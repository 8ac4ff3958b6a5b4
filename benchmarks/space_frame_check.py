"""Times a full check of a square space frame, with its modes, from the command line's start to its end.

python benchmarks/space_frame_check.py                 # 20,000 bars
python benchmarks/space_frame_check.py --own-nodes     # the same, listed node by node
python benchmarks/space_frame_check.py --cells 158     # 199,712 bars
"""

import argparse
import json
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import yaml
from truss_grid import CELL, square_grid

EXAMPLE = Path(__file__).parents[1] / "rules" / "space-frames" / "examples" / "space-frames-sports-hall.yaml"
VERDICTS = (0, 1, 3)


def design_of(cells: int, own_nodes: bool) -> dict[str, Any]:
    """Far too light for its span, so that the listing of failing bars is timed too."""
    design: dict[str, Any] = yaml.safe_load(EXAMPLE.read_text(encoding="utf-8"))
    design["slab"]["plan"] = [CELL * cells] * 2
    if own_nodes:
        grid = square_grid(cells)
        design["slab"]["span"] = CELL * cells
        design["nodes"] = [
            {"x": x, "y": y, "z": z} | ({"support": "z"} if held else {})
            for (x, y, z), held in zip(grid.nodes.tolist(), grid.fixed[:, 2], strict=True)
        ]
        design["bars"] = [{"start": start + 1, "end": end + 1} for start, end in grid.bars.tolist()]
    return design


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--cells", type=int, default=50)
    parser.add_argument("--own-nodes", action="store_true")
    parser.add_argument("--format", default="html")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        design, report = Path(folder, "design.json"), Path(folder, "report")
        design.write_text(json.dumps(design_of(options.cells, options.own_nodes)), encoding="utf-8")
        command = ["-m", "normcheck", "check", str(design), "--format", options.format, "-o", str(report)]
        start = time.perf_counter()
        done = subprocess.run([sys.executable, *command], capture_output=True, encoding="utf-8")
        wall = time.perf_counter() - start
        if done.returncode not in VERDICTS:
            sys.exit(done.stderr)
        used = resource.getrusage(resource.RUSAGE_CHILDREN)
        print(
            f"{8 * options.cells**2} bars: {wall:.1f} s wall, {used.ru_utime + used.ru_stime:.1f} s CPU, "
            f"{used.ru_maxrss / 1024:.0f} MiB peak, {report.stat().st_size / 2**20:.1f} MiB of report"
        )


if __name__ == "__main__":
    main()
