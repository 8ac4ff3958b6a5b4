"""Writes exercises as Moodle XML. Moodle marks all but the repairs, which become essays with notes for the marker."""

import base64
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from markupsafe import escape

from normcheck.facts.types import Number
from normcheck.quantities.numbers import significant
from normcheck.quantities.units import internal_unit
from normcheck.reports.render import fill
from normcheck.training.exercise import TOLERANCE
from normcheck.training.kinds import Kind
from normcheck.training.marking import NEAR_MISS, PART_CREDIT, accusation_cost
from normcheck.training.sheets.sheet import Question, Sheet
from normcheck.training.sheets.solution import key_of


def moodle_xml(sheets: Sequence[Sheet]) -> str:
    quiz = Element("quiz")
    category = SubElement(SubElement(quiz, "question", type="category"), "category")
    SubElement(category, "text").text = f"$course$/Normcheck/{sheets[0].base.id}"
    for sheet in sheets:
        quiz.extend(_questions(sheet))
    indent(quiz)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(quiz, encoding="unicode")}\n'


def _questions(sheet: Sheet) -> Iterator[Element]:
    exercise = sheet.exercise
    if exercise.kind == Kind.FIND_FAULTS:
        failing, cost = exercise.answer.listed, accusation_cost(sheet)
        shares = {
            f"{clause.provision}. {clause.title}": 1 / len(failing) if clause.provision in failing else -cost
            for clause in sheet.clauses
        }
        yield _choice(_question(sheet, "multichoice"), shares, is_single=False)
    elif exercise.kind == Kind.SELECT:
        for asked, question in zip(exercise.asked, sheet.questions, strict=True):
            best, adequate = exercise.answer.values[asked.name], exercise.answer.adequate.get(asked.name, ())
            shares = {
                shown: 1 if typed == best else PART_CREDIT if typed in adequate else 0
                for typed, shown in zip(asked.options, question.options, strict=True)
            }
            yield _choice(_question(sheet, "multichoice", question), shares, is_single=True)
    elif exercise.kind == Kind.CALCULATE:
        yield _numerical(sheet)
    else:
        essay = _question(sheet, "essay")
        _plain(essay, responseformat="plain", responserequired=1, responsefieldlines=8, attachments=0)
        _html(essay, "graderinfo", _key(sheet))
        yield essay


def _question(sheet: Sheet, kind: str, asked: Question | None = None) -> Element:
    question = Element("question", type=kind)
    part = f".{sheet.questions.index(asked) + 1}" if asked and len(sheet.questions) > 1 else ""
    SubElement(SubElement(question, "name"), "text").text = f"{sheet.title} {sheet.exercise.id}{part}"
    text = fill("training/moodle-question.html", sheet.language, s=sheet, question=asked, key=None)
    wording = _html(question, "questiontext", text)
    for number, drawing in enumerate(sheet.drawings, 1):
        # Moodle strips inline SVG.
        from normcheck.drawing.png import png

        picture = SubElement(wording, "file", name=f"{number}.png", path="/", encoding="base64")
        picture.text = base64.b64encode(png(drawing, 1.5)).decode()
    _html(question, "generalfeedback", _key(sheet))
    _plain(question, defaultgrade=f"{1 / max(len(sheet.questions), 1):.7f}", penalty=0, hidden=0)
    return question


def _choice(question: Element, shares: dict[str, float], is_single: bool) -> Element:
    _plain(question, single=str(is_single).lower(), shuffleanswers="false", answernumbering="none")
    for wording, share in shares.items():
        _html(question, "answer", str(escape(wording))).set("fraction", f"{round(100 * share, 5):.7g}")
    return question


def _numerical(sheet: Sheet) -> Element:
    question = _question(sheet, "numerical", sheet.questions[0])
    step = sheet.quantity(sheet.exercise.asked[0])
    assert isinstance(step.node.type, Number)
    unit = sheet.writer.presenter.unit(step.node.type)
    value = step.value / unit.size
    # Moodle takes the first answer that fits, so the closer one goes first.
    for share, tolerance in ((1, TOLERANCE), (PART_CREDIT, NEAR_MISS)):
        answer = SubElement(question, "answer", fraction=f"{100 * share:g}", format="moodle_auto_format")
        _plain(answer, text=significant(value, 6), tolerance=significant(abs(value) * tolerance, 4))
    if unit.name:
        units = SubElement(question, "units")
        spellings = {
            spelling: unit.size / each.size
            for each in (unit, internal_unit(unit.dimension))
            for spelling in (each.symbol[sheet.language], each.name)
        }
        for spelling, multiplier in spellings.items():
            _plain(SubElement(units, "unit"), multiplier=significant(multiplier, 9), unit_name=spelling)
        # The unit is picked from a menu, and a wrong one costs half.
        _plain(question, unitgradingtype=1, unitpenalty=PART_CREDIT, showunits=2, unitsleft=0)
    return question


def _key(sheet: Sheet) -> str:
    key = key_of(sheet)
    return fill("training/moodle-question.html", sheet.language, s=sheet, question=None, key=key)


def _html(parent: Element, tag: str, content: str) -> Element:
    element = SubElement(parent, tag, format="html")
    SubElement(element, "text").text = content
    return element


def _plain(parent: Element, **children: object) -> None:
    for tag, content in children.items():
        SubElement(parent, tag).text = str(content)
