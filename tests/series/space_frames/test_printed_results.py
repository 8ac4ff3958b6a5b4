"""The bar model and the formulas against the document, closed forms and an independent truss program."""

import math

import numpy as np
import pytest

from harness import example, inferred
from normcheck import check
from normcheck.rulebase.catalogue import rule_base
from normcheck.series.space_frames.analogies import refined_lengths
from normcheck.series.space_frames.resistance import BucklingCurve
from normcheck.series.space_frames.sections import angle, i_beam, tube

HALL = "space-frames-sports-hall.yaml"
BAR = {"area": "20 cm2", "radius_of_gyration": "3.8 cm"}
NONE = {"normative": "0 Pa", "design": "0 Pa"}
MASS = 0.250 * 9.80665


def facts(changes, load="3000 Pa"):
    plain = {
        "members": {"top": BAR, "bottom": BAR, "braces": BAR},
        "slab.depth": 3 / math.sqrt(2),
        "loads.permanent": {"normative": load, "design": load},
        "loads.snow": NONE,
    }
    derived = inferred(example(HALL, plain | changes)).facts.derived
    return {name: found[0][1][0].value for name, found in derived.items()}


def figure(name, *key, field=""):
    table = rule_base("space-frames").tables[name]
    return table.cell(*key, field=field or next(iter(table.fields))).candidates[0]


def values(report, rule):
    return {name: v.value for f in report.findings if f.rule == rule for name, v in f.values.items()}


def with_light_diagonals():
    grid = facts({"slab.lattice": "square_with_diagonals"})["grid"]
    diagonals = (np.flatnonzero(grid.lengths > 4) + 1).tolist()
    section = {"area": f"{20 / math.sqrt(2)} cm2", "radius_of_gyration": "3 cm", "bars": diagonals}
    return {"slab.lattice": "square_with_diagonals", "sections": [section]}


@pytest.mark.parametrize(
    ("changes", "sag", "compression", "tension", "period"),
    [
        ({}, 26.78, 178.7, 180.4, 0.239),
        ({"slab.plan": [36, 36]}, 133.1, 414.2, 415.7, 0.527),
        ({"slab.depth": 1.5}, 52.28, 253.3, 254.9, 0.333),
        ({"slab.supports": "corners"}, 115.7, 588.1, 631.3, 0.586),
        (with_light_diagonals, 11.64, 65.2, 67.4, 0.159),
    ],
)
def test_grids_agree_with_an_independent_truss_analysis(changes, sag, compression, tension, period):
    model = facts(changes() if callable(changes) else changes)["model"]
    state, layers = model.combine(), model.grid.layers
    found = 1000 * state.sags.max(), -state.forces[layers == 0].min(), state.forces[layers == 1].max()
    assert found == pytest.approx((sag, compression, tension), rel=0.005)
    modes = model.structure.vertical_modes(MASS * model.grid.areas, 1)
    assert modes.periods[0] == pytest.approx(period, rel=0.005)


@pytest.mark.parametrize(("cells", "force"), [(2, 798), (3, 406), (4, 473)])
def test_side_columns_are_best_a_quarter_from_the_corners(cells, force):
    found = facts({"slab.plan": [36, 36], "slab.supports": {"from_corner": 3 * cells}})
    assert found["means"].model_chord_force == pytest.approx(force, rel=0.005)


@pytest.mark.parametrize("lattice", ["square_on_square", "square_with_diagonals", "rotated", "triangular"])
def test_a_thin_slab_tends_to_its_plate(lattice):
    stiff = {"area": "2000 cm2", "radius_of_gyration": "9 cm"}
    changes = {"slab.lattice": lattice, "slab.plan": [78, 78], "members.braces": stiff, "site.seismicity": 6}
    found = values(check(example(HALL, {"members.bottom": BAR} | changes)), "SF-3.6")
    assert found["model_sag"] == pytest.approx(found["plate_sag"], rel=0.1)


def test_the_plate_of_a_square_grid():
    changes = {"members": {"top": BAR, "bottom": BAR, "braces": BAR}, "slab.depth": 3 / math.sqrt(2)}
    loads = {"loads.permanent": {"normative": "3 kPa", "design": "3 kPa"}, "loads.snow": NONE}
    report = check(example(HALL, changes | loads))
    plate = values(report, "SF-3.6")
    assert (plate["plate_sag"], plate["plate_chord_force"]) == pytest.approx((0.02592, 188.6), rel=0.001)
    assert values(report, "SF-3.33")["grillage_sag"] == pytest.approx(0.02592, rel=0.01)
    period = 0.231 * math.sqrt(0.9 * 3 / MASS)
    assert values(report, "SF-3.51/plate")["plate_period"] == pytest.approx(period, rel=0.005)


def test_shear_adds_the_printed_quarter_to_an_eight_cell_plate():
    changes = {"members": {"top": BAR, "bottom": BAR, "braces": BAR}, "slab.depth": 3 / math.sqrt(2)}
    found = values(check(example(HALL, changes | {"slab.lattice": "square_with_diagonals"})), "SF-3.10")
    # The printed 0.255 is for ν = 1/3; diagonals as large as the chords stiffen the plate by (1 − 1/3)/(1 − ν).
    added = 0.255 * (2 / 3) / (2 - math.sqrt(2))
    assert found["sag_with_shear"] / found["plate_sag"] - 1 == pytest.approx(added, rel=0.002)


def test_the_least_depth_of_the_100_m_square():
    """The example's first pass is 5.2 m; it takes α_m = 0.0464 and Ry + φ·Ry = 437 MPa, for which we scale."""
    changes = {
        "slab.lattice": "triangular",
        "slab.plan": [100, 100],
        "slab.cell": 10,
        "slab.depth": 5,
        "building.suspended_cranes": True,
        "loads.permanent": {"normative": "4000 Pa", "design": "5000 Pa"},
        "loads.snow": NONE,
    }
    found = values(check(example(HALL, changes)), "SF-1.29/plate")
    scale = found["moment_coefficient"] / 0.0464 * 437 / (225 * (1 + found["mean_phi"]))
    assert found["first_pass_depth"] * scale == pytest.approx(5.2, rel=0.005)


def test_the_18_m_truss_of_appendix_2():
    """Nodes run row by row, top and bottom in turn; the sections have the square's eightfold symmetry."""
    rows = [[(x + row % 2 / 2, row / 2) for x in range(7 - row % 2)] for row in range(13)]
    places = np.array([place for row in rows for place in row]) * 3 - 9
    changes = {"slab.plan": [18, 18], "slab.depth": 2.12, "slab.supports": "corners"}
    grid = facts(changes)["grid"]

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
    changes |= {"sections": sections, "members": {"top": light, "bottom": light, "braces": light}}
    state = facts(changes, "4000 Pa")["model"].combine()
    assert state.sags.max() == pytest.approx(0.0578, rel=0.03)
    assert (state.forces.max(), state.forces.min()) == pytest.approx((504, -389), rel=0.01)


@pytest.mark.parametrize(
    ("diameter", "wall", "printed"),
    [
        (108, 9, 403),
        (102, 8, 325),
        (95, 5, 184),
        (68, 5, 78),
        (60, 3.5, 40),
        (108, 10, 446.5),
        (57, 2.5, 25.71),
    ],
)
def test_the_strut_capacities_of_appendix_2(diameter, wall, printed):
    section = tube(diameter / 1000, wall / 1000)
    phi = BucklingCurve(figure("buckling_curve"))(3 / section.radius, 210 / 206_000)
    assert phi * section.area * 210_000 == pytest.approx(printed, rel=0.035)


def test_the_buckling_factor_only_falls():
    phi = BucklingCurve(figure("buckling_curve"))(np.arange(0, 3000, 5), 240 / 206_000)
    assert phi[[8, 16, 20, 24, 40]] == pytest.approx([0.894, 0.686, 0.542, 0.419, 0.161], rel=0.002)
    assert (np.diff(phi) < 0).all()


def test_the_refined_lengths_of_clauses_3_30_and_3_32():
    found = refined_lengths(0.5, 1)
    assert tuple(vars(found).values()) == pytest.approx((3.675, 0.855, 4.271, 0.735), rel=0.002)


def test_sections_are_near_their_rolled_namesakes():
    assert angle(0.1, 0.007)[:3] == pytest.approx((13.75e-4, 0.0198, 0.0308), rel=0.025)
    beam = i_beam(0.18, 0.09, 0.0051, 0.0081)
    assert (beam.area, beam.vertical_radius, beam.section_modulus) == pytest.approx(
        (23.4e-4, 0.0742, 143e-6), rel=0.025
    )


@pytest.mark.parametrize("diameter", [20, 22, 24, 27, 30, 36, 42, 48])
def test_bolt_areas_follow_from_their_geometry(diameter):
    d = diameter / 1000
    assert figure("area_at_pin", d) == pytest.approx(math.pi * d**2 / 4 - 0.004 * d, abs=1.1e-6)
    stressed = d - 0.9382 * figure("thread", d, field="pitch")
    assert figure("thread", d, field="net") == pytest.approx(math.pi * stressed**2 / 4, rel=0.003)
