"""Words one outcome as a finding."""

from functools import lru_cache
from typing import Any, NamedTuple

from normcheck.expressions.evaluation import Evaluation, Facts
from normcheck.expressions.lists import Checklist
from normcheck.expressions.nodes import Node
from normcheck.expressions.phrases import Phrase
from normcheck.expressions.unknown import NoEntry, Unknown, Unmet
from normcheck.facts.sections import STAGES
from normcheck.facts.types import inputs_of, without_positions
from normcheck.inference.judging import RAISES_NOTHING, Outcome, Trial
from normcheck.inference.subjects import Subject
from normcheck.knowledge.figures import Cell
from normcheck.knowledge.readings import Reading, weakest
from normcheck.quantities.numbers import significant
from normcheck.reports.items import items_of
from normcheck.reports.model import RAISED, Candidate, Citation, Finding, Value
from normcheck.reports.presenter import Presenter
from normcheck.reports.sentences import found_in
from normcheck.reports.statements import Statements
from normcheck.reports.working import Working
from normcheck.rulebase.rules import Rule
from normcheck.status import Status
from normcheck.text import Text, capitalised

_MOST_CANDIDATES = 12
_NOT_APPLICABLE = Status.NOT_APPLICABLE
_REASONS = {
    Status.FAIL: Text("the requirement is not met", "требование не выполнено"),
    Status.OUT_OF_SCOPE: Text("outside what the document covers", "вне области применения документа"),
    Status.MISSING: Text("inputs are needed", "не хватает данных"),
    Status.UNDECIDED: Text("cannot be decided", "решение принять нельзя"),
    Status.WARNING: Text("needs attention", "требует внимания"),
    Status.MANUAL: Text("to be checked by the reviewer", "проверяется экспертом"),
    Status.PASS: Text("met", "выполнено"),
    Status.INFO: Text("calculated for information", "вычислено для сведения"),
    Status.NOT_APPLICABLE: Text("does not apply", "не применяется"),
}
_REMEDIES = {
    Status.OUT_OF_SCOPE: Text(
        "Bring the design within the document's range, or submit an individual calculation.",
        "Приведите проект в область применения документа или представьте индивидуальный расчёт.",
    ),
    Status.MISSING: Text("Add to the design file: {keys}.", "Добавьте в файл проекта: {keys}."),
    Status.UNDECIDED: Text(
        "Settle it from a paper copy of the document, or by an individual calculation.",
        "Уточните по бумажному экземпляру документа или индивидуальным расчётом.",
    ),
}
_NO_ENTRY = Text(
    "the table “{title}” ({place}) has no entry for {key}",
    "в таблице «{title}» ({place}) нет значения для случая: {key}",
)
_LOST = Text("lost from our copy: {title}, {place}", "утрачено в имеющейся копии: {title}, {place}")
_UNSETTLED = Text(
    "the result turns on an unsettled reading: {title} is {candidates}",
    "результат зависит от неустановленного прочтения: {title} — {candidates}",
)
_WITHIN_ERROR = Text(
    "the result lies within the measured error of our model: {title} is {band}",
    "результат лежит в пределах измеренной погрешности нашей модели: {title} — {band}",
)
_BEYOND_ERROR = Text(
    "Submit the project's own calculation, or leave a margin that covers the model's error.",
    "Представьте расчёт проекта или обеспечьте запас, перекрывающий погрешность модели.",
)
_CONTRADICTED = Text(
    "the stated figure is not borne out by the rest of the design",
    "заявленная величина не подтверждается остальными данными проекта",
)
_WHATEVER = Text(
    "at any admissible value of what is not given ({inputs}); the most favourable is shown",
    "при любых допустимых значениях незаданных величин ({inputs}); показан самый благоприятный случай",
)
_OUT_OF_REVIEW = Text(
    "the design's data break this requirement of the stage “{stage}”, which is not under review",
    "данные проекта нарушают это требование стадии «{stage}», которая не заявлена к проверке",
)


class FindingWriter:
    def __init__(self, presenter: Presenter, facts: Facts) -> None:
        self.presenter = presenter
        self.facts = facts
        self.statements = Statements(presenter)
        self._subject_titles: dict[Subject, str] = {}
        self._conditions: dict[Unmet, list[str]] = {}
        """One unmet condition may rule out all the rules that read a fact."""

    def finding(self, outcome: Outcome, with_working: bool = True) -> Finding:
        rule, trial = outcome.rule, outcome.governing
        subject_title, reason = self.subject_title(outcome.subject), self.reason(outcome)
        heading = _heading(
            self.presenter, rule, outcome.subject.path, subject_title, reason, _grounds_of(outcome)
        )
        missing = outcome.missing
        working = self._working(outcome, trial) if with_working else Working(self.statements)
        values, candidates = working.values, []
        if with_working and len(outcome.trials) > 1:
            rivals = {t: working if t is trial else self._working(outcome, t) for t in _shown_trials(outcome)}
            values = values | self._other_readings(working, list(rivals.values()))
            candidates = [self._candidate(each, its_working) for each, its_working in rivals.items()]
        utilisation = (
            trial.utilisation if trial.status == outcome.status or outcome.is_out_of_review else None
        )
        return Finding(
            **heading,
            status=outcome.status,
            found=found_in(working, self.statements)
            if outcome.status in RAISED and outcome.is_breach
            else "",
            working=working.text,
            values=values,
            tables=working.tables,
            utilisation=None if utilisation is None else significant(utilisation, 6),
            items=items_of(rule, trial.evaluation, self.statements) if with_working and trial.fired else [],
            missing=missing,
            candidates=candidates,
            inherited=outcome.is_inherited,
            remedy=self._remedy(outcome, missing),
            note=self._phrase(rule.note, trial.evaluation) if rule.note and trial.fired else None,
        )

    def input_title(self, key: str) -> str:
        entry = inputs_of(self.presenter.base.series.design).get(without_positions(key))
        return self.presenter.say(entry[1].title) if entry else key

    def _working(self, outcome: Outcome, trial: Trial) -> Working:
        working = Working(self.statements)
        return working.write(outcome.rule, trial.evaluation) if trial.fired else working

    def reason(self, outcome: Outcome) -> str:
        if outcome.status in RAISES_NOTHING and outcome.governing.unknown is None:
            return self.presenter.say(_REASONS[outcome.status])
        unknown = outcome.governing.unknown if outcome.governing.status == outcome.status else None
        unknown = Unknown() if unknown is None else unknown
        details: list[str] = []
        if outcome.status is _NOT_APPLICABLE:
            details = [line for cause in unknown.inapplicable for line in self._cause(cause)]
        elif outcome.status == Status.OUT_OF_SCOPE:
            details = [line for cause in unknown.outside for line in self._cause(cause)]
        elif outcome.status == Status.MISSING:
            details = [self.input_title(key) for key in outcome.missing]
        elif outcome.status == Status.UNDECIDED:
            lost = [c for t in outcome.trials if t.unknown is not None for c in t.unknown.undecided]
            differ = len({trial.status for trial in outcome.trials}) > 1
            unsettled = (
                [cell for trial in outcome.trials for cell in trial.evaluation.choices] if differ else []
            )
            details = [line for cause in (*lost, *unsettled) for line in self._cause(cause)]
        say = self.presenter.say
        if outcome.whatever:
            details.append(
                say(_WHATEVER, inputs=", ".join(dict.fromkeys(map(self.input_title, outcome.whatever))))
            )
        if outcome.is_out_of_review:
            details.append(say(_OUT_OF_REVIEW, stage=say(STAGES.words[outcome.rule.stage])))
        is_contradicted = outcome.rule.claims and outcome.status == Status.UNDECIDED and outcome.is_breach
        opening = say(_CONTRADICTED if is_contradicted else _REASONS[outcome.status])
        return f"{opening} — {'; '.join(dict.fromkeys(details))}" if details else opening

    def _cause(self, cause: Text | Unmet | NoEntry | Cell) -> list[str]:
        presenter = self.presenter
        match cause:
            case Text():
                return [presenter.say(cause)]
            case Unmet():
                if cause not in self._conditions:
                    lines = self.statements.lines(cause.condition, cause.trace, cause.evaluation)
                    self._conditions[cause] = lines
                return self._conditions[cause]
            case NoEntry(table=table, key=key):
                title, place = presenter.say(table.title), presenter.place(table.place)
                return [
                    presenter.say(_NO_ENTRY, title=title, place=place, key=presenter.table_key(table, key))
                ]
            case Cell(candidates=()):
                return [
                    presenter.say(
                        _LOST, title=presenter.cell_title(cause), place=presenter.place(cause.table.place)
                    )
                ]
            case Cell(is_model_error=True):
                title = presenter.cell_title(cause)
                return [presenter.say(_WITHIN_ERROR, title=title, band=presenter.candidates(cause))]
        title = presenter.cell_title(cause)
        return [presenter.say(_UNSETTLED, title=title, candidates=presenter.candidates(cause))]

    def _other_readings(self, shown: Working, rivals: list[Working]) -> dict[str, Value]:
        """A number that turns on an unsettled reading, under each candidate; the printed one is then among them."""
        varying = {}
        for name, own in shown.values.items() if rivals else ():
            found = [working.values[name] for working in rivals if name in working.values]
            numbers = {each.value: each.shown for each in found if isinstance(each.value, float)}
            if len(numbers) > 1:
                changes = {"value": list(numbers), "shown": "; ".join(numbers.values()), "symbol": None}
                varying[f"{name}_readings"] = own.model_copy(update=changes)
        return varying

    def _candidate(self, trial: Trial, working: Working) -> Candidate:
        presenter = self.presenter
        readings = (
            f"{presenter.cell_title(cell)} = {presenter.value(cell.candidates[i], cell.table.fields[cell.field][0])}"
            for cell, i in trial.evaluation.choices.items()
        )
        lines = "\n".join(working.conclusion or working.steps)
        return Candidate(readings=capitalised("; ".join(readings)), status=trial.status, working=lines)

    def _remedy(self, outcome: Outcome, missing: list[str]) -> str | None:
        rule = outcome.rule
        if outcome.status in RAISES_NOTHING:
            return None
        breaches = [t for t in outcome.trials if t.unknown is None and t.status != Status.PASS]
        own = self._phrase(rule.remedy, breaches[0].evaluation) if rule.remedy and breaches else None
        if own and (breaches[0].status == outcome.status or outcome.is_out_of_review):
            return own
        chosen = [cell for trial in outcome.trials for cell in trial.evaluation.choices]
        if outcome.status == Status.UNDECIDED and breaches and all(cell.is_model_error for cell in chosen):
            return " ".join(filter(None, (self.presenter.say(_BEYOND_ERROR), own)))
        general = _REMEDIES.get(outcome.status)
        return self.presenter.say(general, keys=", ".join(missing)) if general else None

    def subject_title(self, subject: Subject) -> str:
        if subject not in self._subject_titles:
            evaluation = Evaluation(self.facts, subject.keys)
            titles = (
                self._phrase(self.presenter.base.subjects[name].title, evaluation) for name in subject.keys
            )
            self._subject_titles[subject] = ", ".join(titles)
        return self._subject_titles[subject]

    def _phrase(self, phrase: Phrase, evaluation: Evaluation) -> str:
        aside = evaluation.fresh()
        while phrase.when and phrase.otherwise and phrase.when.value(aside) is not True:
            phrase = phrase.otherwise
        return "".join(
            self.presenter.value(part.value(aside), part.type) if isinstance(part, Node) else part
            for part in phrase.parts[self.presenter.language]
        )


class _Grounds(NamedTuple):
    reading: Reading
    ours: bool
    assumed: tuple[str, ...]


def _grounds_of(outcome: Outcome) -> _Grounds:
    readings, ours, assumed = set(), False, dict[str, object]()
    for trial in outcome.trials:
        evaluation = trial.evaluation
        readings.add(evaluation.reading)
        ours |= evaluation.ours
        assumed |= evaluation.assumptions
        for cell in evaluation.cells:
            readings.add(cell.reading)
            ours |= cell.table.ours
    return _Grounds(weakest(readings) if len(readings) > 1 else readings.pop(), ours, tuple(assumed))


@lru_cache(maxsize=4096)
def _heading(
    presenter: Presenter, rule: Rule, subject: str, subject_title: str, reason: str, grounds: _Grounds
) -> dict[str, Any]:
    """The fields of a finding that hold no working."""
    clause = presenter.base.clauses[rule.provision or ""]
    title = presenter.say(rule.title or clause.title)
    document = clause.document or presenter.base.document.designation
    return {
        "provision": rule.provision or "",
        "rule": rule.id,
        "subject": subject,
        "subject_title": subject_title,
        "title": title,
        "reason": reason,
        "message": f"{title} ({subject_title}): {reason}" if subject_title else f"{title}: {reason}",
        "clause": presenter.say(clause.text),
        "citation": Citation(document=document, place=clause.place, reading=grounds.reading),
        "needs": "any" if isinstance(rule.require, Checklist) and rule.require.is_or else "all",
        "assumed": list(grounds.assumed),
        "ours": grounds.ours,
        "basis": rule.basis,
    }


def _shown_trials(outcome: Outcome) -> list[Trial]:
    """Every distinct status is shown before any is shown twice."""
    first_of_each = {trial.status: trial for trial in reversed(outcome.trials)}.values()
    kept = list(dict.fromkeys((*first_of_each, *outcome.trials)))[:_MOST_CANDIDATES]
    return [trial for trial in outcome.trials if trial in kept]
