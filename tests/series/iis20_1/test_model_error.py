"""The errors that kb/iis20-1/fitted.yaml declares are those measured on every settled cell of table 13."""

import math
from collections import defaultdict
from functools import cache
from itertools import product

import pytest

from harness import example, inferred
from normcheck.rulebase.catalogue import rule_base

KB = rule_base("iis20-1").tables
KGF_M2 = 9.80665 / 1000
ACROSS, ALONG = "foundation_transverse", "foundation_longitudinal"


def printed(table, scheme, load, footing, combination, force):
    cell = KB[table].cell(scheme, load * KGF_M2, footing, combination, field=force)
    return cell.value if cell and len(cell.candidates) == 1 else None


def frame_shear(scheme, load, combination, spans):
    """The seismic part of Qx is the first row less the second. A frame has two edge columns."""
    rows = [
        [printed(table, scheme, load, footing, combination, "Qx") for table in (ACROSS, ALONG)]
        for footing in ("edge", "middle")
    ]
    if None in rows[0] + rows[1]:
        return None
    edge, middle = (first - second for first, second in rows)
    return 2 * edge + (spans - 1) * middle


def modelled(spans, storeys, load, degree):
    """Each derived fact for its first subject, which has all floors loaded."""
    changes = {"building.spans": [6] * spans, "building.storeys": storeys, "site.seismicity": degree}
    design = example("iis20-1-works.yaml", changes | {"loads.floor": f"{load} kgf/m2"})
    derived = inferred(design).facts.derived
    return lambda name: derived[name][0][1][0].value


@cache
def ratios():
    """The album's figure over ours, under the name of each error that it counts towards."""
    found = defaultdict(list)
    frames = [(cell.key, cell.value) for cell in KB["foundation_scheme"].cells() if cell.candidates]
    for ((family, count, first, upper), scheme), load, degree in product(
        frames, range(1000, 2501, 500), (7, 8, 9)
    ):
        combination, spans = f"seismic_{degree}", 2 if family == "two" else 3
        along = printed(ALONG, scheme, load, "edge", combination, "Qy")
        if along is None:
            continue
        fact = modelled(spans, [first] + [upper] * (count - 1), load, degree)
        found["along_error"].append(along / fact("column_shear"))
        if upper >= KB["tall_storey"].cell().value:
            found["tall_along_error"].append(along / fact("column_shear"))
        if across := frame_shear(scheme, load, combination, spans):
            found["across_error"].append(across / fact("response_across").storey_shears[0])
        normative_wind = sum(fact("wall_winds")) / 1.2 / KB["wind_frames"].cell().value
        found["wind_error"].append(printed(ALONG, scheme, load, "edge", "basic", "Qy") / normative_wind)
    return found


def rounded_outwards(measured):
    return math.floor(100 * min(measured)) / 100, math.ceil(100 * max(measured)) / 100


@pytest.mark.parametrize("error", ["along_error", "tall_along_error", "across_error", "wind_error"])
def test_the_declared_error_is_the_measured_one(error):
    assert KB[error].cell().candidates[1:] == pytest.approx(rounded_outwards(ratios()[error]))


def test_the_least_share_of_our_sway_is_the_low_end_of_its_error():
    assert KB["least_sway_share"].cell().value == pytest.approx(rounded_outwards(ratios()["along_error"])[0])


def test_no_other_model_declares_an_error_unmeasured():
    declared = {name for name, table in KB.items() if any(cell.is_model_error for cell in table.cells())}
    assert declared == set(ratios())
