"""Times a full check of a square space frame, with its modes and its HTML report.

python benchmarks/space_frame_check.py                 # 20,000 bars
python benchmarks/space_frame_check.py --own-nodes     # the same, listed node by node
python benchmarks/space_frame_check.py --cells 158     # 199,712 bars
python benchmarks/space_frame_check.py --beside OTHER/.venv/bin/python    # in turn with another checkout

"Command" is `normcheck check` from its start to its end. "Loaded" is the check and its report in a process that has
already checked a small slab, as in a batch or at the desk. Each is the median of the runs. Needs Linux.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import yaml
from bytecode import cache_bytecode
from truss_grid import CELL, square_grid

EXAMPLE = Path(__file__).parents[1] / "rules" / "space-frames" / "examples" / "space-frames-sports-hall.yaml"
WARM_UP_CELLS = 16
VERDICTS = (0, 1, 3)
LOADED = """
import sys, time, normcheck
normcheck.render(normcheck.check(sys.argv[1]), sys.argv[3])
wall, cpu = time.perf_counter(), time.process_time()
normcheck.render(normcheck.check(sys.argv[2]), sys.argv[3])
print(time.perf_counter() - wall, time.process_time() - cpu)
"""
COLUMNS = ("command, s", "its CPU, s", "peak, MiB", "loaded, s", "its CPU, s")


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


def measured(python: str, design: Path, form: str) -> list[float]:
    command = [python, "-m", "normcheck", "check", design.name, "--format", form, "-o", "report"]
    start = time.perf_counter()
    with subprocess.Popen(command, cwd=design.parent, stderr=subprocess.DEVNULL) as process:
        _, status, used = os.wait4(process.pid, 0)
    wall = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) not in VERDICTS:
        sys.exit(f"{python} gave no verdict")
    loaded = subprocess.check_output([python, "-c", LOADED, EXAMPLE, design, form], cwd=design.parent)
    return [wall, used.ru_utime + used.ru_stime, used.ru_maxrss / 1024, *map(float, loaded.split())]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--cells", type=int, default=50)
    parser.add_argument("--own-nodes", action="store_true")
    parser.add_argument("--format", default="html")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--beside", metavar="PYTHON")
    options = parser.parse_args()
    pythons = {"this": sys.executable} | (
        {"other": str(Path(options.beside).absolute())} if options.beside else {}
    )
    with tempfile.TemporaryDirectory() as folder:
        design = Path(folder, "design.json")
        design.write_text(json.dumps(design_of(WARM_UP_CELLS, options.own_nodes)), encoding="utf-8")
        cache_bytecode()
        for each in pythons.values():
            measured(each, design, options.format)
        design.write_text(json.dumps(design_of(options.cells, options.own_nodes)), encoding="utf-8")
        runs = [
            [measured(each, design, options.format) for each in pythons.values()] for _ in range(options.runs)
        ]
    rows = {
        name: [statistics.median(column) for column in zip(*(run[place] for run in runs), strict=True)]
        for place, name in enumerate(pythons)
    }
    if options.beside:
        rows["other/this"] = [other / own for own, other in zip(*rows.values(), strict=True)]
    print(f"{8 * options.cells**2} bars".ljust(12), *(name.rjust(11) for name in COLUMNS))
    for name, row in rows.items():
        print(name.ljust(12), *(f"{figure:11.2f}" for figure in row))


if __name__ == "__main__":
    main()
