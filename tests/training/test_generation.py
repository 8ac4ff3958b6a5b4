"""Generated exercises, held against the checker's public entry."""

import json
import os
import re
import subprocess
import sys
from functools import cache
from html import unescape
from random import Random

import pytest

import normcheck
from harness import changed, example
from normcheck.drawing import shapes
from normcheck.drawing.svg import svg
from normcheck.expressions.evaluation import Evaluation
from normcheck.inference.deciding import Decided
from normcheck.loading.design import load_mapping
from normcheck.rulebase.catalogue import packs_in, rule_base, series_ids
from normcheck.status import Status
from normcheck.training.classroom.papers import key_paper, sheets_paper
from normcheck.training.designs.drafts import Draft, is_a_given
from normcheck.training.designs.starts import starts_of, variations
from normcheck.training.designs.verdicts import Checked, can_fail
from normcheck.training.exercise import Response
from normcheck.training.kinds import Kind
from normcheck.training.making.faults import grounds_of
from normcheck.training.making.generation import (
    exercise_on,
    exercise_set,
    is_askable,
    make_exercise,
    start_for,
)
from normcheck.training.marking import mark
from normcheck.training.searching.alternatives import Alternatives
from normcheck.training.sheets.drawings import blind_drawings
from normcheck.training.sheets.sheet import Sheet
from normcheck.training.sheets.solution import hints

every_series = pytest.mark.parametrize("series", series_ids())
TRUSTED = {"clear", "reconstructed"}


@cache
def sheet(series, kind, level=2):
    base = rule_base(series)
    return Sheet(base, make_exercise(base, kind, level, "tests"), "ru")


@every_series
def test_every_start_conforms(series):
    base = rule_base(series)
    starts = starts_of(base).listed
    assert [start.variation.name for start in starts] == [each.name for each in variations(base)]
    broken = {
        start.variation.name: start.checked.breaches[0].rule.id for start in starts if not start.conforms
    }
    assert not broken, f"mend these in rules/{series}/training/starts.yaml"


def test_the_starts_switch_on_four_fifths_of_the_rules():
    """The ceiling of benchmarks/training.py, which plants them all and is too slow for here."""
    rules = [
        (base, rule)
        for base in map(rule_base, series_ids())
        for rule in base.rules.values()
        if can_fail(rule)
    ]
    assert sum(bool(start_for(base, rule, Kind.FIND_FAULTS)) for base, rule in rules) >= 0.8 * len(rules)


@every_series
@pytest.mark.parametrize("level", [1, 3])
def test_a_design_fails_exactly_its_answer(series, level):
    own = sheet(series, Kind.FIND_FAULTS, level)
    exercise = own.exercise
    report = normcheck.check(json.loads(exercise.model_dump_json())["design"])
    assert {finding.provision for finding in report.having("fail")} == set(exercise.answer.provisions)
    assert {finding.citation.reading for finding in report.having("fail")} <= TRUSTED
    assert 1 <= len(exercise.answer.listed) <= level
    assert set(exercise.answer.listed) < set(exercise.clauses)
    assert set(exercise.answer.consequences).isdisjoint(exercise.clauses)
    assert not report.having("missing")
    assert mark(own, Response(provisions=exercise.answer.provisions)).score == 1
    assert mark(own, Response(provisions=exercise.clauses)).score == 0


@every_series
def test_the_key_repairs_the_design(series):
    own = sheet(series, Kind.REPAIR)
    exercise = own.exercise
    assert normcheck.check(exercise.design).verdict == "fail"
    assert not normcheck.check(changed(exercise.design, exercise.answer.values)).having(
        "fail", "out_of_scope", "missing"
    )
    typed = {
        k: "; ".join(map(str, v)) if isinstance(v, list) else str(v)
        for k, v in exercise.answer.values.items()
    }
    assert typed.keys() <= {line.key for line in own.inputs if line.is_editable}
    assert mark(own, Response(values=typed)).score == 1
    assert mark(own, Response()).score == 0


@every_series
def test_the_checker_agrees_with_every_option(series):
    own = sheet(series, Kind.SELECT)
    exercise = own.exercise
    for asked in exercise.asked:
        conforming = [exercise.answer.values[asked.name], *exercise.answer.adequate.get(asked.name, ())]
        assert len(conforming) < len(asked.options)
        for option in asked.options:
            design = load_mapping(changed(exercise.design, {asked.name: option})).design
            failures = {each.rule.id for each in Decided(own.base, design).open if each.status == Status.FAIL}
            assert (asked.rule in failures) == (option not in conforming)
        assert [line.value for line in own.inputs if line.key == asked.name] == ["?"]


# A new series may have nothing that is fair to calculate, until its exercises are set up.
@pytest.mark.parametrize("series", [s for s in series_ids() if (rule_base(s).home / "training").exists()])
def test_a_quantity_is_the_report_s_and_is_not_on_the_sheet(series):
    own = sheet(series, Kind.CALCULATE)
    (asked,) = own.exercise.asked
    report = normcheck.check(own.exercise.design, lang="ru")
    finding = next(f for f in report.findings if (f.rule, f.subject) == (asked.rule, asked.subject))
    title = own.quantity(asked).node.term.title.ru
    values = [value for value in finding.values.values() if value.title == title]
    assert finding.citation.reading in TRUSTED
    assert any(mark(own, Response(values={asked.name: f"{v.value} {v.unit}"})).score == 1 for v in values)
    assert mark(own, Response(values=own.exercise.answer.values)).score == 1
    assert own.formulas
    answer = own.writer.presenter.value(own.quantity(asked).value, own.quantity(asked).node.type)
    assert not re.search(
        rf"(?<![\d,]){re.escape(answer)}(?![\d,])", sheets_paper([own], "txt") + " ".join(hints(own))
    )


@every_series
def test_a_sheet_has_every_figure_behind_its_faults_and_no_verdict(series):
    own = sheet(series, Kind.FIND_FAULTS, 3)
    paper = unescape(sheets_paper([own], "html")).partition("<body>")[2]
    failures = own.checked.having(Status.FAIL)
    for outcome in (each for each in failures if each.rule.provision in own.exercise.clauses):
        # Only what the verdict needs: a rule may read more for the results that it shows.
        evaluation = Evaluation(own.checked.facts, outcome.subject.keys)
        if outcome.rule.when:
            outcome.rule.when.value(evaluation)
        # Of a condition that holds, the sheet gives only the clause's own thresholds.
        place = own.base.clauses[outcome.rule.provision].place
        spared = {
            cell
            for cell in evaluation.cells
            if cell.key or not isinstance(cell.value, int | float) or cell.table.place != place
        }
        outcome.rule.require.value(evaluation)
        inherited = {cell for branch in evaluation.branches.values() for cell in branch.evaluation.cells}
        tables = [own.base.tables[name] for name in outcome.rule.uses.tables]
        for cell in (cell for cell in evaluation.cells.keys() - inherited - spared if cell.table in tables):
            if cell.table in own.grounds.rows or not outcome.rule.uses.calculations:
                rows = own.grounds.rows[cell.table]
                assert cell.key in rows if cell.key else own.writer.presenter.candidates(cell) in paper
        assert own.writer.finding(outcome).remedy not in paper
    assert not any(colour in paper for colour in (shapes.RED, "✕"))
    assert all(provision in key_paper([own], "txt") for provision in own.exercise.answer.provisions)


@every_series
def test_a_faulty_example_is_drawn_without_its_faults(series):
    from normcheck.folders import data_folder
    from normcheck.reports.presenter import presenter_for

    if not rule_base(series).series.draw:
        pytest.skip("the series has no drawings")
    base, path = rule_base(series), next((data_folder("rules") / series / "examples").glob("*faulty.yaml"))
    assert shapes.RED in "".join(map(svg, normcheck.check(path).drawings))
    blind = blind_drawings(
        Checked.of_data(base, example(path.name)).inference, presenter_for(base, "en", "document")
    )
    assert blind
    assert shapes.RED not in "".join(map(svg, blind))


def test_a_key_s_row_lies_among_others():
    base = rule_base("ke-01-56")
    exercise = exercise_on(base, base.rules["KE-6a"], Kind.SELECT, 1, "rows")
    (table,) = [
        table for table in Sheet(base, exercise, "en").tables if table.title.startswith("Key of vertical")
    ]
    (answer,) = exercise.answer.values.values()
    marks = {row[-1] for row in table.rows}
    assert answer in marks
    assert len(marks) >= 3


def test_variants_differ_and_a_longer_set_begins_with_the_shorter():
    base = rule_base("ke-01-56")
    six = exercise_set(base, Kind.FIND_FAULTS, 1, 6, "class").exercises
    assert six[:2] == exercise_set(base, Kind.FIND_FAULTS, 1, 2, "class").exercises
    assert len({tuple(each.answer.provisions) for each in six}) >= 5
    assert len({json.dumps([each.design["building"], each.design["blocks"]]) for each in six}) >= 4


def test_a_seed_gives_the_same_bytes_in_any_process():
    command = [
        sys.executable,
        "-m",
        "normcheck",
        "train",
        "new",
        "--series",
        "ke-01-56",
        "--count",
        "4",
        "--seed",
        "7",
    ]
    runs = [
        subprocess.Popen(
            [*command, "--format", "json"], stdout=subprocess.PIPE, env=os.environ | {"PYTHONHASHSEED": n}
        )
        for n in "12"
    ]
    first, second = (run.communicate()[0] for run in runs)
    assert first == second
    assert [each["kind"] for each in json.loads(first)["exercises"]] == list(Kind)


def with_a_weld_rule(tmp_path, limit="kb.thickest"):
    files = {
        "kb/ke-01-56/clauses.yaml": "OF-9: {place: п. 9, title: {en: Welds, ru: Швы}, text: {en: Thin., ru: Тонкие.}}",
        "kb/ke-01-56/limits.yaml": "thickest: {title: {en: thickest, ru: предел}, symbol: t,"
        " place: п. 9, unit: mm, value: 14}",
        "rules/ke-01-56/welds.yaml": f"[{{provision: OF-9, require: details.erection_weld <= {limit},"
        " remedy: {en: Thin it., ru: Уменьшите шов.}}]",
    }
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content, encoding="utf-8")
    return rule_base("ke-01-56", packs_in([tmp_path]))


def test_a_new_rule_brings_new_exercises(tmp_path):
    base = with_a_weld_rule(tmp_path)
    exercise = make_exercise(base, Kind.FIND_FAULTS, 1, "new", weights={"OF-9": 1e9})
    assert exercise.answer.provisions == ["OF-9"]
    assert float(exercise.design["details"]["erection_weld"].removesuffix(" mm")) > 14
    assert [
        finding.provision for finding in normcheck.check(exercise.design, packs=[tmp_path]).having("fail")
    ] == ["OF-9"]
    assert "14 mm" in sheets_paper([Sheet(base, exercise, "en")], "txt")


def test_a_formula_keeps_its_brackets_whichever_branches_are_shown(tmp_path):
    base = with_a_weld_rule(
        tmp_path, "(kb.thickest + kb.thickest if site.seismicity > 6 else kb.thickest) / 4 * 2"
    )
    for level, limit in {1: "((t + t) / 4)·2", 3: "((t + t if seismicity > 6, otherwise t) / 4)·2"}.items():
        exercise = exercise_on(base, base.rules["OF-9"], Kind.FIND_FAULTS, level, "brackets")
        (clause,) = [each for each in Sheet(base, exercise, "en").clauses if each.provision == "OF-9"]
        assert clause.checks[0].endswith(f" ≤ {limit}")


def test_the_offenders_are_never_given_ready_made():
    base = rule_base("1.220.1-4m")
    starts = [start.checked for start in starts_of(base).listed]
    every = [grounds_of(start, ["PF-04n"], 2) for start in starts if any(start.met(base.rules["PF-04n"]))]
    workable = [grounds for grounds in every if grounds.is_workable]
    assert workable
    assert all("diaphragms.1.frame" in grounds.inputs and not grounds.givens for grounds in workable)


def test_a_whole_coordinate_is_not_taken_for_a_count():
    positions = [{"x": 0, "y": 1}, {"x": 0.5, "y": -0.5}]
    data = example("1.220.1-4m-school.yaml", {"column_groups.1.pile_positions": positions})
    values = Alternatives(Draft.of(rule_base("1.220.1-4m"), data), Random(1), {})
    assert values.more_sections("column_groups.1.pile_positions", 1) == [*positions, positions[0]]


def test_a_list_that_only_switches_a_rule_on_may_be_given():
    base = rule_base("1.220.1-4m")
    exercise = exercise_on(base, base.rules["PF-04q"], Kind.FIND_FAULTS, 1, "0")
    assert exercise.answer.provisions == ["PF-04q"]


def test_a_repair_leaves_the_building_s_sizes_alone():
    base = rule_base("1.460.3-15")
    exercise = exercise_on(base, base.rules["RF-3.4.3b"], Kind.REPAIR, 1, "1")
    assert list(exercise.answer.values) == ["building.longitudinal_truss_rows"]


def test_a_figure_of_the_base_code_is_neither_the_fault_nor_open_to_repair():
    base = rule_base("space-frames")
    rule = base.rules["SF-2.170/cranes"]
    made = (exercise_on(base, rule, Kind.FIND_FAULTS, 1, str(seed)) for seed in range(5))
    assert next(filter(None, made)).design["base_code"] == {
        "deflection_ratio": 250,
        "crane_deflection_ratio": 400,
    }
    assert is_a_given(rule_base("space-frames"), "base_code.deflection_ratio")
    assert is_a_given(rule_base("space-frames"), "members.top.length_factor")
    assert not is_a_given(rule_base("space-frames"), "members.top.tube")


def test_only_one_fault_is_a_bare_yes_or_no():
    base = rule_base("1.460.3-15")
    made = (exercise_on(base, base.rules["RF-J3"], Kind.REPAIR, 3, str(seed)) for seed in range(5))
    exercise = next(each for each in made if each and len(each.answer.provisions) > 1)
    assert sum(isinstance(value, bool) for value in exercise.answer.values.values()) == 1


def test_a_rule_that_fails_alone_in_one_start_only_is_still_planted():
    base = rule_base("1.460.3-15")
    made = (exercise_on(base, base.rules["RF-S76a/count"], Kind.FIND_FAULTS, 1, str(n)) for n in range(5))
    exercise = next(filter(None, made))
    assert "RF-S76a/count" in {finding.rule for finding in normcheck.check(exercise.design).having("fail")}


def test_the_hardest_level_steps_just_over_the_limit():
    base = rule_base("ke-01-56")
    shares = {}
    for level in (1, 3):
        exercise = exercise_on(base, base.rules["KE-25"], Kind.FIND_FAULTS, level, "limit")
        shares[level] = float(exercise.design["details"]["bars_spliced_in_one_section"].removesuffix(" %"))
    assert 25 < shares[3] <= 26 < shares[1]


def test_no_exercise_is_made_on_a_doubtful_figure():
    base = rule_base("iis20-1")
    assert base.tables["embedment"].cell().reading == "unsettled"
    assert not is_askable(base, base.rules["MF-3f"], Kind.FIND_FAULTS)
    assert exercise_on(base, base.rules["MF-3f"], Kind.FIND_FAULTS, 1, "doubt") is None
