"""What the first release offered still stands. `surface.json` is what surface.py printed at commit b9d31c5."""

import json
import re
import shutil
from pathlib import Path

import pytest

from harness import example
from normcheck import check
from normcheck.audit.cases import cases_of_pack
from normcheck.audit.coverage import run_case
from normcheck.errors import InputError
from normcheck.rulebase.catalogue import packs_in, rule_base, series_ids
from normcheck.rulebase.namesakes import first_names
from stored.surface import PARTS

FORMAT_1 = Path(__file__).parent / "format-1"
RELEASED = json.loads((FORMAT_1 / "surface.json").read_text(encoding="utf-8"))
CALCULATING = FORMAT_1 / "calculating-pack"
ON_REQUEST = re.compile(
    r"space-frames (fact |)(fixings|heat|service_alterations|heated_checks|fire_line_load)\b|.* table buckling_curve/0"
)
"""These come only with a pack that names them, as the calculating pack does."""


@pytest.mark.parametrize("part", PARTS)
def test_nothing_released_is_gone(part, monkeypatch):
    monkeypatch.chdir(Path(__file__).parents[2])
    assert RELEASED[part]
    assert [line for line in set(RELEASED[part]) - set(PARTS[part]()) if not ON_REQUEST.match(line)] == []


@pytest.mark.parametrize("series", ["ke-01-56", "iis20-1", "space-frames"])
def test_a_pack_gets_from_former_calculations_what_it_got_when_they_were_released(series):
    (pack,) = packs = packs_in([CALCULATING])
    base = rule_base(series, packs)
    runs = {case.written.name: run_case(base, case) for case in cases_of_pack(base, pack)}
    assert runs
    assert [(name, problem.en) for name, run in runs.items() for problem in run.problems] == []
    assert [each for run in runs.values() for each in run.disputed] == []


@pytest.mark.parametrize("series", [series for series in series_ids() if first_names(rule_base(series).home)])
def test_every_released_term_still_has_its_wording_in_a_pack(tmp_path, series):
    base = rule_base(series)
    first = first_names(base.home).names
    known = {*base.tables, *base.subjects, *base.topics, *base.producers, *base.series.design.model_fields}
    names = sorted(name for name in first if name.removeprefix("kb.") not in known)
    rules = "- provision: OF-1\n  show:\n" + "".join(f"    {name}: 1*m\n" for name in names)
    shown = rule_base(series, packs_in(pack_with(tmp_path, series, rules))).rules["OF-1"].show
    unworded = {each.term.name for each in shown if each.term.title.ru == each.term.name.replace("_", " ")}
    assert (len(shown), unworded) == (len(names), set())


def pack_with(tmp_path, series, rules, tables=""):
    pack = tmp_path / "pack"
    for folder in ("kb", "rules"):
        (pack / folder / series).mkdir(parents=True)
    shutil.copy(FORMAT_1 / "pack" / "kb" / "ke-01-56" / "clauses.yaml", pack / "kb" / series)
    (pack / "rules" / series / "own.yaml").write_text(rules, encoding="utf-8")
    if tables:
        (pack / "kb" / series / "own.yaml").write_text(tables, encoding="utf-8")
    return [pack]


def test_a_pack_keeps_its_own_meaning_for_names_that_the_series_has_since_gained(tmp_path):
    base = rule_base("ke-01-56")
    first = first_names(base.home).names
    table = next(name for name in base.tables if f"kb.{name}" not in first)
    fact = next(name for name in base.producers if name not in first)
    packs = pack_with(
        tmp_path,
        base.id,
        f"""
terms: {{{fact}: {{en: twice the height, ru: удвоенная высота}}}}
rules:
  - derive: {{{fact}: 2 * building.height}}
  - provision: OF-1
    require: {fact} <= kb.{table}
    remedy: {{en: "{fact} is {{{fact}}}.", ru: "Снизьте."}}
""",
        f"{table}: {{title: {{en: limit, ru: предел}}, place: п. 1, unit: m, value: 20}}",
    )
    design = example("ke-01-56-warehouse.yaml", {"building.height": 14.4})
    *others, own = check(design, packs=packs).findings
    assert (own.status, own.utilisation, own.remedy) == ("fail", 1.44, f"{fact} is 28.8 m.")
    assert others == check(design).findings


def test_a_former_fact_is_derived_only_for_a_pack_that_names_it_and_never_in_place_of_its_own(tmp_path):
    rules = """
- derive: {heat: 2 * slab.depth}
- provision: OF-1
  let: {constants: kb.buckling_curve}
  require: heat > 4*m and not fixings.has_butt_welds and constants["stocky"] == constants[2]
  remedy: {en: Mend it., ru: Исправьте.}
"""
    packs = pack_with(tmp_path, "space-frames", rules)
    added = (
        rule_base("space-frames", packs_in(packs)).producers.keys()
        - rule_base("space-frames").producers.keys()
    )
    assert added == {"heat", "fixings"}
    design = example("space-frames-sports-hall.yaml")
    *others, own = check(design, packs=packs).findings
    assert own.status == "pass"
    assert others == check(design).findings


@pytest.mark.parametrize(
    ("call", "advice"),
    [("sags_of(model)", "takes model, envelope"), ("design_sag_of(grid)", "design_sag_of\\(model\\)")],
)
def test_a_wrong_call_is_told_the_form_that_it_should_have(tmp_path, call, advice):
    packs = pack_with(tmp_path, "space-frames", f"- {{provision: OF-1, show: {{x: '{call}'}}}}")
    with pytest.raises(InputError, match=advice):
        rule_base("space-frames", packs_in(packs))


BY_TABLE = {
    "piles.capacity": {"source": "table", "shaft": "48 tf", "toe": "20 tf"},
    "site.toe_soil": "loam",
    "site.ice_content": 0.1,
}


@pytest.mark.parametrize(
    ("design", "changes", "rule", "name", "value"),
    [
        ("1.220.1-4m-clinic-faulty.yaml", {}, "PF-03a/cluster", "greatest_force", [496.21649, 500.076605]),
        ("1.220.1-4m-school.yaml", BY_TABLE, "PF-03e", "toe_by_soil", 20 * 9.80665),
        ("space-frames-sports-hall.yaml", {}, "SF-1.8", "depth", 2.12),
    ],
)
def test_a_value_that_was_renamed_is_still_found_by_its_released_name(design, changes, rule, name, value):
    finding = next(each for each in check(example(design, changes)).findings if each.rule == rule)
    assert finding.values[name].value == pytest.approx(value)
