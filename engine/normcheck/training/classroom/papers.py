"""What a teacher hands out: the sheets, the key, and a form for the answers."""

from collections.abc import Sequence
from typing import Literal

from normcheck.reports.render import fill
from normcheck.text import Text
from normcheck.training.kinds import Kind
from normcheck.training.sheets.sheet import Sheet
from normcheck.training.sheets.solution import key_of

Ending = Literal["txt", "html"]
_FORM = Text(
    "# Save a copy under your own name. Fill in the exercises that you were set, and leave the others blank.",
    "# Сохраните копию под своей фамилией. Заполните выданные вам задания, остальные оставьте пустыми.",
)
_HOW = {
    Kind.FIND_FAULTS: Text("the broken clauses, with commas between", "нарушенные пункты через запятую"),
    Kind.SELECT: Text("an option after each key", "после каждого ключа — выбранный вариант"),
    Kind.CALCULATE: Text("the number and its unit", "число и единица измерения"),
    Kind.REPAIR: Text(
        "below it, indented, a line “key: new value” for each change",
        "ниже, с отступом, строка «ключ: новое значение» на каждое изменение",
    ),
}


def sheets_paper(sheets: Sequence[Sheet], ending: Ending, numbered: bool = True) -> str:
    return fill(f"training/papers.{ending}", sheets[0].language, sheets=sheets, keys=None, numbered=numbered)


def key_paper(sheets: Sequence[Sheet], ending: Ending) -> str:
    keys = [key_of(sheet) for sheet in sheets]
    return fill(f"training/papers.{ending}", sheets[0].language, sheets=sheets, keys=keys, numbered=True)


def answer_form(sheets: Sequence[Sheet]) -> str:
    language = sheets[0].language
    lines = [_FORM[language], "format: 1", "student:", "answers:"]
    for number, sheet in enumerate(sheets, 1):
        exercise = sheet.exercise
        lines += [f"  # {number}. {sheet.title}: {_HOW[exercise.kind][language]}", f'  "{exercise.id}":']
        if exercise.kind == Kind.SELECT:
            lines += [f"    {asked.name}:" for asked in exercise.asked]
    return "\n".join(lines) + "\n"
