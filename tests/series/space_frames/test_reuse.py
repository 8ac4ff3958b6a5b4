"""What is kept from one design for the next must never stand in for another slab's."""

import pytest

from harness import example, inferred
from normcheck.series.space_frames import reuse

HALL = "space-frames-sports-hall.yaml"
SMALL = {"slab.plan": [12, 12]}


def results(changes):
    found = inferred(example(HALL, SMALL | changes))
    quake, envelope = (found.facts.derived[name].of({})[0].value for name in ("quake", "envelope"))
    return [each.upper.tolist() for each in (quake.vertical, envelope)]


@pytest.mark.parametrize(
    "changes",
    [
        {"slab.depth": 2.121},
        {"slab.immovable_supports": True},
        {"members.top.tube": "127x5 mm"},
        {"steel.modulus": "206 GPa"},
        {"hangers": [{"x": 4.5, "y": 4.5, "chord": "bottom", "force": "20 kN"}]},
    ],
    ids=lambda changes: next(iter(changes)),
)
def test_a_variant_gives_after_its_original_what_it_gives_alone(changes, monkeypatch):
    original, after_it = results({}), results(changes)
    monkeypatch.setattr(reuse, "_MOST_BARS", 0)
    assert after_it == results(changes) != original


def test_only_a_few_results_are_kept_and_none_for_a_large_slab():
    first = reuse.reused(object, "first", 100)
    assert reuse.reused(object, "first", 100) is first
    assert reuse.reused(object, "large", 20_000) is not reuse.reused(object, "large", 20_000)
    for other in range(reuse._MOST_RESULTS):
        reuse.reused(object, other, 100)
    assert reuse.reused(object, "first", 100) is not first
