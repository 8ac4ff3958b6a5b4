import pytest

from harness import changed
from normcheck.errors import InputError
from normcheck.training.exercise import Response
from normcheck.training.marking import mark
from normcheck.training.sheets.solution import solution
from training_samples import CALCULATE, CLAUSES, REPAIR, REVIEW, SELECT, sheet_of

SPLICES, ELECTRODE = "details.bars_spliced_in_one_section", "details.electrode"


@pytest.mark.parametrize(
    ("named", "score"),
    [
        (["KE-25", "KE-S7"], 1),
        (["ке-25", "6", "KE-S7"], 1),
        (["KE-25"], 0.5),
        (["KE-25", "KE-S7", "KE-4"], 0.75),
        (["KE-4"], 0),
        (CLAUSES, 0),
        ([], 0),
    ],
)
def test_a_review_earns_by_faults_found_and_loses_by_false_accusations(named, score):
    assert mark(sheet_of(REVIEW), Response(provisions=named)).score == score


def test_feedback_works_the_fault_and_clears_the_clause_accused_wrongly():
    sheet = sheet_of(REVIEW)
    marked = mark(sheet, Response(provisions=["KE-4"]))
    assert marked.remarks == ["Missed: KE-25, KE-S7.", "Accused wrongly: KE-4."]
    assert "72 m ≤ 72 m" in marked.mistakes[0].lines[-1]
    splices = solution(sheet)[0]
    assert (splices.place, splices.lines[-1].endswith("30 % > 25 %")) == ("cl. 25", True)


@pytest.mark.parametrize(
    ("typed", "score"),
    [
        ("31.1 tf", 1),
        ("31,104 tf", 1),
        ("305 кН", 1),
        ("31100 kgf", 1),
        ("31.7 tf", 1),
        ("31.8 tf", 0.5),
        ("31.1", 0.5),
        ("33.1 tf", 0),
        ("31.1 kN", 0),
        ("-31.1 tf", 0),
        ("", 0),
    ],
)
def test_a_quantity_is_marked_with_its_unit_and_a_tolerance(typed, score):
    assert mark(sheet_of(CALCULATE), Response(values={"solid_wall_load": typed})).score == score


@pytest.mark.parametrize(
    ("connector", "weld", "score"),
    [("mc 2", "0,8 см", 1), ("МС2", "10 mm", 0.75), ("МС1", "8 мм", 0.5), ("", "6 mm", 0)],
)
def test_a_selection_gives_half_for_what_is_adequate_but_wasteful(connector, weld, score):
    response = Response(values={"rows.edge.connector": connector, "details.erection_weld": weld})
    assert mark(sheet_of(SELECT), response).score == score


@pytest.mark.parametrize(
    ("changes", "score"),
    [
        ({SPLICES: "25 %", ELECTRODE: "э42"}, 1),
        (
            {
                SPLICES: "10 %",
                ELECTRODE: "Э42",
                "blocks.1.braced_bays.edge": "3",
                "building.spans": "24; 24 м",
            },
            1,
        ),
        ({SPLICES: "25 %"}, 0.5),
        ({SPLICES: "25 %", ELECTRODE: "Э42", "rows.edge.end_strut": "С76"}, 0.75),
        ({SPLICES: "25 %", ELECTRODE: "Э42", "building.bridge_cranes": "yes"}, 0.75),
        ({}, 0),
    ],
)
def test_any_repair_that_the_checker_passes_is_right(changes, score):
    assert mark(sheet_of(REPAIR), Response(values=changes)).score == score


@pytest.mark.parametrize(
    ("exercise", "response", "cause"),
    [
        (REVIEW, Response(provisions=["KE-26"]), "not a clause of this exercise"),
        (CALCULATE, Response(values={"solid_wall_load": "31 m"}), "wrong unit"),
        (CALCULATE, Response(values={"solid_wall_load": "nan"}), "not a finite number"),
        (SELECT, Response(values={"rows.edge.connector": "МС7"}), "not one of"),
        (SELECT, Response(values={"rows.edge.strut": "С76"}), "does not ask"),
        (REPAIR, Response(values={ELECTRODE: " "}), "deleting an input is not a repair"),
        (REPAIR, Response(values={"building.spans": "[]"}), "deleting an input is not a repair"),
        (REPAIR, Response(values={"details": "none"}), "not an input that may be changed"),
        (REPAIR, Response(values={"site.seismicity": "7"}), "not an input that may be changed"),
        (REPAIR, Response(values={"details.erection_weld": "8"}), "erection_weld: the number needs its unit"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(exercise, response, cause):
    with pytest.raises(InputError, match=cause):
        mark(sheet_of(exercise), response)


def test_an_exercise_that_the_rules_no_longer_bear_out_is_refused():
    stale = REVIEW.model_copy(update={"answer": REVIEW.answer.model_copy(update={"provisions": ["KE-4"]})})
    with pytest.raises(InputError, match="no longer fits the rules"):
        sheet_of(stale)


@pytest.mark.parametrize("exercise", [REVIEW, REPAIR, SELECT, CALCULATE])
def test_a_stored_exercise_outlives_a_breach_of_a_clause_that_it_does_not_list(exercise):
    # As if KE-S6a had been made stricter since the set was handed out.
    aged = exercise.model_copy(
        update={"design": changed(exercise.design, {"details.struts_in_every_bay": False})}
    )
    response = Response(provisions=exercise.answer.provisions, values=exercise.answer.values)
    assert mark(sheet_of(aged), response).score == 1
