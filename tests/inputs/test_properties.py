"""What holds for any input, of any series."""

import io
import json
import random
import zipfile
from contextlib import suppress
from functools import cache

import ezdxf
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from case_runs import beside_the_cases, is_declared, statuses, statuses_of_case
from harness import cases_of, changed, example, inferred
from normcheck import InputError, render
from normcheck.api import Checker
from normcheck.audit.second_opinion import second_opinion
from normcheck.facts.kinds import Measure
from normcheck.files.parsed import dotted
from normcheck.folders import example_file
from normcheck.loading.design import load_bytes, load_file
from normcheck.loading.form_writer import starting_workbook
from normcheck.loading.slots import slots_of
from normcheck.rulebase.catalogue import document, rule_base, series_ids

every_series = pytest.mark.parametrize("series", [beside_the_cases(series) for series in series_ids()])
seeded = settings(derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck))
IDENTITY = {"format", "series", "name", "stages"}
ODD_TEXTS = [
    "0",
    "-1",
    "1e15",
    "1e-15",
    "1e999",
    "9999",
    "0 kPa",
    "1e9 tf",
    "1e-9 mm",
    "нет",
    "a.csv",
    "\ud800",
    "{0}",
]
ANYTHING = st.recursive(
    st.sampled_from(ODD_TEXTS)
    | st.none()
    | st.booleans()
    | st.integers()
    | st.floats()
    | st.text(max_size=6),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["x", "file", "Length", ""]), inner)
    ),
    max_leaves=4,
)
# Each unit with another of its kind, and how many of those make one; by definition, not from the product.
OTHER_UNITS = {
    "m": ("мм", 1000), "mm": ("m", 0.001), "cm": ("mm", 10), "m2": ("см²", 1e4), "cm2": ("mm2", 100),
    "tf": ("кН", 9.80665), "kgf": ("N", 9.80665), "kN": ("тс", 1 / 9.80665), "t": ("кг", 1000),
    "tf/m": ("kN/m", 9.80665), "tf*m": ("кН·м", 9.80665), "kgf/m2": ("кПа", 0.00980665),
    "tf/m2": ("MPa", 0.00980665), "Pa": ("kgf/m2", 1 / 9.80665), "kPa": ("тс/м2", 1 / 9.80665),
    "MPa": ("кгс/см2", 100 / 9.80665), "GPa": ("MPa", 1000),
}  # fmt: skip


def places(value, path=()):
    children = (
        value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    )
    for key, child in children:
        yield dotted((*path, key))
        yield from places(child, (*path, key))


def some_cases(series, count, breaches_only=False):
    cases = [case for case in cases_of(series) if not case.written.refused]
    if breaches_only:
        cases = [case for case in cases if "fail" in case.written.expect.values()]
    return random.Random(series).sample(cases, min(count, len(cases)))


def ends_cleanly(load):
    try:
        submission = load()
    except InputError as error:
        assert error.describe("ru") and error.describe("en").replace("\n", "").isprintable()
    else:
        assert render(Checker().report(submission), "text").encode()


def damaged(content, chance):
    for _ in range(chance.choice((1, 1, 3))):
        start, other = chance.randrange(len(content)), chance.randrange(len(content))
        patch = chance.choice(
            (b"", chance.randbytes(1), content[other : other + 9], b"9e99", b"-", b"\n", b'"', b"[")
        )
        content = content[:start] + patch + content[start + chance.choice((0, 1, 8)) :]
    return content


@every_series
@settings(seeded, max_examples=60)
@given(data=st.data())
def test_no_value_anywhere_ends_in_a_traceback(series, data):
    whole = example(document(series).example)
    keys = [*places(whole), *slots_of(rule_base(series).series.design)]
    design = changed(whole, {data.draw(st.sampled_from(keys)): data.draw(ANYTHING)})
    ends_cleanly(lambda: load_bytes(json.dumps(design).encode(), "d.json"))


@seeded
@given(st.binary(max_size=60), st.sampled_from([b"", b"PK\x03\x04", b"series: ke-01-56\n", b"key,value\n"]))
def test_no_bytes_end_in_a_traceback(content, start):
    for name in ("d.yaml", "d.json", "d.toml", "d.csv", "d.xlsx"):
        ends_cleanly(lambda name=name: load_bytes(start + content, name))


@cache
def workbook_parts(series):
    with zipfile.ZipFile(io.BytesIO(starting_workbook(rule_base(series), "ru", filled=True))) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


@every_series
def test_no_damage_to_a_design_ends_in_a_traceback(series):
    chance, text = random.Random(series), (example_file(document(series).example)).read_bytes()
    for _ in range(30):
        ends_cleanly(lambda: load_bytes(damaged(text, chance), "d.yaml"))
    for _ in range(8):
        parts, stream = workbook_parts(series), io.BytesIO()
        chosen = chance.choice(
            [name for name in parts if "sheet1" in name or "Strings" in name or "styles" in name]
        )
        with zipfile.ZipFile(stream, "w") as archive:
            for name, content in parts.items():
                archive.writestr(name, damaged(content, chance) if name == chosen else content)
        ends_cleanly(lambda stream=stream: load_bytes(stream.getvalue(), "d.xlsx"))


def test_no_damage_to_a_table_or_drawing_ends_in_a_traceback(tmp_path):
    drawing, text = ezdxf.new(), io.StringIO()
    for end in ((3, 0, 0), (0, 3, 0), (1, 1, 2)):
        drawing.modelspace().add_line((0, 0, 0), end)
    drawing.write(text)
    entities = text.getvalue()[text.getvalue().index("ENTITIES") :].partition("ENDSEC")[0]
    samples = {
        "bars: {file: a.dxf, units: m}": ("a.dxf", f"0\nSECTION\n2\n{entities}ENDSEC\n0\nEOF\n"),
        "nodes: a.csv\nbars: [{start: 7, end: 2}]": (
            "a.csv",
            "№;x, м;y, м;z, м\n7;0;0;0\n2;3;0;0\n3;0;3;0\n4;1;1;1,5",
        ),
    }
    chance = random.Random(0)
    for keys, (name, content) in samples.items():
        (tmp_path / "d.yaml").write_text(f"series: space-frames\n{keys}")
        (tmp_path / name).write_bytes(content.encode())
        assert len(load_file(tmp_path / "d.yaml").design.nodes) == 4
        for _ in range(60):
            (tmp_path / name).write_bytes(damaged(content.encode(), chance))
            ends_cleanly(lambda: load_file(tmp_path / "d.yaml"))


def in_other_units(value, slot):
    if isinstance(value, list):
        return [in_other_units(item, slot) for item in value]
    if isinstance(value, dict):
        return {key: in_other_units(item, slots_of(slot.section)[key]) for key, item in value.items()}
    if not isinstance(slot.kind, Measure) or value is None:
        return value
    number, _, unit = str(value).partition(" ")
    other, factor = OTHER_UNITS.get(unit or slot.kind.unit, (None, None))
    return f"{float(number.replace(',', '.')) * factor!r} {other}" if other else value


@every_series
def test_a_change_of_units_changes_no_status(series):
    """Every case that stands exactly on a limit is taken, as rounding would show there."""
    slots = slots_of(rule_base(series).series.design)
    whole, sampled = example(document(series).example), some_cases(series, 15)
    checked = [
        (case.design, statuses_of_case(series, number))
        for number, case in enumerate(cases_of(series))
        if case.written.on_limit or case in sampled
    ]
    for design, before in [(whole, statuses(inferred(whole))), *checked]:
        converted = {key: in_other_units(value, slots[key]) for key, value in design.items()}
        assert converted != design
        assert statuses(inferred(converted)) == before


@pytest.mark.parametrize("series", [beside_the_cases(s) for s in series_ids() if s != "space-frames"])
def test_an_incomplete_design_is_decided_alike_with_and_without_a_trace(series):
    chance, compared = random.Random(series), 0
    cases = some_cases(series, 12, breaches_only=True)
    for case in cases:
        keys = [key for key in places(case.design) if key.count(".") == 1 and not key[-1].isdigit()]
        with suppress(InputError):
            design = changed(case.design, unset=chance.sample(keys, min(3, len(keys))))
            assert second_opinion(inferred(design)) == [], case.id
            compared += 1
    assert compared >= len(cases) / 2 > 0


@every_series
def test_removing_any_input_never_turns_a_failure_into_a_pass(series):
    """Any key or section of a failing design, not only the one at fault. What the report declares is excepted."""
    chance = random.Random(series)
    for case in some_cases(series, 8, breaches_only=True):
        keys = [
            key for key in places(case.design) if key not in IDENTITY and not key.split(".")[-1].isdigit()
        ]
        set_here = tuple(key.split(".")[0] for key in case.written.set)
        near = [key for key in keys if key.startswith(set_here)]
        for key in dict.fromkeys(chance.sample(keys, 4) + chance.sample(near, min(8, len(near)))):
            try:
                if inferred(design := changed(case.design, unset=[key])).verdict != "pass":
                    continue
            except InputError:
                continue
            assert is_declared(case, design) or key in case.written.optional, f"{case.id}: without {key}"
