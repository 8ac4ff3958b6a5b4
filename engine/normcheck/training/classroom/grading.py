"""Marks a class: a folder with a file of answers for each student."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

from normcheck.errors import InputError, Problem, Refusal
from normcheck.facts.fields import FreeText
from normcheck.files.parsed import unreadable
from normcheck.files.reader import os_cause, read_file
from normcheck.quantities.marks import fold
from normcheck.quantities.numbers import write_number
from normcheck.records.stored import FormatOne, read_stored
from normcheck.reports.model import ResultTable
from normcheck.reports.render import fill, report_words
from normcheck.rulebase.packs import Packs
from normcheck.text import Language, Text, printable
from normcheck.training.designs.starts import base_to_train_on
from normcheck.training.exercise import ExerciseSet, Response
from normcheck.training.kinds import Kind
from normcheck.training.marking import mark
from normcheck.training.sheets.sheet import Sheet

SET_FILE, FORM_FILE = "exercises.json", "answer-form.yaml"
_ENDINGS = (".yaml", ".yml", ".json", ".toml")
_NO_SET = Text(
    f"{SET_FILE} is neither in this folder nor above it; name it with --exercises",
    f"файла {SET_FILE} нет ни в этой папке, ни уровнем выше; укажите его в --exercises",
)
_NO_ANSWERS = Text("the folder has no files of answers", "в папке нет файлов с ответами")
_OTHER_ENDING = Text(
    "not read: answers are .yaml, .json or .toml files",
    "не прочитан: ответы принимаются в файлах .yaml, .json и .toml",
)
_NO_SUCH_EXERCISE = Text("the set has no such exercise", "такого задания в комплекте нет")
_TWICE = Text("this exercise is answered twice", "на это задание дано два ответа")
_KEY_TWICE = Text("one key is given twice", "один и тот же ключ указан дважды")
_EMPTY = Text("the file is empty", "файл пуст")
_WRONG_SHAPE = {
    Kind.FIND_FAULTS: Text(
        "expected the clauses, with commas between", "нужен перечень пунктов через запятую"
    ),
    Kind.CALCULATE: Text("expected one number with its unit", "нужно одно число с единицей измерения"),
}
_NEEDS_KEYS = Text("expected lines “key: value”", "нужны строки «ключ: значение»")


class _AnswerFile(BaseModel):
    model_config = ConfigDict(extra="forbid")

    format: FormatOne = 1
    student: FreeText | None = None
    answers: dict[str, Any]


class Student(BaseModel):
    name: str
    file: str
    scores: dict[str, float]
    """By exercise, for those answered."""
    total: float


class Grades(BaseModel):
    format: Literal[1] = 1
    exercises: list[str]
    students: list[Student]
    problems: list[str]
    """Files and answers that could not be marked."""


@dataclass(frozen=True)
class Grader:
    sheets: dict[str, Sheet]
    language: Language

    @classmethod
    def open(cls, path: Path, language: Language, packs: Packs = ()) -> "Grader":
        exercises = read_stored(read_file(path), ExerciseSet).exercises
        try:
            sheets = {
                each.id: Sheet(base_to_train_on(each.series, packs), each, language) for each in exercises
            }
        except InputError as error:
            raise InputError(Problem(str(path), None, p.key, p.cause) for p in error.problems) from None
        return cls(sheets, language)

    def grades(self, files: list[Path]) -> Grades:
        students, problems = [], list[Problem]()
        for path in files:
            try:
                students.append(self._student(path, problems))
            except InputError as error:
                problems += error.problems
        described = [problem.describe(self.language) for problem in problems]
        return Grades(exercises=list(self.sheets), students=students, problems=described)

    def _student(self, path: Path, problems: list[Problem]) -> Student:
        if path.suffix.lower() not in _ENDINGS:
            raise unreadable(str(path), None, _OTHER_ENDING)
        parsed = read_file(path)
        if not parsed.data:
            raise unreadable(str(path), None, _EMPTY)
        if isinstance(parsed.data, dict) and not parsed.data.get("student"):
            parsed.data.pop("student", None)
        written, scores = read_stored(parsed, _AnswerFile), dict[str, float]()
        by_spelling = {fold(name): sheet for name, sheet in self.sheets.items()}
        for name, given in written.answers.items():
            try:
                sheet = by_spelling.get(fold(name))
                if sheet is None or sheet.exercise.id in scores:
                    raise Refusal(_TWICE if sheet else _NO_SUCH_EXERCISE)
                if response := response_of(sheet, given):
                    scores[sheet.exercise.id] = round(mark(sheet, response).score, 4)
            except InputError as error:
                for problem in error.problems:
                    problems.append(
                        parsed.problem(("answers", name, *filter(None, [problem.key])), problem.cause)
                    )
        student = written.student or path.stem.encode(errors="replace").decode()
        file = path.name.encode(errors="replace").decode()
        return Student(name=student, file=file, scores=scores, total=round(sum(scores.values()), 4))


def response_of(sheet: Sheet, given: Any) -> Response | None:
    """From what a file or a prompt gives; None for a blank."""
    exercise = sheet.exercise
    if given in (None, "", [], {}):
        return None
    if exercise.kind == Kind.FIND_FAULTS and not isinstance(given, dict):
        return Response(provisions=re.findall(r"[^\s,;\[\]]+", re.sub(r"\s*([-–—])\s*", r"\1", _text(given))))
    if len(exercise.asked) == 1 and not isinstance(given, dict | list):
        return Response(values={exercise.asked[0].name: _text(given)})
    if exercise.kind == Kind.FIND_FAULTS or not isinstance(given, dict):
        raise Refusal(_WRONG_SHAPE.get(exercise.kind, _NEEDS_KEYS))
    pairs = list(_by_key(given))
    if len(values := dict(pairs)) < len(pairs):
        raise Refusal(_KEY_TWICE)
    return Response(values=values) if any(values.values()) or exercise.kind == Kind.REPAIR else None


def _by_key(given: dict[Any, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    """Keys may be nested as in a design file; TOML nests a dotted key by itself."""
    for key, value in given.items():
        if isinstance(value, dict) and value:
            yield from _by_key(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", _text(value)


def _text(value: Any) -> str:
    if isinstance(value, dict):
        raise Refusal(_NEEDS_KEYS)
    return "; ".join(map(_text, value)) if isinstance(value, list) else "" if value is None else str(value)


def set_beside(folder: Path) -> Path:
    for path in (folder / SET_FILE, folder.resolve().parent / SET_FILE):
        if path.is_file():
            return path
    raise unreadable(str(folder), None, _NO_SET)


def answer_files(folder: Path) -> list[Path]:
    """Not what `train new` itself writes, nor a table of grades."""
    try:
        found = [
            path for path in sorted(folder.iterdir()) if path.is_file() and not path.name.startswith(".")
        ]
    except OSError as error:
        raise unreadable(str(folder), None, os_cause(error)) from None
    ours = {SET_FILE, FORM_FILE, *(f"{stem}.{end}" for stem in ("sheets", "key") for end in ("txt", "html"))}
    if files := [path for path in found if path.name not in ours and path.suffix.lower() != ".csv"]:
        return files
    raise unreadable(str(folder), None, _NO_ANSWERS)


def grades_text(grades: Grades, language: Language) -> str:
    return fill("training/grades.txt", language, table=_table(grades, language), problems=grades.problems)


def grades_csv(grades: Grades, language: Language) -> str:
    """With a byte-order mark, and in Russian with semicolons, as Excel expects there."""
    table, stream = _table(grades, language), io.StringIO()
    writer = csv.writer(stream, delimiter=";" if language == "ru" else ",")
    for name, *scores in (table.columns, *table.rows):
        inert = re.sub(r"""(^|[;,])(?=[\s"]*[=+\-@])""", r"\1'", name)
        writer.writerow([inert, *(score.replace("—", "") for score in scores)])
    return "\ufeff" + stream.getvalue()


def _table(grades: Grades, language: Language) -> ResultTable:
    words = report_words(language, "training")
    rows = [
        [
            printable(student.name),
            *(_percent(student.scores.get(name), language) for name in grades.exercises),
            str(len(student.scores)),
            _percent(student.total, language),
        ]
        for student in grades.students
    ]
    headings = [f"{number}: {name}" for number, name in enumerate(grades.exercises, 1)]
    return ResultTable(
        title="", columns=[words["student"], *headings, words["done"], words["total"]], rows=rows
    )


def _percent(score: float | None, language: Language) -> str:
    return "—" if score is None else write_number(round(100 * score), language)
