"""What the trainee sees of an exercise. Nothing that is shown here depends on its answer."""

import re
from dataclasses import dataclass
from functools import cache, cached_property
from random import Random
from typing import Any

from markupsafe import Markup

from normcheck.drawing.shapes import Drawing
from normcheck.errors import InputError, Refusal
from normcheck.facts.types import Number, Term, innermost, inputs_of, without_positions
from normcheck.inference.judging import Outcome
from normcheck.inference.subjects import Subject
from normcheck.knowledge.figures import Cell
from normcheck.reports.documents.mathml import mathml
from normcheck.reports.findings import FindingWriter
from normcheck.reports.model import ResultTable
from normcheck.reports.presenter import presenter_for
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Language, Text, capitalised
from normcheck.training.designs.clauses import prints, stems
from normcheck.training.designs.drafts import is_a_given, value_at
from normcheck.training.designs.steps import Step
from normcheck.training.designs.verdicts import Checked
from normcheck.training.exercise import TOLERANCE, Asked, Exercise
from normcheck.training.kinds import KIND_NAMES, Kind
from normcheck.training.making.faults import grounds_of
from normcheck.training.making.quantities import quantities_of, quantity_grounds
from normcheck.training.making.selections import reading
from normcheck.training.searching.marks import flattened
from normcheck.training.sheets.drawings import blind_drawings
from normcheck.training.sheets.extracts import extracts
from normcheck.training.sheets.titles import path_of, phrase_of
from normcheck.training.working.grounds import Grounds
from normcheck.training.working.method import Method
from normcheck.training.working.typeset import Typeset, uncapitalised

_TASKS = {
    Kind.FIND_FAULTS: Text(
        "Review the design against the clauses below. It breaks from one to three of them: name these. "
        "A clause accused wrongly costs marks.",
        "Проверьте проект по приведённым пунктам. Нарушено от одного до трёх из них: укажите, какие. "
        "За ошибочное замечание оценка снижается.",
    ),
    Kind.SELECT: Text(
        "Complete the design where it has “?”. Where several options conform, take the one with the least reserve.",
        "Заполните в проекте места, отмеченные «?». "
        "Если подходят несколько вариантов, возьмите вариант с наименьшим запасом.",
    ),
    Kind.CALCULATE: Text(
        "Calculate the quantity and give it with its unit, if it has one. The tolerance is {tolerance} %.",
        "Вычислите величину; размерную запишите с единицей измерения. Допуск — {tolerance} %.",
    ),
    Kind.REPAIR: Text(
        "The design breaks some of the clauses below. Change as little as you can so that it conforms. "
        "The site and the loads are given, and no input may be deleted.",
        "Проект нарушает некоторые из приведённых пунктов. Устраните нарушения, изменив как можно меньше данных. "
        "Условия площадки и нагрузки заданы; удалять данные нельзя.",
    ),
}
_NOT_STATED = Text("not stated", "не указано")
_SO_MANY = Text("{count} in all", "{count} шт.")
_RULES_CHANGED = Text(
    "exercise {id} no longer fits the rules, which have changed since it was made",
    "задание {id} не соответствует правилам: после его составления они изменились",
)
_DAMAGED = Text(
    "exercise {id} is damaged: its questions and its answer do not match",
    "задание {id} повреждено: вопросы и ответ не соответствуют друг другу",
)


@dataclass(frozen=True)
class Line:
    title: str
    symbol: str | None
    value: str
    key: str = ""
    is_editable: bool = False
    group: str = ""
    """The sections that an input lies in."""


@dataclass(frozen=True)
class Clause:
    provision: str
    place: str
    title: str
    text: str
    checks: list[str]


@dataclass(frozen=True)
class Question:
    name: str
    title: str
    options: list[str]
    unit: str = ""


@dataclass(frozen=True, eq=False)
class Sheet:
    base: RuleBase
    exercise: Exercise
    language: Language

    def __post_init__(self) -> None:
        exercise = self.exercise
        blanks = {asked.name for asked in exercise.asked if asked.options}
        if not (exercise.is_whole() and blanks <= self.checked.draft.inputs.keys()):
            raise Refusal(_DAMAGED, id=exercise.id)
        # A set outlives changes to the rules, so long as the clauses on its sheet come out as they did.
        fails = [provision for provision in self.checked.failing if provision in exercise.clauses]
        expected = exercise.answer.listed if self.is_a_review else []
        is_upset = exercise.kind != Kind.CALCULATE and set(fails) != set(expected)
        if is_upset or not self.base.clauses.keys() >= set(exercise.clauses):
            raise Refusal(_RULES_CHANGED, id=self.exercise.id)

    @property
    def is_a_review(self) -> bool:
        return self.exercise.kind in (Kind.FIND_FAULTS, Kind.REPAIR)

    @cached_property
    def checked(self) -> Checked:
        return Checked.of_data(self.base, self.exercise.design)

    @cached_property
    def writer(self) -> FindingWriter:
        return FindingWriter(presenter_for(self.base, self.language, "document"), self.checked.facts)

    @property
    def title(self) -> str:
        return KIND_NAMES[self.exercise.kind][self.language]

    @property
    def task(self) -> str:
        return _TASKS[self.exercise.kind].format(tolerance=round(100 * TOLERANCE))[self.language]

    def outcome(self, asked: Asked) -> Outcome:
        outcome = self.checked.outcome(asked.rule, asked.subject)
        if outcome is None:
            raise Refusal(_RULES_CHANGED, id=self.exercise.id)
        return outcome

    def quantity(self, asked: Asked) -> Step:
        step = quantities_of(self.outcome(asked)).get(asked.name)
        if step is None:
            raise Refusal(_RULES_CHANGED, id=self.exercise.id)
        return step

    def with_option(self, asked: Asked, option: Any) -> Checked:
        try:
            return self.checked.with_values({asked.name: option})
        except InputError:
            raise Refusal(_RULES_CHANGED, id=self.exercise.id) from None

    @cached_property
    def repaired(self) -> Checked:
        """With the key's changes made."""
        return self.checked.with_values(self.exercise.answer.values)

    @cached_property
    def grounds(self) -> Grounds:
        exercise = self.exercise
        if self.is_a_review:
            return grounds_of(self.checked, exercise.clauses, exercise.level)
        if exercise.kind == Kind.CALCULATE:
            return quantity_grounds(self.checked, self.quantity(exercise.asked[0]), exercise.level)
        grounds = Grounds(self.checked.draft, depth=(exercise.level + 1) // 2)
        for asked in exercise.asked:
            for outcome in reading(self.checked, self.outcome(asked), asked.name):
                grounds.of_check(outcome)
        return grounds

    @cached_property
    def questions(self) -> list[Question]:
        presenter, questions = self.writer.presenter, []
        for asked in self.exercise.asked:
            if self.exercise.kind == Kind.SELECT:
                kind = self.checked.draft.slot(asked.name).kind
                assert kind
                options = [self.shown(asked.name, kind.read(option)) for option in asked.options]
                questions.append(Question(asked.name, self.title_of(asked.name), options))
            else:
                node, outcome = self.quantity(asked).node, self.outcome(asked)
                case = (
                    presenter.say(outcome.rule.title) if outcome.rule.title and self._is_shared(asked) else ""
                )
                subject = "; ".join(
                    filter(None, (uncapitalised(case), self.writer.subject_title(outcome.subject)))
                )
                assert node.term
                title = ", ".join(
                    filter(None, (capitalised(presenter.say(node.term.title)), node.term.symbol))
                )
                unit = presenter.say(presenter.unit(node.type).symbol)
                questions.append(Question(asked.name, f"{title} ({subject})" if subject else title, [], unit))
        return questions

    @cached_property
    def inputs(self) -> list[Line]:
        given, read = self.checked.draft.inputs, self.grounds.inputs
        keys = [key for key in given if key in read]
        keys += [
            key for key in read if key not in given and not any(own.startswith(f"{key}.") for own in keys)
        ]
        lines = [self._input(key) for key in keys]
        groups = ["", *(line.group for line in lines)]
        return sorted(lines, key=lambda line: groups.index(line.group))

    @cached_property
    def other_inputs(self) -> list[Line]:
        """The rest of a design under repair, in case one change calls for another."""
        shown = {line.key for line in self.inputs}
        keys = self.checked.draft.inputs if self.exercise.kind == Kind.REPAIR else ()
        return [line for key in keys if key not in shown and (line := self._input(key)).is_editable]

    @cached_property
    def drawings(self) -> list[Drawing]:
        """None for the other kinds, where a drawing could show the very mark or force asked for."""
        return blind_drawings(self.checked.inference, self.writer.presenter) if self.is_a_review else []

    @cached_property
    def clauses(self) -> list[Clause]:
        presenter, clauses = self.writer.presenter, []
        for provision in self.exercise.clauses:
            clause = self.base.clauses[provision]
            place, title, text = (
                presenter.place(clause.place),
                presenter.say(clause.title),
                presenter.say(clause.text),
            )
            clauses.append(Clause(provision, place, title, text, self._checks(provision)))
        return clauses

    @cached_property
    def formulas(self) -> list[str]:
        """Of the names that the clauses' checks use, and of the quantity asked for."""
        is_a_sum = self.exercise.kind == Kind.CALCULATE
        asked = self.quantity(self.exercise.asked[0]).node if is_a_sum else None
        return self._method.definitions(asked) if self.clauses else []

    @cached_property
    def _method(self) -> Method:
        return Method(self.writer.presenter, self.grounds)

    @cached_property
    def givens(self) -> list[Line]:
        """Subjects that have the same value share a line."""
        presenter, alike = self.writer.presenter, dict[tuple[Term, str], list[str]]()
        withheld = self.grounds.giving_away([asked.name for asked in self.exercise.asked if asked.options])
        for (term, keys), (value, kind) in self.grounds.givens.items():
            if (term, keys) not in withheld:
                subject = self.subject_title({name: key for name, key in keys if name})
                alike.setdefault((term, presenter.value(value, kind, digits=5)), []).append(subject)
        lines = []
        for (term, shown), subjects in alike.items():
            title, where = capitalised(presenter.say(term.title)), "; ".join(filter(None, subjects))
            lines.append(Line(f"{title} ({where})" if where else title, term.symbol, shown))
        return lines

    @cached_property
    def figures(self) -> list[Line]:
        """The document's lone figures, but for those that a clause prints and no formula names."""
        presenter = self.writer.presenter
        checks = " ".join(line for clause in self.clauses for line in (*clause.checks, *self.formulas))
        return [
            Line(
                f"{capitalised(presenter.say(term.title))} ({presenter.place(table.place)})",
                None if term.symbol in presenter.say(term.title).split() else term.symbol,
                presenter.candidates(cell),
            )
            for table in self.grounds.rows
            for name, (_, term) in table.fields.items()
            if not table.keys and (cell := table.cell(field=name))
            if (term.symbol or presenter.say(term.title)) in checks or not self._is_in_a_clause(cell)
        ]

    @cached_property
    def tables(self) -> list[ResultTable]:
        grounds = self.grounds
        for asked in self.exercise.asked:
            # Every option's own row, so that the right one is not the only one that can be looked up.
            for option in asked.options:
                tried = self.with_option(asked, option)
                own = Grounds(tried.draft, grounds.depth, rows=grounds.rows, fields=grounds.fields)
                for outcome in tried.of_rule(self.base.rules[asked.rule]):
                    if outcome.subject.path == asked.subject:
                        own.of_check(outcome)
        return extracts(grounds, self.writer.presenter, Random(self.exercise.id))

    def marked_up(self, line: str) -> Markup:
        """For HTML: escaped, with its formulas typeset and the series' symbols given their subscripts."""
        return Markup().join(
            self._subscripted(piece) if isinstance(piece, str) else Markup(mathml(piece))
            for piece in (line.pieces() if isinstance(line, Typeset) else [line])
        )

    def subject_title(self, keys: dict[str, str | int]) -> str:
        return self.writer.subject_title(Subject(keys))

    def title_of(self, key: str) -> str:
        return phrase_of(key, self.writer.presenter)

    def shown(self, key: str, value: Any) -> str:
        return self.writer.presenter.value(value, self.checked.draft.type_of(key), digits=6)

    def _is_shared(self, asked: Asked) -> bool:
        """Another rule has another quantity of the same name, as edge and middle girders each have their load."""
        value, own = self.quantity(asked).value, self.quantity(asked).node.term
        title = self.outcome(asked).rule.title
        if own and title and len(stems(own.title.en) & stems(title.en)) > 2:
            # The rule's title would only repeat the quantity's.
            return False
        return any(
            step.value != value
            for rule in self.base.rules.values()
            if rule.id != asked.rule
            and any(named.term and named.term.name == asked.name for named in rule.lets)
            for outcome in self.checked.of_rule(rule)
            if outcome.subject.path == asked.subject and (step := quantities_of(outcome).get(asked.name))
        )

    def _subscripted(self, words: str) -> Markup:
        return Markup().join(
            Markup("{}<sub>{}</sub>").format(*piece.split("_", 1)) if index % 2 else piece
            for index, piece in enumerate(_subscripted_symbols(self.base).split(words))
        )

    def _is_in_a_clause(self, cell: Cell) -> bool:
        presenter, kind = self.writer.presenter, innermost(cell.table.fields[cell.field][0])
        shown = [presenter.value(each, kind) for each in flattened(cell.candidates)]
        if isinstance(kind, Number) and shown[1:]:
            # In “3–5 mm” only the last has its unit.
            shown = [each.split()[0] for each in shown]
        return any(
            all(prints(presenter, rule.provision or "", each) for each in shown)
            for rule in self.base.rules.values()
            if rule.provision in self.exercise.clauses and cell.table.name in rule.uses.tables
        )

    def _input(self, key: str) -> Line:
        draft, presenter = self.checked.draft, self.writer.presenter
        value = value_at(draft.design, key)
        if self.exercise.kind == Kind.SELECT and any(asked.name == key for asked in self.exercise.asked):
            shown = "?"
        elif value and draft.slot(key).section:
            shown = presenter.say(_SO_MANY, count=len(value))
        else:
            shown = presenter.say(_NOT_STATED) if value is None else self.shown(key, value)
        symbol = inputs_of(self.base.series.design)[without_positions(key)][1].symbol
        is_editable = (
            self.exercise.kind == Kind.REPAIR
            and not is_a_given(draft.base, key)
            and not draft.slot(key).section
        )
        *sections, title = path_of(key, presenter)
        group = capitalised(" › ".join(sections))
        return Line(capitalised(title), symbol, shown, key, is_editable and draft.slot(key).lists < 2, group)

    def _checks(self, provision: str) -> list[str]:
        if self.exercise.kind == Kind.CALCULATE:
            return []
        if self.is_a_review:
            return self._method.checks(self.checked.checks_of(provision))
        asked = [each for each in self.exercise.asked if self.outcome(each).rule.provision == provision]
        return self._method.checks(
            [o for each in asked for o in reading(self.checked, self.outcome(each), each.name)]
        )


@cache
def _subscripted_symbols(base: RuleBase) -> re.Pattern[str]:
    terms = [*base.terms.values(), *(term for _, term in inputs_of(base.series.design).values())]
    terms += [term for table in base.tables.values() for _, term in table.fields.values()]
    terms += [named.term for rule in base.rules.values() for named in rule.definitions if named.term]
    symbols = sorted(
        {term.symbol for term in terms if term.symbol and "_" in term.symbol}, key=len, reverse=True
    )
    return re.compile(rf"(?<![\w.])({'|'.join(map(re.escape, symbols)) or '(?!)'})")
