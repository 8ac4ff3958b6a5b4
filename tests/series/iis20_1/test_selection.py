"""What `select` fills in draws no objection from the bounds that go beyond the album."""

import normcheck
from harness import example


def test_selected_footing_forces_meet_our_own_bounds():
    changes = {
        "building.spans": [6, 6],
        "building.storeys": [3.6, 3.6, 3.6],
        "site.wind_region": "IV",
        "loads.floor": "1100 kgf/m2",
        "blocks": [{"length": 6}],
        "foundations": {"ordinary": {}},
    }
    result = normcheck.select(example("iis20-1-works.yaml", changes, ["joint", "equipment"]))
    for rule in ("MF-Aa/used", "MF-Aa/least-used", "MF-Aa/least-claim", "MF-Ab/short-claim"):
        statuses = {finding.status for finding in result.report.findings if finding.rule == rule}
        assert statuses - {"not_applicable"} == {"pass"}, rule
    # Table 13 at 1500 gives 183 tf, of which 0.4 × 36 × 2 = 28.8 tf is not there.
    assert result.design["foundations"]["ordinary"]["middle"]["wind"]["least_axial"] == "177.33 tf"
