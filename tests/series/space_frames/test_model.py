"""Properties that any correct model has."""

import numpy as np
import pytest

from harness import changed, decided, example
from normcheck import check, render
from series.space_frames.dense import HALL, facts
from series.space_frames.listed import listed
from series.space_frames.meshes import block, on_edge, slab_of

LATTICES = ["square_on_square", "square_with_diagonals", "rotated", "triangular", "long_chord"]


@pytest.mark.parametrize("lattice", LATTICES)
@pytest.mark.parametrize("supports", ["contour", "corners"])
def test_every_lattice_stands_and_carries_the_whole_roof(lattice, supports):
    changes = {
        "slab.lattice": lattice,
        "slab.supports": supports,
        "slab.plan": [15, 21],
        "site.seismicity": 6,
    }
    model = facts(example(HALL, changes))["model"]
    assert model.combine().effects[model.rows.reactions][2::3].sum() == pytest.approx(3.2 * 15 * 21)
    assert len(np.unique(np.sort(model.grid.bars), axis=0)) == model.grid.bar_count


def test_three_corners_are_a_mechanism_that_passes_nothing():
    design = listed(example(HALL, {"slab.supports": "corners"}))
    report = check(changed(design, {"nodes.1.support": None}))
    statuses = {finding.rule: finding.status for finding in report.findings}
    assert (statuses["SF-4.6/stability"], statuses["SF-2.155/bars"]) == ("fail", "undecided")
    assert "mechanism" in render(report, "html")


def test_the_tubes_offered_mend_the_faulty_roof():
    design = example("space-frames-market-faulty.yaml", {"site.seismicity": 6})
    tubes = {}
    for _ in range(6):
        finding = next(f for f in check(design).findings if f.rule == "SF-2.155/bars")
        if finding.status == "pass":
            break
        for *_, size, numbers in finding.tables[-1].rows:
            for run in numbers.split(", "):
                first, _, last = run.partition("–")
                tubes |= dict.fromkeys(range(int(first), int(last or first) + 1), size)
        design["sections"] = [
            {"section": size, "bars": [bar for bar in tubes if tubes[bar] == size]}
            for size in sorted(set(tubes.values()))
        ]
    assert tubes
    assert finding.status == "pass"


def test_two_slabs_one_above_the_other_do_not_share_one_roof():
    design = slab_of(block(3, 3), on_edge(block(3, 3)))
    nodes, bars = design["nodes"], design["bars"]
    lower = [node | {"z": node["z"] - 5} for node in nodes]
    own = [{end: number + len(nodes) for end, number in bar.items()} for bar in bars]
    rulings = decided(changed(design, {"nodes": nodes + lower, "bars": bars + own})).open
    assert "nodes.1.area" in next(each for each in rulings if each.rule.id == "SF-2.155/bars").missing
