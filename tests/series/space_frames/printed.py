"""Our side of printed-results.yaml, where one finding does not give it."""

import math

import numpy as np
from tools.evidence.runs import Run

from normcheck.audit.designs import changed
from normcheck.series.space_frames.checks.analogies import refined_lengths
from normcheck.series.space_frames.steel.profiles import tube


def _truss_of_appendix_2(run):
    """Nodes run row by row, top and bottom in turn; the sections have the square's eightfold symmetry."""
    rows = [[(x + row % 2 / 2, row / 2) for x in range(7 - row % 2)] for row in range(13)]
    places = np.array([place for row in rows for place in row]) * 3 - 9
    grid = run.fact("grid")

    def folded(middles):
        return np.sort(np.abs(middles), axis=-1).round(3)

    middles = folded(grid.nodes[grid.bars, :2].mean(axis=1) - 9)
    sizes = {
        "108x9": [(2, 3), (3, 4)],
        "102x8": [(1, 2), (1, 8), (8, 9), (9, 10), (10, 11), (8, 15)],
        "95x5": [(2, 8), (15, 16), (16, 17)],
        "68x5": [(3, 9), (9, 16), (22, 29), (29, 30), (30, 43)],
    }
    heights = grid.nodes[grid.bars, 2].sum(axis=1)
    sections = []
    for size, pairs in sizes.items():
        bars = []
        for pair in np.array(pairs) - 1:
            tops = (places[pair, 0] % 3 == 0).sum()
            alike = (middles == folded(places[pair].mean(axis=0))).all(axis=1) & np.isclose(
                heights, 2.12 * tops
            )
            bars += (np.flatnonzero(alike) + 1).tolist()
        sections.append({"tube": f"{size} mm", "bars": sorted(set(bars))})
    light = {"tube": "60x3.5 mm"}
    changes = {"sections": sections, "members": {"top": light, "bottom": light, "braces": light}}
    return Run(changed(run.design, changes)).fact("model").combine()


def truss_sag(run):
    return [1000 * _truss_of_appendix_2(run).sags.max()]


def strut_capacities(run):
    curve = run.fact("buckling_curve")
    sizes = (108, 9), (102, 8), (95, 5), (68, 5), (60, 3.5), (108, 10), (57, 2.5)
    tubes = [tube(diameter / 1000, wall / 1000) for diameter, wall in sizes]
    return [float(curve(3 / each.radius, 210 / 206_000)) * each.area * 210_000 for each in tubes]


def least_depth(run):
    """The example takes α_m = 0.0464 and Ry + φ·Ry = 437 MPa, for which we scale."""
    (moment,), (phi,) = (run.numbers("SF-1.29/plate", name) for name in ("moment_coefficient", "mean_phi"))
    (depth,) = run.numbers("SF-1.29/plate", "first_pass_depth", "m")
    return [depth * moment / 0.0464 * 437 / (225 * (1 + phi))]


def length_factors(_run):
    return list(vars(refined_lengths(0.5, 1)).values())


def first_yield(run):
    return [1000 * run.fact("path_actual_curve").path_events[0].path_load]


def collapse(run):
    return [1000 * run.fact("path_actual_curve").path_ultimate_load]


def sag_on_the_path(run):
    curve = run.fact("path_actual_curve")
    return [1000 * np.interp(4.0, curve.loads, curve.deflections)]


def loss_ellipse(run):
    return run.fact("cost_optimum").loss_ellipse(0.01).ravel()


def counts(run):
    return run.fact("cost_model").counts(3, 3)


def costs_at_the_printed_optimum(run):
    return run.fact("cost_model").at((2.98, 2.98, 2.98 / math.sqrt(2)))


def cost_of_a_2_m_cell(run):
    return [run.fact("cost_model").at((2, 2, 1.41)).yearly / run.fact("cost_optimum").best.cost_yearly]


def cost_of_a_low_slab(run):
    model = run.fact("cost_model")
    return [model.at((3, 3, 1.32)).yearly / model.at((3, 3, 2.12)).yearly]


def slab_cost_at_the_printed_free_optimum(run):
    return [run.fact("cost_model").at((3.57, 3.57, 1.36)).structure]
