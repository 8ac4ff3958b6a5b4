"""`normcheck train new` and `train grade`."""

import base64
import csv
import io
import json
from xml.etree import ElementTree

import pytest
import yaml

import normcheck
from normcheck.training.classroom.moodle import moodle_xml
from normcheck.training.exercise import ExerciseSet
from training_samples import ALL, SERIES, sheet_of

NEW = ("new", "--series", SERIES, "--seed", "spring", "--level", 1)
RIGHT = """\
student: =Отличник
answers:
  F00001: KE-25, KE-S7
  F00002:
    details.electrode: Э42
    details.bars_spliced_in_one_section: 25 %
  F00003: {rows.edge.connector: МС2, details.erection_weld: 8 мм}
  F00004: 31,1 тс
"""


@pytest.fixture
def answers(tmp_path):
    stored = ExerciseSet(seed="", kb_version="", exercises=ALL).model_dump_json()
    (tmp_path / "exercises.json").write_text(stored, encoding="utf-8")
    (folder := tmp_path / "answers").mkdir()
    (folder / "a.yaml").write_text(RIGHT, encoding="cp1251")
    (folder / "b.json").write_text(
        json.dumps({"format": 1, "answers": {"f00001": ["KE-25"], "F00004": None}})
    )
    return folder


def test_a_json_design_is_one_that_check_reads(train, tmp_path):
    result = train(*NEW, "--kind", "find-faults", "--count", 2, "--format", "json")
    for exercise in json.loads(result.stdout)["exercises"]:
        (tmp_path / "design.json").write_text(json.dumps(exercise["design"]))
        failures = normcheck.check(tmp_path / "design.json").having("fail")
        assert (
            list(dict.fromkeys(finding.provision for finding in failures)) == exercise["answer"]["provisions"]
        )


def test_a_set_is_handed_out_filled_in_and_marked(train, tmp_path):
    folder = tmp_path / "set"
    assert train(*NEW, "--count", 4, "--lang", "ru", "-o", folder).exit_code == 0
    sheets, key = ((folder / name).read_text(encoding="utf-8") for name in ("sheets.html", "key.html"))
    assert ("Решение" in sheets, key.count("Решение<")) == (False, 4)
    form = yaml.safe_load((folder / "answer-form.yaml").read_text(encoding="utf-8"))
    (folder / "blank.yaml").write_bytes((folder / "answer-form.yaml").read_bytes())
    for exercise in json.loads((folder / "exercises.json").read_text(encoding="utf-8"))["exercises"]:
        assert exercise["id"] in form["answers"]
        form["answers"][exercise["id"]] = exercise["answer"]["values"] or exercise["answer"]["provisions"]
    (folder / "keen.yaml").write_text(yaml.safe_dump(form), encoding="utf-8")
    students = json.loads(train("grade", folder, "--format", "json").stdout)["students"]
    assert [(each["name"], len(each["scores"]), each["total"]) for each in students] == [
        ("blank", 0, 0),
        ("keen", 4, 4),
    ]


def test_another_set_does_not_replace_one_that_was_handed_out(train, answers):
    before = (answers.parent / "exercises.json").read_bytes()
    result = train(*NEW, "-o", answers.parent)
    assert (result.exit_code, "another set" in result.output) == (2, True)
    assert (answers.parent / "exercises.json").read_bytes() == before


def test_the_table_of_grades_keeps_names_as_text(train, answers):
    assert train("grade", answers, "-o", answers / "grades.csv").exit_code == 0
    rows = list(csv.reader(io.StringIO((answers / "grades.csv").read_text(encoding="utf-8-sig"))))
    assert rows[1:] == [
        ["'=Отличник", "100", "100", "100", "100", "4", "400"],
        ["b", "50", "", "", "", "1", "50"],
    ]


def test_a_bad_file_or_answer_is_named_and_the_rest_is_marked(train, answers):
    (answers / "c.yaml").write_text("answers:\n  F00001: KE-25\n  F00004: 31 m\n  ABCDEF: 1\n")
    (answers / "d.yaml").write_text("answers: [")
    (answers / "e.docx").write_text("")
    result = train("grade", answers, "--format", "json")
    grades = json.loads(result.stdout)
    assert (result.exit_code, [student["total"] for student in grades["students"]]) == (2, [4, 0.5, 0.5])
    places = [
        "c.yaml:3: answers.F00004: wrong unit",
        "c.yaml:4: answers.ABCDEF: the set has no",
        "d.yaml:",
        "e.docx: not read",
    ]
    assert all(place in problem for place, problem in zip(places, grades["problems"], strict=True))


def test_keys_may_be_nested_as_toml_nests_them(train, answers):
    (answers / "c.toml").write_text(
        '[answers.F00003]\nrows.edge.connector = "МС2"\ndetails.erection_weld = "8 mm"\n', encoding="utf-8"
    )
    (answers / "d.yaml").write_text("answers: {F00002: {details.electrode: a, details: {electrode: b}}}")
    (answers / "e.yaml").write_text("")
    grades = json.loads(train("grade", answers, "--format", "json").stdout)
    assert grades["students"][2]["scores"] == {"F00003": 1}
    twice, empty = grades["problems"]
    assert ("given twice" in twice, "e.yaml: the file is empty" in empty) == (True, True)


@pytest.mark.parametrize(
    ("position", "damage"),
    [
        (0, {"clauses": []}),
        (2, {"answer": {"provisions": ["KE-S7"]}}),
        (3, {"asked": []}),
        (3, {"kind": "select"}),
    ],
)
def test_a_damaged_set_is_refused(train, answers, position, damage):
    path = answers.parent / "exercises.json"
    stored = json.loads(path.read_text(encoding="utf-8"))
    stored["exercises"][position] |= damage
    path.write_text(json.dumps(stored))
    result = train("grade", answers)
    assert (result.exit_code, f"F0000{position + 1} is damaged" in result.output) == (2, True)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("new", "--series", "nothing"), "unknown series"),
        (("grade", "nowhere"), "no such file"),
        ((*NEW, "-o", "x.html"), "folder"),
    ],
)
def test_bad_usage_is_explained(train, arguments, cause):
    result = train(*arguments)
    assert (result.exit_code, cause in result.output) == (2, True)


def test_moodle_gets_its_own_kinds_of_question_with_our_marks():
    quiz = ElementTree.fromstring(moodle_xml([sheet_of(exercise, "ru") for exercise in ALL]).encode())
    category, review, repair, connector, weld, load = quiz
    assert [q.get("type") for q in quiz] == [
        "category",
        "multichoice",
        "essay",
        "multichoice",
        "multichoice",
        "numerical",
    ]

    def fractions(question):
        return [float(answer.get("fraction")) for answer in question.iter("answer")]

    assert (review.findtext("single"), fractions(review)) == ("false", [-25, -25, -25, 50, -25, 50])
    assert (fractions(connector), fractions(weld)) == ([0, 100, 0], [0, 100, 50])
    assert base64.b64decode(review.findtext("questiontext/file")).startswith(b"\x89PNG")
    assert "Э42" in repair.findtext("graderinfo/text")
    assert fractions(load) == [100, 50]
    assert [float(each.text) for each in load.findall("answer/text")] == [31.104, 31.104]
    # 2 % and 6 % of it.
    tolerances = [float(each.text) for each in load.findall("answer/tolerance")]
    assert tolerances == pytest.approx([0.622, 1.866], abs=1e-3)
    units = {unit.findtext("unit_name"): float(unit.findtext("multiplier")) for unit in load.iter("unit")}
    assert units == {"тс": 1, "tf": 1, "кН": 9.80665, "kN": 9.80665}
    assert category.findtext("category/text").endswith(SERIES)
