"""Raises each action in turn and notes which checks move. The table in the docs must be what is found."""

from functools import cache
from pathlib import Path

import numpy as np

from harness import changed, example, inferred
from normcheck.reports.compose import worded
from normcheck.reports.findings import FindingWriter
from normcheck.reports.presenter import presenter_for

PAGE = Path(__file__).parents[3] / "docs" / "series" / "space-frames-loads.md"
CHECKS = {
    "Bars": "SF-2.155/bars",
    "Slenderness": "SF-2.167/static",
    "Bolts": "SF-2.157",
    "Bent chords": "SF-2.164/static",
    "Deflection": "SF-2.170/span",
    "Supports": "SF-4.6/reactions",
    "Earthquake": "SF-5.2a",
    "Fire": "SF-5.49/axial",
    "Fans": "SF-5.31/strength",
    "Ties": "SF-4.24/tie",
}
STEPS = {"Steps": "SF-4.15/forces"}
TIE = {"start": [1.5, 4.5, 0], "end": [10.5, 4.5, 0], "kind": "bar", "anchors": "nuts", "area": "6 cm2"}
TIE |= {"modulus": "210 GPa", "resistance": "900 MPa", "force": "60 kN", "controlled_force": "80 kN"}
FAN = {"number": 8, "isolated": True, "frequency": "9 Hz", "force": "0.1 kN", "x": 6, "y": 6}
PRESSURE = {"normative": "400 Pa", "design": "500 Pa"}
START = {
    "slab.plan": [12, 12],
    "slab.roofing_on": "chords",
    "members.top.tube": "76x3 mm",
    "members.bottom.tube": "60x3 mm",
    "members.braces.tube": "60x3 mm",
    "fans": [FAN],
    "fire": {"yield_strength": "235 MPa"},
    "prestress": {"load_at_tensioning": "800 Pa", "ties": [TIE]},
}
ACTIONS = {
    "Permanent load": {"loads.permanent": {"normative": "1800 Pa", "design": "2000 Pa"}},
    "Bars' weight": {"loads.add_self_weight": True},
    "Long-term load": {"loads.long_term": PRESSURE},
    "Snow": {"loads.snow": {"normative": "1200 Pa", "design": "1700 Pa"}},
    "Drift": {"loads.drifts": [PRESSURE | {"area": [[0, 0], [7, 12]]}]},
    "Hanger": {"hangers": [{"x": 6, "y": 6, "chord": "top", "force": "10 kN"}]},
    "Nodal load": {
        "loads.nodal": [{"at": [6, 6, 2.12], "force": ["9 kN", "5 kN", "-9 kN"], "duration": "long_term"}]
    },
    "Wind": {"loads.wind": [{"pressure": PRESSURE, "force": ["20 kN", "0 kN"]}]},
    "Heat": {"loads.temperature": {"top": 40, "bottom": 0}},
    "Offset": {"prestress.offsets": [{"at": [6, 0, 2.12], "lowered": "3 mm"}]},
    "Prestress": {"prestress.ties.1.force": "150 kN", "prestress.ties.1.controlled_force": "170 kN"},
    "Eccentricity": {"eccentricities": {"top": "5 mm", "bottom": "10 mm", "braces": "0 mm"}},
    "Fan": {"fans.1.force": "0.5 kN"},
    "Springs": {"springs.vertical": "20000 kN/m"},
}


def results(design, checks):
    inference = inferred(design)
    writer = FindingWriter(presenter_for(inference.base, "en", "document"), inference.facts)
    found = [[worded(writer, o) for o in inference.outcomes if o.rule.id == rule] for rule in checks.values()]
    assert all(each.status in ("pass", "fail", "info") for some in found for each in some)
    return [np.hstack([value.value for each in some for value in each.values.values()]) for some in found]


def marks(before, after):
    return [
        "–" if old.shape == new.shape and np.allclose(old, new) else "●"
        for old, new in zip(before, after, strict=True)
    ]


def test_each_action_moves_the_checks_that_the_docs_say():
    start = example("space-frames-sports-hall.yaml", START)
    before = results(start, CHECKS)

    # The steps add a little to every other check, so they get a slab of their own, with only the topic in hand.
    @cache
    def stepped(topics):
        left_out = sorted({"fire", "fans", "prestress"} - topics)
        design = changed(start, {"large_displacements": True, "site.seismicity": 6}, left_out)
        return design, results(design, STEPS)

    lines = [f"| Action | {' | '.join(CHECKS | STEPS)} |", "|---" * (len(CHECKS | STEPS) + 1) + "|"]
    for action, changes in ACTIONS.items():
        plain, in_steps = stepped(frozenset(key.split(".")[0] for key in changes) & {"fans", "prestress"})
        moved = marks(before, results(changed(start, changes), CHECKS))
        moved += marks(in_steps, results(changed(plain, changes), STEPS))
        lines.append(f"| {action} | {' | '.join(moved)} |")
    table = "\n".join(lines)
    assert table in PAGE.read_text(encoding="utf-8"), table
