"""A key quotes the report's remedy, and no remedy may spread a wrong input to a right one."""

import pytest

import normcheck
from harness import example

COLUMNS, ROOF, FRAMES = "ke-01-56-warehouse.yaml", "1.460.3-15-shop.yaml", "iis20-1-works.yaml"
WRONG_KEY = {"rows.edge.key_wind_region": "I", "rows.edge.key_mark": "КДБ16"}
SLABS = "1.460.3-15-printed-slabs.yaml"
TWO_POSTS = {"rows.middle.post": "СК-10", "rows.middle.end_post": "СК-8", "rows.middle.posts": 8}
NO_SUCH_COLUMN = {"rows.edge.column": "КДБ997"}
AGGRESSIVE = {"building.aggression": "medium"}


# By the keys, the warehouse's edge row has struts С76 and columns КДБ6; the end frames of the works have Б2-19 there.
@pytest.mark.parametrize(
    ("design", "changes", "rule", "wanted", "unwanted"),
    [
        (COLUMNS, {"rows.edge.strut": "С74"}, "KE-S5c", "С76к", "С74"),
        (COLUMNS, {"rows.edge.strut": "С99"}, "KE-S5c", "С76к", "С99"),
        (COLUMNS, {"rows.edge.end_strut": "С74к"}, "KE-S5c", "Mark the end struts С76к", "first"),
        (COLUMNS, {"rows.edge.column": "КДБ18"}, "KE-5/braced", "КДБ6-С8", "КДБ18"),
        (COLUMNS, {"rows.edge.column": "КДБ18-С8"}, "KE-5/ordinary", "without an index", "КДБ18"),
        (COLUMNS, WRONG_KEY, "KE-3b", "region III", "КДБ"),
        (COLUMNS, WRONG_KEY | {"site.seismicity": 7}, "KE-3/mark", "region III", "КДБ"),
        (COLUMNS, {"rows.edge.key_mark": "КДБ997"}, "KE-3b", "Look the row's column up again", "997"),
        (COLUMNS, {"rows.edge.key_mark": "КДБ997", "site.seismicity": 7}, "KE-3/mark", "up again", "997"),
        (COLUMNS, NO_SUCH_COLUMN | {"rows.edge.key_mark": "КДБ997"}, "KE-5/braced", "up again", "997"),
        (COLUMNS, NO_SUCH_COLUMN | {"rows.edge.key_mark": None}, "KE-5/braced", "clause 3 requires", "997"),
        (FRAMES, AGGRESSIVE | {"slabs.marks.floor.main": "П997-4"}, "MF-14b/slabs", "Add /А", "997"),
        (FRAMES, AGGRESSIVE | {"marks.end.columns.1.edge": "К997-6"}, "MF-14b/frames", "Add /А", "997"),
        (SLABS, TWO_POSTS, "RF-S76b/count", "Settle on one first", "This mark"),
        (ROOF, {"blocks.1.top_bracing_bays": [2]}, "RF-3.4.4a", "Place the diaphragms", "bay 2"),
        (
            ROOF,
            {"blocks.1.vertical_brace_bays": [2], "blocks.1.column_brace_bays": [1]},
            "RF-3.4.4c/bays",
            "vertical braces right first",
            "2",
        ),
        (FRAMES, {"marks.end.beams.first_floor.middle": "Б3-9"}, "MF-4b", "the sheet gives", "with Б3-12"),
    ],
)
def test_a_remedy_does_not_build_on_a_wrong_input(design, changes, rule, wanted, unwanted):
    failures = normcheck.check(example(design, changes), lang="en").having("fail")
    remedy = " ".join(finding.remedy for finding in failures if finding.rule == rule)
    assert (wanted in remedy, unwanted in remedy) == (True, False), remedy
