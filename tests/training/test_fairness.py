"""What makes an exercise fit to hand out: one fault for one cause, real values, and a key that concludes."""

from pathlib import Path
from random import Random

import pytest

from harness import example
from normcheck.expressions.references import Lookup
from normcheck.quantities.marks import Mark
from normcheck.reports.presenter import presenter_for
from normcheck.rulebase.catalogue import rule_base, series_ids
from normcheck.training.classroom.papers import key_paper, sheets_paper
from normcheck.training.designs.clauses import is_in_the_clause, prescribes
from normcheck.training.designs.starts import ranges_of, starts_of
from normcheck.training.designs.verdicts import Checked
from normcheck.training.exercise import Answer, Asked, Exercise, ExerciseSet, Response
from normcheck.training.kinds import Kind
from normcheck.training.making.faults import grounds_of, is_plain
from normcheck.training.making.generation import exercise_on, is_askable, start_for
from normcheck.training.marking import mark
from normcheck.training.searching.alternatives import Alternatives
from normcheck.training.searching.marks import confusable
from normcheck.training.searching.proposals import Proposer
from normcheck.training.sheets.sheet import Sheet
from normcheck.training.sheets.solution import key_of, reviewed
from normcheck.training.sheets.titles import phrase_of
from training_samples import CALCULATE, DESIGN, REPAIR, REVIEW, SELECT, SERIES, sheet_of


def test_a_mistake_that_breaks_overlapping_clauses_is_one_fault():
    # A brace or a strut from outside the range for seismicity 8 cannot be the one that the key gives.
    base = rule_base(SERIES)
    made = (exercise_on(base, base.rules["KE-6d"], Kind.FIND_FAULTS, 1, str(seed)) for seed in range(5))
    exercise = next(filter(None, made))
    answer, sheet = exercise.answer, sheet_of(exercise)
    assert answer.listed == ["KE-6d"]
    assert {"KE-6a", "KE-6e"} & set(answer.consequences)
    assert not set(answer.consequences) & set(exercise.clauses)
    assert mark(sheet, Response(provisions=["KE-6d"])).score == 1
    assert mark(sheet, Response(provisions=answer.provisions)).score == 1
    assert any("one cause counts as one fault" in line for line in key_of(sheet).conclusion)


@pytest.mark.parametrize("strut", ["С74", "С76", "С78"])
def test_a_strut_is_confused_only_with_struts_of_the_series(strut):
    base = rule_base(SERIES)
    struts = {key[0] for key in base.tables["strut_capacity"].rows}
    others = confusable(Mark(strut), base)
    assert len(others) >= 3
    assert {Mark(other.removesuffix("к")) for other in others} <= struts


def test_a_letter_that_a_table_holds_is_not_taken_for_a_mark():
    # The index к of end struts is also the first letter of every column.
    assert all(other.startswith("КДБ") for other in confusable(Mark("КДБ9-С7"), rule_base(SERIES)))


def test_a_grade_is_one_that_is_made():
    base = rule_base("iis20-1")
    details = exercise_on(base, base.rules["MF-10a"], Kind.FIND_FAULTS, 3, "grade").design["details"]
    assert min(details["socket_grout_grade"], details["splice_grout_grade"]) == 250


@pytest.mark.parametrize("series", series_ids())
def test_each_range_names_an_input_and_offers_a_choice(series):
    assert all(len(set(values)) > 2 for values in ranges_of(rule_base(series)).values())


def test_an_answer_that_the_clause_prints_is_not_asked_for():
    base = rule_base(SERIES)
    electrode = sheet_of(REVIEW).checked.draft.type_of("details.electrode")
    assert is_in_the_clause(base, "KE-S7", Mark("Э42"), electrode)
    assert not is_in_the_clause(base, "KE-S7", Mark("Э4"), electrode)
    for rule in ("KE-S7/electrode", "KE-S7/erection-weld"):
        assert exercise_on(base, base.rules[rule], Kind.SELECT, 1, "printed") is None


def test_a_sheet_shows_what_its_clauses_read_and_no_more():
    answer = Answer(provisions=["KE-25"])
    design = example(DESIGN, {"details.bars_spliced_in_one_section": "30 %"})
    sheet = sheet_of(REVIEW.model_copy(update={"design": design, "clauses": ["KE-25"], "answer": answer}))
    assert [line.key for line in sheet.inputs] == ["details.bars_spliced_in_one_section"]


@pytest.mark.parametrize(
    ("exercise", "ending"),
    [
        (REVIEW, ["KE-25 is broken", "120 %", "30 % > 25 %", "KE-S7 is broken", "Э46"]),
        (REPAIR, ["After the change KE-25 is met", "20 % ≤ 25 %"]),
        (SELECT, ["only МС2 meets KE-6f", "8 mm has the least reserve", "6 mm < 8 mm"]),
        (CALCULATE, ["= 31.1 tf."]),
    ],
)
def test_a_key_ends_with_its_conclusion(exercise, ending):
    _, conclusion = key_paper([sheet_of(exercise)], "txt").split("\nConclusion\n")
    assert [part for part in ending if part not in conclusion] == []


def test_formulas_are_typeset_on_the_sheet_and_in_the_key():
    sheet = sheet_of(CALCULATE)
    for paper in (sheets_paper([sheet], "html"), key_paper([sheet], "html")):
        assert "<msub>" in paper.partition("<body>")[2]
    assert "<m" not in sheets_paper([sheet], "txt")


def test_a_set_made_by_the_first_release_is_still_marked():
    stored = Path(__file__).parents[1] / "stored" / "format-1" / "exercises.json"
    for exercise in ExerciseSet.model_validate_json(stored.read_bytes()).exercises:
        sheet, answer = sheet_of(exercise), exercise.answer
        values = {name: str(value) for name, value in answer.values.items()}
        assert mark(sheet, Response(provisions=answer.provisions, values=values)).score == 1
        assert key_of(sheet).conclusion


def sheet_on(series, rule, level=2):
    """A review that lists one clause, which its first start meets."""
    base = rule_base(series)
    start, provision = start_for(base, base.rules[rule], Kind.FIND_FAULTS), base.rules[rule].provision
    answer = Answer(provisions=[provision])
    exercise = Exercise(
        id="F00005",
        series=series,
        kind="find-faults",
        level=level,
        design={},
        clauses=[provision],
        answer=answer,
    )
    sheet = object.__new__(Sheet)
    vars(sheet).update(base=base, exercise=exercise, language="en", checked=start)
    return sheet


def test_a_check_is_written_as_its_limits_alone():
    assert sheet_on("1.460.3-15", "RF-S26b").clauses[0].checks == ["R ≤ [R]"]
    assert sheet_on("1.220.1-4m", "PF-2d").clauses[0].checks == []


def test_a_figure_under_another_name_is_given_and_takes_no_formulas():
    sheet = sheet_on(SERIES, "KE-S4a/used", 3)
    assert [formula.partition(": ")[2] for formula in sheet.formulas] == [
        "F_h = K_s·H_s + k_w·H_w",
        "V = K_s·V_s + k_w·V_w",
        "M = K_s·M_s + k_w·M_w",
    ]
    assert ("K_s", "1") in [(line.symbol, line.value) for line in sheet.givens]


def test_two_formulas_for_one_symbol_say_whose_they_are():
    widths = [
        formula for formula in sheet_on("1.220.1-4m", "PF-06a/roof-slab").formulas if " a = " in formula
    ]
    assert [("edge" in each.lower(), "middle" in each.lower()) for each in widths] == [
        (True, False),
        (False, True),
    ]


def test_a_retest_is_shown_with_the_number_first_tested():
    assert "fabrication.screwed_tubes.tested" in [
        line.key for line in sheet_on("space-frames", "SF-6.53/batch").inputs
    ]


def test_a_long_check_and_a_note_on_a_lost_sheet_are_not_plain():
    for rule in ("RF-S54b/count", "RF-3.4.2h/diaphragms"):
        sheet = sheet_on("1.460.3-15", rule)
        assert not is_plain(sheet.checked, sheet.exercise.clauses[0], 3)


@pytest.mark.parametrize("series", series_ids())
def test_no_input_has_the_title_of_its_own_limit(series):
    for rule in rule_base(series).rules.values():
        for node in rule.nodes:
            if getattr(node, "name", "") in ("==", "<=", ">=") and isinstance(node.operands[1], Lookup):
                own, limit = node.operands
                assert not (own.inputs and own.term.title.ru == limit.term.title.ru), rule.id


@pytest.mark.parametrize(
    ("series", "key", "phrase"),
    [
        (SERIES, "blocks.2.length", "Длина блока (блок 2)"),
        (SERIES, "rows.edge.strut", "Распорка (крайний ряд)"),
        ("space-frames", "prestress.ties.1.area", "Площадь сечения затяжки (затяжка 1)"),
    ],
)
def test_an_input_is_named_as_a_teacher_would(series, key, phrase):
    assert phrase_of(key, presenter_for(rule_base(series), "ru", "document")) == phrase


def test_a_mark_that_was_looked_up_is_not_what_a_repair_changes():
    base = rule_base(SERIES)
    made = [exercise_on(base, base.rules["KE-3b"], Kind.REPAIR, 1, str(seed)) for seed in range(3)]
    assert not any("key_mark" in key for each in filter(None, made) for key in each.answer.values)


def test_a_figure_that_a_clause_prescribes_is_told_from_a_bound():
    base, draft = rule_base(SERIES), sheet_of(REVIEW).checked.draft
    weld = draft.type_of("details.erection_weld")
    # Sheet 7: the connector's weld is 6 mm; other erection welds are at least 8 mm.
    assert (prescribes(base, "KE-S7", 0.006, weld), prescribes(base, "KE-S7", 0.008, weld)) == (True, False)


def test_a_figure_within_a_clause_s_range_is_prescribed():
    # Clause 2.85: gaps of about 150 to 170 mm.
    base, length = rule_base("space-frames"), sheet_of(REVIEW).checked.draft.type_of("details.erection_weld")
    assert [prescribes(base, "SF-2.85", gap, length) for gap in (0.16, 0.19)] == [True, False]


def test_variants_of_a_calculation_differ_in_their_figures():
    base = rule_base(SERIES)
    made = [exercise_on(base, base.rules["KE-10a/weights"], Kind.CALCULATE, 1, str(n)) for n in range(4)]
    assert len({str(each.answer.values) for each in made}) == 4


def test_a_wrong_size_is_one_of_the_table_s_own():
    base = rule_base("1.460.3-15")
    draft = start_for(base, base.rules["RF-3.2.6a"], Kind.FIND_FAULTS).draft
    assert sorted(Alternatives(draft, Random(1), {}).listed("building.slab_length")) == [6, 12]


def test_an_empty_list_of_sections_is_shown_as_none():
    base = rule_base("1.220.1-4m")
    checked = start_for(base, base.rules["PF-04n"], Kind.FIND_FAULTS).with_values({"diaphragms": []})
    assert "diaphragms" in grounds_of(checked, ["PF-04n"], 2).inputs


def test_a_rule_of_a_topic_that_the_design_lacks_asks_for_that_topic():
    base, checked = (
        rule_base("iis20-1"),
        Checked.of_data(rule_base("iis20-1"), example("iis20-1-works.yaml", {"equipment": None})),
    )
    (outcome,) = checked.of_rule(base.rules["MF-13c/least"])
    values = Alternatives(checked.draft, Random(1), starts_of(base).samples)
    assert list(Proposer(values).for_outcome(outcome, True)) == ["equipment"]


def test_a_tolerance_of_either_sign_is_written_as_a_modulus():
    sheet = sheet_on("space-frames", "SF-6.90")
    assert reviewed(sheet, "SF-6.90")[0].lines == ["max|Δ| ≤ Δ_lim: 4 mm ≤ 5 mm"]


def test_a_key_quotes_no_test_that_reads_like_a_program():
    base = rule_base(SERIES)
    sheet = sheet_of(exercise_on(base, base.rules["KE-6b"], Kind.FIND_FAULTS, 1, "bays"))
    assert "max(" not in key_paper([sheet], "txt")


def test_a_bound_of_ours_is_not_set_as_a_calculation():
    base = rule_base("iis20-1")
    assert not is_askable(base, base.rules["MF-8g/force-claim"], Kind.CALCULATE)


def test_no_given_is_read_off_the_mark_that_is_asked_for():
    key = "marks.ordinary.columns.1.edge"
    outcome = sheet_on("iis20-1", "MF-S2/marks").checked.of_rule(rule_base("iis20-1").rules["MF-S2/marks"])[0]
    exercise = Exercise(
        id="F00006",
        series="iis20-1",
        kind="select",
        level=1,
        design=example("iis20-1-works.yaml"),
        clauses=["MF-S2"],
        asked=[
            Asked(rule="MF-S2/marks", subject=outcome.subject.path, name=key, options=["К17-6-1", "К17-6-3"])
        ],
        answer=Answer(provisions=["MF-S2"], values={key: "К17-6-3"}),
    )
    sheet = sheet_of(exercise)
    assert "3" in [str(value) for value, _ in sheet.grounds.givens.values()]
    assert "3" not in [line.value for line in sheet.givens]


def test_a_repair_goes_only_as_far_as_the_limit():
    base = rule_base(SERIES)
    exercise = exercise_on(base, base.rules["KE-25"], Kind.REPAIR, 1, "enough")
    assert exercise.answer.values == {"details.bars_spliced_in_one_section": "25 %"}
