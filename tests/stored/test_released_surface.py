"""What the first release offered still stands. `surface.json` is what surface.py printed at commit b9d31c5."""

import json
import shutil
from pathlib import Path

import pytest

from harness import example
from normcheck import check
from normcheck.rulebase.catalogue import rule_base
from normcheck.rulebase.namesakes import first_names
from stored.surface import PARTS

FORMAT_1 = Path(__file__).parent / "format-1"
RELEASED = json.loads((FORMAT_1 / "surface.json").read_text(encoding="utf-8"))
RESPELT = {"space-frames fact heated_checks[]", "space-frames fact fire_line_load[]"}
WITHDRAWN = {
    *(f"space-frames fact {fact}[]" for fact in ("fixings", "heat", "service_alterations")),
    "space-frames table buckling_curve/0",
}
"""docs/rules.md names these, with what took their place."""


@pytest.mark.parametrize("part", PARTS)
def test_nothing_released_is_gone(part, monkeypatch):
    monkeypatch.chdir(Path(__file__).parents[2])
    assert RELEASED[part]
    assert set(RELEASED[part]) - set(PARTS[part]()) - RESPELT - WITHDRAWN == set()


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


def test_a_pack_still_reads_a_fact_that_was_merged_into_another(tmp_path):
    rules = """
- provision: OF-1
  require: heated_checks.strength_factor == bar_checks.strength_factor and not given(fire_line_load)
  remedy: {en: Mend it., ru: Исправьте.}
"""
    report = check(example("space-frames-sports-hall.yaml"), packs=pack_with(tmp_path, "space-frames", rules))
    assert report.findings[-1].status == "pass"
