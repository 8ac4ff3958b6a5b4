"""A seeded sample of `make probe`."""

import pytest
from tools.probe import end_of, probe

from harness import example
from normcheck.rulebase.catalogue import rule_base, series_ids


@pytest.mark.parametrize("series", [series for series in series_ids() if rule_base(series).claims])
def test_a_failing_design_is_not_talked_into_a_pass(series):
    found = probe(series, most_moves=10, most_designs=6)
    assert found.ends.total() > found.ends["refused"]
    assert found.escapes == []


def test_the_probe_sees_a_pass_that_nothing_accounts_for():
    too_long = example("ke-01-56-warehouse.yaml", {"blocks.1.length": 96})
    assert end_of(too_long, {}) == "still failing"
    assert (
        end_of(too_long, {"blocks.1.length": example("ke-01-56-warehouse.yaml")["blocks"][0]["length"]})
        == "escaped"
    )
