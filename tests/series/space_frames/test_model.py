"""Properties that any correct model has."""

import numpy as np
import pytest

from harness import changed, example, inferred
from normcheck import check, render

HALL = "space-frames-sports-hall.yaml"
LATTICES = ["square_on_square", "square_with_diagonals", "rotated", "triangular", "long_chord"]


def facts(design):
    return {name: found[0][1][0].value for name, found in inferred(design).facts.derived.items()}


def with_own_nodes(design):
    grid = facts(design)["grid"]
    nodes = [
        {"x": x, "y": y, "z": z, "support": "z" if held else None}
        for (x, y, z), held in zip(grid.nodes.tolist(), grid.fixed[:, 2], strict=True)
    ]
    bars = [{"start": start + 1, "end": end + 1} for start, end in grid.bars.tolist()]
    return changed(design, {"nodes": nodes, "bars": bars, "slab.span": 18})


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


def test_own_nodes_give_what_the_parameters_give():
    design = example(HALL, {"slab.plan": [30, 30], "slab.supports": {"columns": [18, 18]}})
    generated, own = facts(design), facts(with_own_nodes(design))
    assert own["envelope"].least == pytest.approx(generated["envelope"].least)
    for name in ("deflection", "overhang", "first_period"):
        assert own[name] == pytest.approx(generated[name])


def test_three_corners_are_a_mechanism_that_passes_nothing():
    design = with_own_nodes(example(HALL, {"slab.supports": "corners"}))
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
