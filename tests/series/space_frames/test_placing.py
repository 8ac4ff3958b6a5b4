"""A slab is the same slab whether it is generated or listed, and wherever it is drawn."""

import numpy as np
import pytest

from harness import changed, example
from normcheck import InputError, check
from series.space_frames.dense import HALL, facts
from series.space_frames.listed import listed, statuses

HANGER = {"x": 6, "y": 3, "chord": "top", "force": "30 kN"}
SLABS = {
    "contour": {"slab.plan": [15, 12], "slab.roofing_on": "chords", "hangers": [HANGER]},
    "overhangs": {"slab.plan": [21, 15], "slab.supports": {"columns": [15, 9]}},
    "two bays": {"slab.plan": [24, 15], "slab.supports": {"columns": [9, 9], "bays": [2, 1]}},
    "side columns": {"slab.plan": [18, 15], "slab.supports": {"from_corner": 3}, "slab.lattice": "rotated"},
    "triangles": {"slab.plan": [15, 12], "slab.lattice": "triangular", "site.seismicity": 6},
    "folds": {"slab.plan": [18, 12], "slab.supports": "corners", "slab.lattice": "long_chord"},
}


@pytest.mark.parametrize("slab", SLABS)
def test_listed_nodes_give_the_findings_of_the_parameters_however_they_are_placed(slab):
    design, chance = example(HALL, SLABS[slab]), np.random.default_rng(list(SLABS).index(slab))
    expected, generated = statuses(design), facts(design)
    elsewhere = {"turn": chance.uniform(0, 360), "shift": (4e5, 6e6, 112.5), "shuffle": chance}
    for placing in ({}, {"turn": 90, "mirror": True}, elsewhere):
        own = listed(design, **placing)
        assert statuses(own) == expected
        found = facts(own)
        assert np.sort(found["bar_checks"].use) == pytest.approx(
            np.sort(generated["bar_checks"].use), abs=1e-5
        )
        for name in ("span", "overhang", "slab_cell", "support_count", "deflection"):
            assert found[name] == pytest.approx(generated[name], rel=1e-5)


def test_coordinates_rounded_to_the_millimetre_change_no_status():
    design = example(HALL, SLABS["overhangs"])
    assert statuses(listed(design, turn=30, digits=3)) == statuses(design)


def test_a_corner_overhangs_the_line_between_two_side_columns():
    design = example(HALL, {"slab.plan": [18, 18], "slab.supports": {"from_corner": 6}})
    assert facts(design)["overhang"] == pytest.approx(6 / 2**0.5, abs=1e-3)


def test_a_long_bar_over_a_chord_is_refused():
    design = listed(example(HALL, {"slab.plan": [9, 9]}))
    with pytest.raises(InputError, match="counted twice"):
        check(changed(design, {"bars": [*design["bars"], {"start": 1, "end": 4}]}))
