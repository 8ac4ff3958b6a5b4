"""What makes an exercise fit to hand out: one fault for one cause, real values, and a key that concludes."""

from pathlib import Path

import pytest

from harness import example
from normcheck.quantities.marks import Mark
from normcheck.rulebase.catalogue import rule_base, series_ids
from normcheck.training.classroom.papers import key_paper, sheets_paper
from normcheck.training.designs.starts import ranges_of
from normcheck.training.exercise import Answer, ExerciseSet, Response
from normcheck.training.kinds import Kind
from normcheck.training.making.generation import exercise_on
from normcheck.training.marking import mark
from normcheck.training.searching.marks import confusable
from normcheck.training.sheets.solution import key_of
from normcheck.training.working.clauses import is_in_the_clause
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
