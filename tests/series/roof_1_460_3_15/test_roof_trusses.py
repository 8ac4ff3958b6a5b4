"""The bracing trusses against beam statics and the restored unit forces, and the plans' marks."""

import math

import pytest

from harness import example
from normcheck import check, render
from normcheck.rulebase.catalogue import rule_base
from normcheck.series.roof_1_460_3_15.end_truss import end_truss_forces
from normcheck.series.roof_1_460_3_15.facts import Lantern
from normcheck.series.roof_1_460_3_15.layout import LanternExtent, lantern_extent, row_share
from normsolve.truss import LoadCase, Solver, Truss


@pytest.mark.parametrize("panels", [4, 5, 6])
def test_the_end_truss_agrees_with_beam_statics(panels):
    truss = end_truss_forces(6.0 * panels, 6.0, 5.5, 35.0)
    chord = [35 * 6 * node * (panels - node) / 2 / 5.5 for node in range(panels + 1)]
    for panel, forces in enumerate(zip(truss.roof_chord_forces, truss.brace_chord_forces, strict=True)):
        assert sorted(forces) == pytest.approx(sorted(chord[panel : panel + 2]), abs=1e-6)
    slope = math.hypot(6, 5.5) / 5.5
    assert truss.support_diagonal_force == pytest.approx(35 * (panels - 1) / 2 * slope)
    assert truss.inner_diagonal_force == pytest.approx(35 * (panels - 3) / 2 * slope)


@pytest.mark.parametrize(
    ("load", "places"),
    [
        ("roof", range(3, 34, 3)),
        ("wall", range(6, 31, 6)),
        ("panels", (12, 24)),
        ("front", range(12, 25, 3)),
        ("beside", (3, 6, 9, 27, 30, 33)),
    ],
)
def test_a_fitted_truss_gives_the_restored_unit_forces(load, places):
    """Its 30 m span and 3.6 m depth are ours, since the drawing is lost."""
    xs = range(3, 34, 3)
    bars = [[first + i, first + i + 1] for first in (0, 11) for i in range(10)]
    bars += [[i, i + 12] for i in range(10)] + [[i, i + 11] for i in range(11)]
    nodes = [[x, y] for y in (0, 3.6) for x in xs]
    truss = Truss(nodes=nodes, bars=bars, rigidity=1, fixed=[[i == 0, i in (0, 10)] for i in range(22)])
    loads = [[0, (x in places and y == 0) / len(places)] for x, y in nodes]
    forces = abs(Solver(truss).solve(LoadCase(forces=loads)).forces)
    table = rule_base("1.460.3-15").tables["unit_force"]
    assert max(forces[:20]) == pytest.approx(table.cell(36, 12, "chord", load).value, rel=0.01)
    if diagonal := table.cell(36, 12, "diagonal", load):
        assert max(forces[20:30]) == pytest.approx(diagonal.value, rel=0.01)


def test_an_off_centre_broken_lantern_loads_the_farther_end():
    lanterns = [Lantern(span=2, bays=[2, 3, 5]), Lantern(span=1)]
    assert lantern_extent(lanterns, 2, 96.0, 12.0) == LanternExtent(3, 2, 36.0, 48.0)


def test_unequal_spans_give_the_worst_row():
    assert row_share([1.0, 5.0, 3.0, 2.0], "middle") == 8
    assert row_share([1.0, 5.0, 3.0, 2.0], "edge") == 2


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"blocks.1.top_bracing_bays": [1, 8]},
        {"blocks.1.vertical_brace_bays": [1, 8]},
        {"blocks.1.bottom_truss_bays": [8]},
        {"building.longitudinal_truss_rows": [4]},
    ],
)
def test_the_plans_mark_what_is_lacking(changes):
    page = render(check(example("1.460.3-15-shop.yaml", changes)), "html")
    assert (">lacking<" in page) == bool(changes)
