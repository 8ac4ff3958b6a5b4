"""The size of the sheets, and what their errata mend."""

from collections import Counter

from normcheck.knowledge.redundancy import Tables
from normcheck.rulebase.catalogue import rule_base
from normcheck.series.ke_01_56.redundancy import sheet_4_from_sheet_3

TABLES = rule_base("ke-01-56").tables


def test_the_sheets_are_whole():
    sizes = {
        "column_load": 582 * 2,
        "panel_seismic": 120,
        "panel_wind": 30,
        "foundation_seismic": 360,
        "foundation_wind": 180,
    }
    sizes |= {"brace_key": 80, "strut_key": 90, "strut_capacity": 14, "embed_key": 80}
    assert {name: len(list(TABLES[name].cells())) for name in sizes} == sizes
    assert len({mark for mark, _ in TABLES["brace_capacity"].rows}) == 45


def test_without_the_errata_sheet_4_does_not_follow_from_sheet_3():
    misses = Counter(
        force for force, _, holds in sheet_4_from_sheet_3(Tables(TABLES), as_printed=True) if not holds
    )
    assert misses == {"horizontal": 10, "vertical": 8}
