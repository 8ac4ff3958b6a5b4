"""The series' keys against its own loads."""

from harness import inferred
from normcheck.rulebase.catalogue import rule_base
from series.ke_01_56.printed import as_the_series_assumes

BASE = rule_base("ke-01-56")
TABLES = BASE.tables


def keyed_design(height, span, step, seismicity, region):
    rows = {}
    for row in ("edge", "middle"):
        braces = {
            tier: TABLES["brace_key"].cell(seismicity, height, step, row, tier, field="mark")
            for tier in ("upper", "lower")
        }
        strut = TABLES["strut_key"].cell(seismicity, height, step, span, row)
        rows[row] = {f"{tier}_brace": cell.value for tier, cell in braces.items()} | {
            "strut": strut and strut.value
        }
    return as_the_series_assumes(height, span, 2, step, seismicity, region) | {
        "rows": rows,
        "details": {"force_share": 0.5},
    }


def test_some_keyed_braces_and_struts_do_not_carry_their_loads():
    counts, overloads = {"KE-S5a": 0, "KE-S5b": 0}, set()
    for height, span, row, seismicity, step in TABLES["panel_seismic"].rows:
        for region in ("I", "II", "III", "IV") if row == "edge" else ():
            design = keyed_design(height, span, step, seismicity, region)
            for outcome in inferred(design).outcomes:
                if outcome.rule.id in ("KE-6a", "KE-6e"):
                    assert outcome.status in ("pass", "not_applicable")
                if outcome.rule.id in counts and outcome.status != "not_applicable":
                    counts[outcome.rule.id] += 1
                    keys = outcome.subject.keys
                    mark = design["rows"][keys["row"]][
                        ("strut", "upper_brace", "lower_brace")[keys.get("tier", 0)]
                    ]
                    if outcome.status != "pass":
                        excess = round(100 * outcome.governing.utilisation - 100, 1)
                        overloads.add(
                            (
                                outcome.status,
                                seismicity,
                                height,
                                span,
                                step,
                                keys["row"],
                                str(mark),
                                region,
                                excess,
                            )
                        )
    assert counts == {"KE-S5a": 960, "KE-S5b": 360}
    assert overloads == {
        ("fail", 7, 12.6, 30, 6, "middle", "С42С", "II", 0.1),
        ("fail", 7, 12.6, 30, 6, "middle", "С42С", "III", 4.8),
        ("fail", 7, 12.6, 30, 6, "middle", "С42С", "IV", 9.5),
        ("fail", 7, 18.0, 36, 12, "edge", "С45С", "IV", 3.7),
        ("fail", 8, 10.8, 30, 6, "middle", "С65", "III", 2.2),
        ("fail", 8, 10.8, 30, 6, "middle", "С65", "IV", 5.0),
        ("fail", 8, 12.6, 30, 6, "edge", "С69", "IV", 0.5),
        ("fail", 8, 14.4, 36, 12, "edge", "С53", "IV", 0.9),
        ("fail", 8, 14.4, 36, 12, "middle", "С61", "IV", 1.5),
        ("fail", 8, 18.0, 36, 6, "middle", "С67", "IV", 1.6),
        ("fail", 8, 18.0, 36, 6, "middle", "С55", "IV", 0.2),
        ("fail", 8, 12.6, 18, 12, "middle", "С76", "IV", 0.6),
        ("fail", 8, 12.6, 30, 12, "middle", "С77", "IV", 0.3),
    }
