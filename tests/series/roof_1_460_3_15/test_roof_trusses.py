"""The bracing trusses against beam statics and the restored unit forces, and the plans' marks."""

import math
import random

import pytest
from scipy.optimize import linprog

from harness import example
from normcheck import check, render
from normcheck.rulebase.catalogue import rule_base
from normcheck.series.roof_1_460_3_15.end_truss import end_truss_forces
from normcheck.series.roof_1_460_3_15.facts import Lantern
from normcheck.series.roof_1_460_3_15.layout import LanternExtent, lantern_extent, row_share
from normcheck.series.roof_1_460_3_15.load_paths import braces_gathered, busiest_post, strut_overflow
from normcheck.series.roof_1_460_3_15.top_truss import unit_beam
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


def least_post_load_by_linear_programming(bays, bay_count, posts, top, wall):
    """Each panel shares its load freely among the posts within its reach."""
    shares = [
        (bay, post)
        for bay in bays
        for post in range(bay_count + 1)
        if bay + 1 - posts <= post <= bay + posts - 2
    ]
    handed_down = [[own == bay for own, _ in shares] + [0] for bay in bays]
    on_posts = [[own == post for _, own in shares] + [-1] for post in range(bay_count + 1)]
    loads = [top + wall * (bay in (1, bay_count)) for bay in bays]
    return linprog([0] * len(shares) + [1], on_posts, [0] * len(on_posts), handed_down, loads).fun


def test_the_busiest_post_agrees_with_linear_programming():
    chance = random.Random(3)
    for _ in range(60):
        bay_count, posts = chance.randint(2, 12), chance.randint(2, 6)
        bays = sorted({1, bay_count, *chance.choices(range(1, bay_count + 1), k=3)})
        top, wall = chance.uniform(50, 400), chance.uniform(0, 200)
        best = least_post_load_by_linear_programming(bays, bay_count, posts, top, wall)
        # However many posts are within its reach, an end panel engages no more than the stated number.
        expected = max(best, (top + wall) / posts)
        assert busiest_post(bays, bay_count, posts, bay_count + 1, top, wall) == pytest.approx(expected)


def least_strut_force_by_linear_programming(bays, bay_count, top, wall, per_post):
    """Each panel loads its two posts, and struts in the other bays pass load on."""
    posts, free = range(bay_count + 1), [bay for bay in range(1, bay_count + 1) if bay not in bays]
    loads = [sum(top + wall * (bay in (1, bay_count)) for bay in bays if bay - 1 == post) for post in posts]
    # The unknowns are the force along each bay, then the greatest in a strut.
    passed = [[(bay == post) - (bay - 1 == post) for bay in posts[1:]] + [0] for post in posts]
    in_struts = [[sign * (bay == own) for bay in posts[1:]] + [-1] for own in free for sign in (1, -1)]
    limits = [per_post - load for load in loads] + [0] * len(in_struts)
    bounds = [(None, None)] * bay_count + [(0, None)]
    return linprog([0] * bay_count + [1], passed + in_struts, limits, bounds=bounds).fun


def test_the_force_in_a_strut_agrees_with_linear_programming():
    chance, loaded = random.Random(4), 0
    for _ in range(60):
        bay_count = chance.randint(4, 14)
        bays = sorted({1, bay_count, *chance.choices(range(1, bay_count + 1), k=2)})
        top, wall = chance.uniform(50, 400), chance.uniform(0, 200)
        per_post = chance.uniform(1, 2) * (len(bays) * top + 2 * wall) / (bay_count + 1)
        best = least_strut_force_by_linear_programming(bays, bay_count, top, wall, per_post)
        assert strut_overflow(bays, bay_count, top, wall, per_post) == pytest.approx(best, abs=1e-6)
        loaded += best > 0
    assert loaded > 30


@pytest.mark.parametrize(
    ("column_bays", "gathered"),
    [([1, 5, 9, 13, 17], 0), ([5, 13], 1), ([9], 2), ([1, 17], 2), ([17], 4), ([], 5)],
)
def test_a_strut_gathers_the_roof_braces_on_its_side(column_bays, gathered):
    assert braces_gathered([1, 5, 9, 13, 17], column_bays) == gathered


@pytest.mark.parametrize(
    ("first", "last", "step", "chord"),
    [(0, 15, 3, 0.95), (3, 15, 6, 1.08), (9, 9, 3, 1.25), (9, 15, 3, 1.58), (0, 6, 3, 0.42)],
)
def test_the_unit_beam_gives_the_chord_forces_of_the_example(first, last, step, chord):
    assert unit_beam(30.0, first, last, step).unit_moment / 3.6 == pytest.approx(chord, rel=0.01)


def test_the_figures_that_a_pass_rests_on_are_listed():
    report = check(example("1.460.3-15-shop.yaml", {"seismic.k1": 0.12, "loads.design_snow": "1471 Pa"}))
    trusted = {entry.key for entry in report.trusted}
    assert report.verdict == "pass"
    assert {"seismic.k1", "seismic.beta", "rows.edge.sheet_loads.post", "rows.middle.posts"} <= trusted
    assert "loads.design_snow" not in trusted
