"""Times the truss solver on a square-on-square grid, side by side with OpenSeesPy where installed.

    PYTHONPATH=solvers python benchmarks/truss_speed.py [--cells 50] [--repeats 5] [--alone]

OpenSeesPy is not a dependency; install it in a separate environment with NumPy and SciPy.
"""

import argparse
import resource
import sys
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from importlib import import_module
from importlib.util import find_spec
from statistics import median
from time import perf_counter

import numpy as np
from truss_grid import AREA, MODULUS, Grid, square_grid

from normsolve.truss import LoadCase, Solver, Truss, moving_nodes, removable_bars

OURS = "normsolve"
OPENSEES_SYSTEMS = ("SparseSYM", "UmfPack", "Mumps", "SuperLU", "BandSPD", "ProfileSPD")


def truss_of(grid: Grid) -> Truss:
    return Truss(grid.nodes, grid.bars, AREA * MODULUS, grid.fixed)


def time_normsolve(grid: Grid) -> tuple[float, float]:
    """Seconds to build, test for a mechanism and solve; and the greatest sag."""
    start = perf_counter()
    response = Solver(truss_of(grid)).solve(LoadCase(grid.forces))
    return perf_counter() - start, float(response.displacements[:, 2].min())


def time_opensees(system: str, grid: Grid) -> tuple[float, float]:
    """Seconds to build and solve, without preparing the input or reading the results; and the sag."""
    ops = import_module("openseespy.opensees")
    nodes, bars = grid.nodes.tolist(), grid.bars.tolist()
    supports = [(node, row) for node, row in enumerate(grid.fixed.astype(int).tolist()) if any(row)]
    loads = [(node, row) for node, row in enumerate(grid.forces.tolist()) if any(row)]
    ops.wipe()
    start = perf_counter()
    ops.model("basic", "-ndm", 3, "-ndf", 3)
    for tag, point in enumerate(nodes):
        ops.node(tag, *point)
    for tag, flags in supports:
        ops.fix(tag, *flags)
    ops.uniaxialMaterial("Elastic", 1, MODULUS)
    for tag, ends in enumerate(bars):
        ops.element("Truss", tag, *ends, AREA, 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for tag, force in loads:
        ops.load(tag, *force)
    ops.system(system)
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    ops.analyze(1)
    return perf_counter() - start, min(ops.nodeDisp(tag, 3) for tag in range(len(nodes)))


def compare(grid: Grid, repeats: int, *, with_opensees: bool) -> bool:
    """Prints the table and says whether normsolve was the fastest."""
    runners = {OURS: time_normsolve}
    if with_opensees:
        runners |= {f"OpenSeesPy {name}": partial(time_opensees, name) for name in OPENSEES_SYSTEMS}
    seconds, sags = defaultdict(list), {}
    # Taken in turn, so that a busy spell on the machine falls on all alike.
    for _ in range(repeats):
        for name, run in runners.items():
            elapsed, sags[name] = run(grid)
            seconds[name].append(elapsed)
    for name, times in seconds.items():
        print(f"{name:24} best {min(times):7.3f} s  median {median(times):7.3f} s  sag {sags[name]:.9g} m")
    if not np.allclose(list(sags.values()), sags[OURS], rtol=1e-6):
        sys.exit("the solvers disagree")
    ours = median(seconds.pop(OURS))
    if not seconds:
        return True
    ratio = ours / min(map(median, seconds.values()))
    print(f"normsolve over the fastest OpenSeesPy solver, by medians: {ratio:.2f}")
    return ratio <= 1


def report(name: str, job: Callable[[], object]) -> None:
    start = perf_counter()
    job()
    elapsed = perf_counter() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024  # Linux counts KiB
    print(f"{name:24} {elapsed:7.3f} s  process peak so far {peak:.0f} MiB")


def time_other_jobs(grid: Grid) -> None:
    solver = Solver(truss_of(grid))
    report("20 more load cases", partial(solver.solve_all, [LoadCase(grid.forces)] * 20))
    report("7 lowest modes", partial(solver.modes, grid.masses, 7))
    del solver
    report("removable bars", lambda: removable_bars(truss_of(grid)))
    two_corners = np.zeros_like(grid.fixed)
    two_corners[np.flatnonzero(grid.masses)[[0, -1]]] = True
    report("nodes of a mechanism", lambda: moving_nodes(truss_of(grid._replace(fixed=two_corners))))


def main() -> int:
    parser = argparse.ArgumentParser(description="Time the truss solver.")
    parser.add_argument("--cells", type=int, default=50)
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--alone", action="store_true", help="leave OpenSeesPy out")
    options = parser.parse_args()
    grid = square_grid(options.cells)
    print(f"{len(grid.bars)} bars, {len(grid.nodes)} nodes")
    with_opensees = not options.alone and find_spec("openseespy") is not None
    if not with_opensees:
        print("no comparison with OpenSeesPy")
    time_other_jobs(grid)
    return 0 if compare(grid, options.repeats, with_opensees=with_opensees) else 1


if __name__ == "__main__":
    sys.exit(main())
