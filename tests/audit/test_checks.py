"""Each check of the audit passes a sound series, and fails the same series once it is spoilt."""

import json
import shutil
from dataclasses import replace

import pytest
from typer.testing import CliRunner

from harness import cases_of
from normcheck.audit import coverage, keys, redundancy, report, structure
from normcheck.audit.cases import Case, CaseFile, CaseFormat, load_cases
from normcheck.audit.languages import languages
from normcheck.cli.app import app
from normcheck.errors import ProductFault
from normcheck.folders import data_folder
from normcheck.knowledge import redundancy as declared
from normcheck.rulebase.catalogue import code_of, rule_base, series_ids
from normcheck.rulebase.loader import load_rule_base
from normcheck.text import Text

SERIES = "ke-01-56"
BASE = rule_base(SERIES)


def places(tally):
    return [place for place, _ in tally.defects]


def with_clause(**changes):
    return replace(BASE, clauses={**BASE.clauses, "KE-4": BASE.clauses["KE-4"].model_copy(update=changes)})


def with_table(name, **changes):
    return replace(BASE, tables={**BASE.tables, name: replace(BASE.tables[name], **changes)})


def with_rules(tmp_path, text):
    shutil.copytree(data_folder("rules") / SERIES, tmp_path / "rules")
    (tmp_path / "rules" / "extra.yaml").write_text(text, encoding="utf-8")
    return load_rule_base(code_of(SERIES), data_folder("kb") / SERIES, tmp_path / "rules")


def case(unreachable=None, **written):
    file = CaseFile(design="ke-01-56-warehouse.yaml", cases=[], unreachable=unreachable or {})
    return Case("a case", file, CaseFormat(name="a case", **written))


@pytest.mark.parametrize("series", series_ids())
def test_every_series_passes_the_checks_that_need_no_case(series):
    for tally in report.without_cases(rule_base(series)).values():
        assert tally.examined
        assert [f"{place}: {why.en}" for place, why in tally.defects] == []


def test_a_provision_without_a_rule_or_a_citation():
    unserved = replace(BASE, rules={name: r for name, r in BASE.rules.items() if r.provision != "KE-4"})
    assert places(structure.provisions(unserved)) == ["KE-4"]
    assert places(structure.provisions(with_clause(place=" "))) == ["KE-4"]


@pytest.mark.parametrize(
    "title",
    [
        Text("Length", "Length"),
        Text("Длина", "Длина"),
        Text("Length", "Dlina"),
        Text("Length", ""),
        Text("Длина", "Length"),
    ],
)
def test_a_text_that_is_not_in_two_languages(title):
    assert places(languages(with_clause(title=title))) == ["KE-4"]


def test_a_citation_that_is_only_in_russian():
    assert places(languages(with_clause(place="чертёж 4"))) == ["KE-4"]


def test_an_input_that_no_rule_reads():
    rules = {name: r for name, r in BASE.rules.items() if "details.force_share" not in r.uses.inputs}
    graph = type("NoSources", (), {"sources": lambda *_: []})()
    assert "details.force_share" in places(structure.usage(replace(BASE, rules=rules, graph=graph)))


def test_a_table_that_no_rule_reads():
    spare = replace(BASE, tables={**BASE.tables, "spare": BASE.tables["longest_block"]})
    assert places(structure.usage(spare)) == ["kb.spare"]


@pytest.mark.parametrize(
    "written",
    [
        {"expect": {"KE-4": "fail"}},
        {"expect": {"KE-4@blocks.9": "pass"}},
        {"verdict": "fail"},
        {"values": {"KE-4": {"limit": "72.1 m"}}},
        {"values": {"KE-4": {"limit": "72 kN"}}},
        {"expect": {"KE-4": "pass"}, "mentions": {"KE-4": ["no such words"]}},
        {"expect": {"KE-4@blocks.1": "pass"}, "on_limit": ["KE-4@blocks.1"], "set": {"blocks.1.length": 60}},
        {"refused": "anything"},
        {"expect": {"KE-4": "pass"}, "set": {"no_such_key": 1}},
    ],
    ids=str,
)
def test_a_case_that_does_not_hold(written):
    assert places(coverage.cases_hold([coverage.run_case(BASE, case(**written))])) == ["a case"]


def test_a_case_that_asserts_nothing_is_refused_with_its_line(tmp_path):
    (tmp_path / "cases").mkdir()
    (tmp_path / "cases" / "idle.yaml").write_text(
        "design: x.yaml\ncases:\n  - name: idle\n", encoding="utf-8"
    )
    with pytest.raises(ProductFault, match=r"idle\.yaml:3.*asserts nothing"):
        load_cases(BASE, tmp_path)


def test_a_rule_without_its_breach_and_a_needless_excuse():
    def lacking(**more):
        run = coverage.run_case(BASE, case(expect={"KE-4": "pass"}, on_limit=["KE-4"], **more))
        assert run.problems == []
        return [
            place for place in places(coverage.rules_are_tested(BASE, [run])) if place.startswith("KE-4 ")
        ]

    assert lacking() == ["KE-4 fail"]
    assert lacking(unreachable={"KE-4 fail": "why"}) == []
    assert lacking(unreachable={"KE-4 fail": "why", "KE-4 pass": "why"}) == ["KE-4 pass"]


def test_a_rule_that_can_never_fire(tmp_path):
    base = with_rules(
        tmp_path,
        "- {provision: KE-4, name: never, when: site.seismicity > 8 and site.seismicity < 7, manual: true}\n"
        "- {provision: KE-4, name: always, manual: true}\n",
    )
    dead = places(coverage.rules_can_fire(base, [coverage.run_case(base, case(expect={"KE-4": "manual"}))]))
    assert "KE-4/never" in dead
    assert "KE-4/always" not in dead


def test_a_missing_key_and_a_stale_record():
    gaps = keys.load_gaps(BASE.home)
    for name in ("wall_weight", "panel_wind"):
        spoilt = with_table(name, rows=dict(list(BASE.tables[name].rows.items())[1:]))
        assert places(keys.keys_are_whole(spoilt, gaps)) == [f"kb.{name}"]
    assert places(keys.keys_are_whole(BASE, gaps | {"gone": keys.Gap(absent=1, why="why")})) == ["kb.gone"]


def test_a_key_without_a_heading_and_a_word_without_wording():
    first, *rest = BASE.tables["panel_wind"].keys
    nameless = with_table("panel_wind", keys=(replace(first, name="nameless"), *rest))
    assert places(keys.keys_are_worded(nameless)) == ["kb.panel_wind"]
    wordless = replace(BASE, words={word: text for word, text in BASE.words.items() if word != "edge"})
    assert "kb.panel_wind" in places(keys.keys_are_worded(wordless))


@pytest.mark.parametrize("series", series_ids())
def test_every_redundancy_check_can_fail(series):
    base = rule_base(series)
    for check in redundancy.checks_of(base):
        tables = declared.Tables(base.tables)
        redundancy.run_check(check, tables)
        spoilt = ({**base.tables, name: mistyped(base.tables[name])} for name in sorted(tables.read))
        assert any(redundancy.run_check(check, declared.Tables(each)).defects for each in spoilt), (
            check.title.en
        )


def mistyped(table):
    """A row short, with every third row's figures tripled and its marks taken from the far end."""
    rows = list(table.rows.items())

    def slip(cell):
        far = rows[-1][1].get(cell.field, cell).candidates
        return replace(
            cell, candidates=tuple(3 * c for c in cell.candidates if isinstance(c, float | int)) or far
        )

    slipped = [
        (key, {f: slip(c) for f, c in row.items()} if at % 3 == 1 else row)
        for at, (key, row) in enumerate(rows)
    ]
    return replace(table, rows=dict(slipped[1:]))


def test_a_redundancy_check_that_compares_nothing_is_a_defect():
    idle = declared.redundancy("idle", "пустая")(lambda _: iter(()))
    assert redundancy.tables_agree(BASE, [idle]).defects


def audited(monkeypatch, cases, *options):
    monkeypatch.setattr(report, "load_cases", lambda _: cases)
    return CliRunner().invoke(app, ["audit", SERIES, *options])


def test_the_command_exits_with_0_only_when_all_is_checked_and_clean(monkeypatch):
    done = audited(monkeypatch, cases_of(SERIES), "--format", "json")
    assert (done.exit_code, json.loads(done.stdout)["status"]) == (0, "passed")

    done = audited(monkeypatch, [case(expect={"KE-4": "fail"})], "--lang", "ru")
    assert done.exit_code == 1
    assert "ожидалось fail" in done.stdout

    done = audited(monkeypatch, [], "--format", "json")
    checks = json.loads(done.stdout)["documents"][0]["checks"]
    assert done.exit_code == 3
    assert [c["name"] for c in checks if c["status"] == "not_checked"] == [
        "cases",
        "evaluators",
        "coverage",
        "firing",
    ]


def test_an_unknown_series_is_bad_input():
    assert CliRunner().invoke(app, ["audit", "no-such-series"]).exit_code == 2
