"""The series' own tables, reproduced through the checker."""

from harness import inferred
from normcheck.rulebase.catalogue import rule_base

TF = 9.80665
BASE = rule_base("ke-01-56")
TABLES = BASE.tables


def as_the_series_assumes(height, span, spans, step, seismicity=8, region="I"):
    return {
        "series": "ke-01-56",
        "site": {"seismicity": seismicity, "wind_region": region},
        "building": {
            "height": height,
            "spans": [span] * spans,
            "rafter_step": step,
            "walls": "hung",
            "bridge_cranes": False,
        },
        "blocks": [{"length": 72, "braced_bays": {"edge": [3] if step == 12 else [6, 7], "middle": [3]}}],
        "loads": {
            "roof": f"{355 if span == 36 else 435} kgf/m2",
            "snow": "150 kgf/m2",
            "tracks": "30 kgf/m2",
            "walls": f"{260 if step == 12 else 225} kgf/m2",
        },
    }


def test_the_single_mass_model_reproduces_the_column_loads_at_the_12_m_step():
    misses, compared = set(), 0
    for building in dict.fromkeys(key[:3] for key in TABLES["column_load"].rows):
        outcomes = inferred(as_the_series_assumes(*building, step=12)).outcomes
        estimate = next(outcome for outcome in outcomes if outcome.rule.id == "KE-10a/estimate")
        for loads in estimate.governing.evaluation.named[estimate.rule.show[0]][0]:
            for row in ("edge", "middle")[: building[2]]:
                printed = TABLES["column_load"].row((*building, 12, row, loads.combination))
                top, along = (float(printed[field].printed) * TF for field in ("top", "along"))
                compared += 1
                if abs(getattr(loads, f"{row}_force") - top) > 0.02 * top:
                    misses.add(printed["top"])
                if abs(getattr(loads, f"{row}_load") - along) > 0.01 * TF:
                    misses.add(printed["along"])
    assert compared == 291
    assert misses == {
        cell for cell in TABLES["column_load"].cells() if cell.has_erratum and cell.key[3] == 12
    }
    assert len(misses) == 6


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
