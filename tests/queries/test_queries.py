import json

import pytest
from typer.testing import CliRunner

from harness import example
from normcheck import InputError, check, clauses, diff, explain, render, table
from normcheck.api import Checker
from normcheck.cli.app import app
from normcheck.folders import example_file
from normcheck.queries.explain import explained_rule, explanation
from normcheck.reports.presenter import presenter_for
from normcheck.rulebase.catalogue import document, rule_base, series_ids

WAREHOUSE = "ke-01-56-warehouse.yaml"
FAULTY = example_file("ke-01-56-workshop-faulty.yaml")


def run(*arguments):
    return CliRunner().invoke(app, [*map(str, arguments), "--lang", "en"], catch_exceptions=False)


def test_a_provision_is_explained_with_its_rule_and_erratum():
    answer = explain("ке-4")
    assert (answer.provision, answer.rules[0].requirement) == (
        "KE-4",
        "L ≤ L_max (72 m)",
    )
    (erratum,) = answer.tables[0].errata
    assert (erratum.printed, erratum.used) == ("12", "72 m")
    assert [each.key for each in answer.inputs] == ["blocks.length"]


def test_with_a_design_the_chain_runs_from_inputs_to_the_verdict():
    answer = explain("KE-S5a", FAULTY)
    assert ("site.wind_region", "IV") in [(each.key, each.value) for each in answer.inputs]
    links = {(link.fact, link.subject): link for link in answer.chain}
    assert links["panel_load", "middle row"].result == "S + k_w·W = 58 tf + 2.04·6.9 tf = 72.08 tf"
    assert links["span", ""].calculations == ["equal_span"]
    assert [finding.status for finding in answer.findings] == ["pass", "fail", "fail", "pass"]


def test_a_conditional_within_a_formula_keeps_its_brackets():
    (area,) = (rule for rule in explain("KE-11").rules if rule.rule == "KE-11/area")
    assert "a_A = (l / 2 if row = edge row, otherwise l) / (n·l)" in area.definitions


def test_it_says_why_a_rule_did_not_apply():
    assert "rafter step: 12 m ≠ 6 m" in run("explain", "KE-6b", "--design", FAULTY).stdout


@pytest.mark.parametrize("series", series_ids())
def test_every_rule_can_be_explained(series):
    base = rule_base(series)
    for rule in base.rules.values():
        if rule.provision:
            assert "…" not in (
                explained_rule(rule, presenter_for(base, "ru", "document")).requirement or ""
            ).replace(" … ", "").replace("… (", "")
    richest = max(
        base.clauses, key=lambda provision: len(base.graph.sources(("provision", provision), "fact"))
    )
    for design in (example(document(series).example), {"series": series}):
        answer = explanation(richest, Checker().submitted(design), Checker("ru"))
        assert answer.findings
        assert richest in str(answer)


def test_clauses_say_how_each_is_checked():
    (listed,) = clauses("КЭ-01-56").documents
    coverage = {clause.provision: clause.coverage for clause in listed.clauses}
    assert list(coverage) == list(rule_base("ke-01-56").clauses)
    assert [coverage[provision] for provision in ("KE-4", "KE-S3", "KE-15")] == [
        "checked",
        "calculated",
        "manual",
    ]
    assert len(json.loads(run("clauses", "--format", "json").stdout)["documents"]) == len(series_ids())


def test_a_table_shows_its_errata_beside_the_print():
    (loads,) = table("ke-01-56", "panel_seismic", lang="ru").tables
    assert ["14,4 м", "24 м", "средний ряд", "7", "12 м", "25,6 тс *"] in loads.content.rows
    assert [(e.printed, e.used) for e in loads.errata[:1]] == [("23.6", "25,6 тс")]
    assert "panel_seismic" in run("table", "ke-01-56").stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("explain", "KE-S5e"), "unknown provision “KE-S5e”; did you mean “KE-S5"),
        (("table", "ke-01-56", "panel_seismik"), "did you mean “panel_seismic”"),
        (("clauses", "ke-1"), "unknown series"),
        (("diff", FAULTY, "absent.json"), "no such file"),
    ],
)
def test_a_question_that_is_refused(arguments, cause):
    done = run(*arguments)
    assert (done.exit_code, cause in done.stderr) == (2, True)


def test_the_python_interface_refuses_with_its_one_error():
    with pytest.raises(InputError, match="unknown provision"):
        explain("XX-1")


def test_a_resubmission():
    faults = {"details.connector_weld": "5 mm", "details.electrode": "Э34", "rows.edge.connector": "МС1"}
    old = example(WAREHOUSE, faults | {"details.brace_section_increase": "20 %"})
    new = example(
        WAREHOUSE,
        faults
        | {"details.connector_weld": "6 mm", "details.erection_weld": "6 mm", "building.rafters": "steel"},
        unset=["details.brace_section_increase"],
    )
    answer = diff(old, new)
    groups = answer.fixed, answer.broken, answer.left, answer.no_longer_checked
    assert [[change.rule for change in group] for group in groups] == [
        ["KE-S7/connector-weld"],
        ["KE-S7/erection-weld"],
        ["KE-22", "KE-S7/electrode"],
        ["KE-6f/mark"],
    ]
    assert ("details.brace_section_increase", "20 %", None) in [
        (i.key, i.before, i.after) for i in answer.inputs
    ]


def test_a_list_that_was_missing_is_fixed_once_given():
    answer = diff(example(WAREHOUSE, unset=["blocks"]), example(WAREHOUSE))
    assert "KE-4" in [change.rule for change in answer.fixed]
    assert (answer.broken, answer.left) == ([], [])


def test_a_stored_report_serves_as_the_old_version(tmp_path):
    (tmp_path / "old.json").write_text(render(check(FAULTY), "json"), encoding="utf-8")
    answer = json.loads(run("diff", tmp_path / "old.json", FAULTY, "--format", "json").stdout)
    assert (answer["fixed"], answer["broken"], len(answer["left"])) == ([], [], 6)


def test_an_input_that_like_sections_repeat_is_listed_once():
    answer = explain("MF-Ac")
    assert len(answer.inputs) == 1 + 2 * 2 * 2 * 6
    assert len(answer.listed_inputs) == 1 + 6
    assert "(foundations.{end, joint}.{edge, middle}.{wind, seismic}.axial)" in str(answer)
