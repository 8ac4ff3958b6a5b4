"""Exercises written out in full, whose answers can be read off the document."""

from harness import example
from normcheck.rulebase.catalogue import rule_base
from normcheck.training.exercise import Answer, Asked, Exercise
from normcheck.training.sheets.sheet import Sheet

SERIES, DESIGN = "ke-01-56", "ke-01-56-warehouse.yaml"
CLAUSES = ["KE-4", "KE-6a", "KE-22", "KE-25", "KE-S5c", "KE-S7"]
# Clause 25 allows 25 % of the bars to be spliced, and sheet 7 wants Э42 electrodes.
FAULTS = {"details.bars_spliced_in_one_section": "30 %", "details.electrode": "Э46"}


def _exercise(id, kind, changes, clauses, answer, asked=()):
    design = example(DESIGN, changes)
    return Exercise(
        id=id,
        series=SERIES,
        kind=kind,
        level=2,
        design=design,
        clauses=clauses,
        asked=list(asked),
        answer=answer,
    )


REVIEW = _exercise("F00001", "find-faults", FAULTS, CLAUSES, Answer(provisions=["KE-25", "KE-S7"]))
REPAIR = _exercise(
    "F00002",
    "repair",
    FAULTS,
    CLAUSES,
    Answer(
        provisions=["KE-25", "KE-S7"],
        values={"details.bars_spliced_in_one_section": "20 %", "details.electrode": "Э42"},
    ),
)
SELECT = _exercise(
    "F00003",
    "select",
    {},
    ["KE-6f", "KE-S7"],
    Answer(
        provisions=["KE-6f", "KE-S7"],
        values={"rows.edge.connector": "МС2", "details.erection_weld": "8 mm"},
        adequate={"details.erection_weld": ["10 mm"]},
    ),
    [
        Asked(
            rule="KE-6f/mark", subject="rows.edge", name="rows.edge.connector", options=["МС1", "МС2", "МС3"]
        ),
        Asked(
            rule="KE-S7/erection-weld",
            subject="design",
            name="details.erection_weld",
            options=["6 mm", "8 mm", "10 mm"],
        ),
    ],
)
# 240 kgf/m² of wall, 12 m wide and 10.8 m high, weigh 31.104 tf, which is 305.03 kN.
CALCULATE = _exercise(
    "F00004",
    "calculate",
    {},
    ["KE-9b"],
    Answer(provisions=["KE-9b"], values={"solid_wall_load": "31.104 tf"}, tolerance=0.02),
    [Asked(rule="KE-9b/walls", subject="design", name="solid_wall_load")],
)
ALL = [REVIEW, REPAIR, SELECT, CALCULATE]


def sheet_of(exercise, language="en"):
    return Sheet(rule_base(exercise.series), exercise, language)
