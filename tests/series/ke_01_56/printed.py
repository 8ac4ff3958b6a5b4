"""Our side of printed-results.yaml, where one finding does not give it."""

from functools import cache

from tools.evidence.runs import Run

from normcheck.quantities.known_units import GRAVITY
from normcheck.rulebase.catalogue import rule_base

TABLE = rule_base("ke-01-56").tables["column_load"]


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


@cache
def column_loads():
    """Each printed cell of the 12 m step, with our figure in tf."""
    ours = {}
    for building in dict.fromkeys(key[:3] for key in TABLE.rows):
        outcomes = Run(as_the_series_assumes(*building, step=12)).inference.outcomes
        estimate = next(outcome for outcome in outcomes if outcome.rule.id == "KE-10a/estimate")
        for loads in estimate.governing.evaluation.named[estimate.rule.show[0]][0]:
            for row in ("edge", "middle")[: building[2]]:
                printed = TABLE.row((*building, 12, row, loads.combination))
                ours[printed["top"]] = getattr(loads, f"{row}_force") / GRAVITY
                ours[printed["along"]] = getattr(loads, f"{row}_load") / GRAVITY
    return ours


def top_forces(_run):
    return {cell: ours for cell, ours in column_loads().items() if cell.field == "top"}


def line_loads(_run):
    return {cell: ours for cell, ours in column_loads().items() if cell.field == "along"}
