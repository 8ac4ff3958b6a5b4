"""The bar model and the formulas against closed forms and an independent truss program."""

import math

import numpy as np
import pytest

from harness import example, inferred
from normcheck import check
from normcheck.rulebase.catalogue import rule_base
from normcheck.series.space_frames.steel.buckling import curve_of
from normcheck.series.space_frames.steel.profiles import angle, i_beam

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


def test_the_buckling_factor_only_falls():
    phi = curve_of(lambda name: figure("buckling_curve", name))(np.arange(0, 3000, 5), 240 / 206_000)
    assert phi[[8, 16, 20, 24, 40]] == pytest.approx([0.894, 0.686, 0.542, 0.419, 0.161], rel=0.002)
    assert (np.diff(phi) < 0).all()


def test_sections_are_near_their_rolled_namesakes():
    assert angle(0.1, 0.007)[:3] == pytest.approx((13.75e-4, 0.0198, 0.0308), rel=0.025)
    beam = i_beam(0.18, 0.09, 0.0051, 0.0081)
    assert (beam.area, beam.vertical_radius, beam.section_modulus) == pytest.approx(
        (23.4e-4, 0.0742, 143e-6), rel=0.025
    )
