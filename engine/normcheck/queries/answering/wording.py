"""Words a ruling: the answer first, then the limit and its citation, then what was understood."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from normcheck.expressions.nodes import Node
from normcheck.expressions.unknown import Unknown
from normcheck.facts.kinds import Boolean, Choice, Measure, Whole
from normcheck.facts.types import ListOf, Type, Word, inputs_of
from normcheck.inference.judging import Outcome
from normcheck.knowledge.figures import Cell
from normcheck.knowledge.readings import Reading, weakest
from normcheck.queries.answering.case import Statement
from normcheck.queries.answering.deciding import Ruling, Tried
from normcheck.queries.answering.demands import limit_in, reads, value_of
from normcheck.queries.answering.naming import described, reader_of
from normcheck.queries.answering.partial import Leaf, PartialDesign
from normcheck.queries.answering.reply import SeriesReply, Understood
from normcheck.reports.findings import FindingWriter
from normcheck.reports.presenter import Presenter
from normcheck.reports.render import report_words
from normcheck.status import Status
from normcheck.text import Text, capitalised

_MOST_GROUNDS, _MOST_CASES, _MOST_INPUTS, _MOST_VALUES = 3, 6, 6, 6
_OPENINGS = {
    "complies": (Text("Yes", "Да"), Text("It complies", "Требование выполнено")),
    "breaks": (Text("No", "Нет"), Text("It does not comply", "Требование нарушено")),
}
_SUPPOSING = {
    "complies": Text(
        "There is no sure answer, as this was not understood: {words}. If it changes nothing, the clause is met",
        "Однозначного ответа нет, так как не понято: {words}. Если это не меняет дела, требование выполнено",
    ),
    "breaks": Text(
        "There is no sure answer, as this was not understood: {words}. If it changes nothing, the clause is broken",
        "Однозначного ответа нет, так как не понято: {words}. Если это не меняет дела, требование нарушено",
    ),
}
_BY_READING = Text(", as the print is read", ", смотря по прочтению")
_QUOTED = Text("“{word}”", "«{word}»")
_SIGNS = {
    "<=": Text("at most {limit}", "не более {limit}"),
    "<": Text("less than {limit}", "менее {limit}"),
    ">=": Text("at least {limit}", "не менее {limit}"),
    ">": Text("more than {limit}", "более {limit}"),
    "==": Text("{limit}", "{limit}"),
    "in": Text("only {limit}", "только {limit}"),
}
_DEPENDS = Text("It depends on: {inputs}", "Зависит от того, что не указано: {inputs}")
_ANOTHER = Text("any other", "прочие")
_IN_NUMBER = Text("{counts} in number", "числом {counts}")
_NEEDED = Text("It is needed", "Нужно")
_UNDECIDED = Text("It cannot be decided", "Однозначного ответа нет")
_IN_PART = Text("Only in part", "Лишь отчасти")
_MET, _BROKEN, _IDLE = (
    Text("met", "выполнено"),
    Text("not met", "не выполнено"),
    Text("not required", "не требуется"),
)
_ONLY = Text("No other clause is checked.", "Другие пункты не проверялись.")
_ADVICE = Text("This is a recommendation.", "Это рекомендация.")
_BEYOND = Text(
    "The document does not cover this case, so it needs its own calculation.",
    "Документ на этот случай не распространяется: нужен индивидуальный расчёт.",
)
_BUT = Text("But: {ground}.", "Однако: {ground}.")
_WHERE = Text("where {conditions}", "если {conditions}")
_UNDERSTOOD = Text(
    "Understood, for {document}: {statements}.", "Вопрос понят так ({document}): {statements}."
)
_NOTHING_MORE = Text("no conditions", "условия не заданы")
_UNCHECKED = Text(" Not used: {inputs}.", " Не учтено: {inputs}.")
_SHARE = Text("{fraction} of the {whole}", "{fraction} от величины «{whole}»")
_OR, _COUNT = Text(" or ", " или "), Text("{title}, number", "{title}, число")


class Writer:
    def __init__(self, presenter: Presenter, design: PartialDesign, statements: Sequence[Statement]) -> None:
        self._presenter, self._say, self._base = presenter, presenter.say, presenter.base
        self._design, self._statements = design, statements

    def reply(self, ruling: Ruling, is_inverted: bool) -> SeriesReply:
        grounds, say, outcome = ruling.grounds[:_MOST_GROUNDS], self._say, ruling.outcome
        if ruling.supposing:
            ruling = replace(ruling, outcome=ruling.supposing)
        keys = [ruling.asked] if ruling.asked else self._design.keys
        gaps = list(dict.fromkeys(key for each in ruling.grounds for key in self._gaps(each, ruling)))
        said = "; ".join(dict.fromkeys(self._ground(each, keys, ruling) for each in grounds))
        if ruling.asked or ruling.rated:
            opening = ""
        elif ruling.supposing:
            words = ", ".join(say(_QUOTED, word=word) for word in ruling.unplaced)
            opening = say(_SUPPOSING[ruling.supposing], words=words) + ": "
        elif ruling.is_needed:
            opening = say(_NEEDED) + ": "
        elif ruling.outcome != "depends":
            opening = say(_OPENINGS[ruling.outcome][is_inverted]) + ": "
        elif self._titles(gaps):
            opening = say(_DEPENDS, inputs=self._titles(gaps)) + ". "
        else:
            opening = say(_IN_PART if all(each.is_met for each in grounds) else _UNDECIDED) + ": "
        sentences = [opening + (said if opening.endswith(": ") else capitalised(said)) + "."]
        if ruling.outcome == "breaks" and all(self._is_beyond(each) for each in grounds):
            sentences.append(say(_BEYOND))
        elif all(each.is_advice for each in grounds):
            sentences.append(say(_ADVICE))
        remarks = ruling.remarks[:_MOST_GROUNDS]
        sentences += dict.fromkeys(say(_BUT, ground=self._ground(each, keys, ruling)) for each in remarks)
        sentences += [say(_ONLY)] if ruling.outcome == "complies" else []
        return SeriesReply(
            series=self._base.id,
            designation=self._base.document.designation,
            outcome=outcome,
            text=" ".join(sentences),
            provisions=list(dict.fromkeys(each.demand.provision for each in (*grounds, *remarks))),
            understood=self._understood(),
            reading=self._reading(ruling),
            depends_on=[key for key in gaps if key != _SUBJECT],
        )

    def _is_beyond(self, tried: Tried) -> bool:
        return tried.demand.rule.otherwise == Status.OUT_OF_SCOPE or "outside" in tried.results

    def _gaps(self, tried: Tried, ruling: Ruling) -> Iterator[str]:
        if ruling.outcome == "depends" and not ruling.rated:
            cases = self._cases(tried, [ruling.asked] if ruling.asked else self._design.keys, ruling)
            yield from _telling_keys(list(cases.values())) if len(cases) > 1 else ()
            yield from (key for leaf in tried.leaves for key in leaf.missing)

    def _ground(self, tried: Tried, keys: Sequence[str], ruling: Ruling) -> str:
        rule, clause = tried.demand.rule, self._base.clauses[tried.demand.provision]
        cases, limit = self._cases(tried, keys, ruling), limit_in(tried.demand.check, keys)
        telling = _telling_keys(list(cases.values())) if len(cases) > 1 else []
        if (
            len(cases) == 1
            and any(leaf.result == "idle" for leaf in tried.leaves)
            and (ruling.asked or not tried.is_met)
        ):
            applying = [leaf for leaf in tried.leaves if leaf.result != "idle"]
            telling = _telling_keys([applying, [leaf for leaf in tried.leaves if leaf.result == "idle"]])
        parts = [
            ", ".join(filter(None, (said, self._where(leaves, telling, is_named=n > 0))))
            for n, (said, leaves) in enumerate(list(cases.items())[:_MOST_CASES])
            if said
        ]
        if limit and self._design.counted & reads(limit[1]):
            limit = None  # A list of marks says less to who asks of storeys than the clause does.
        if ruling.rated and ruling.rated.term:
            outcome = next(leaf.outcome for leaf in tried.leaves if leaf.outcome and leaf.result == "met")
            said = f"{self._say(ruling.rated.term.title)} — {self._shown(ruling.rated, outcome, ruling.rated.type)}"
        elif limit and parts and len(cases) <= _MOST_CASES and not _narrows_itself(tried, limit):
            own = next((key for key in keys if key in reads(limit[1])), None)
            term = limit[1].term
            title = self._say(term.title) if term and not limit[1].inputs else self._title(own or keys[0])
            given = self._given(tried, limit[2], own) if len(cases) == 1 and not telling else ""
            said = f"{title} — {'; '.join(parts)}{given}"
        else:
            wording = self._say(clause.text).rstrip(".")
            said = self._say(_QUOTED, word=wording)
            said += f" — {'; '.join(parts)}" if len(parts) > 1 and len(cases) <= _MOST_CASES else ""
        document = clause.document or self._base.document.designation
        doubt = weakest([rule.reading, *(cell.reading for cell in _cells(tried))])
        note = "" if doubt == Reading.CLEAR else f"; {report_words(self._presenter.language)[doubt.value]}"
        return f"{said} ({document}, {self._presenter.place(clause.place)}{note})"

    def _given(self, tried: Tried, limit: Node, own: str | None) -> str:
        """What in the question sets this limit, lest it be taken for the series' only one."""
        behind = reads(limit) | (reads(tried.demand.guard) if tried.demand.guard else frozenset())
        setting = [
            s
            for s in self._statements
            if s.key in behind
            and s.key not in (own, self._design.shares.get(own or ""))
            and s.values != ("yes",)
        ]
        conditions = ", ".join(dict.fromkeys(map(self._statement, setting)))
        return f", {self._say(_WHERE, conditions=conditions)}" if conditions else ""

    def _cases(self, tried: Tried, keys: Sequence[str], ruling: Ruling) -> dict[str, list[Leaf]]:
        """The leaves, grouped by what there is to say of them."""
        cases: dict[str, list[Leaf]] = {}
        tells_results = (
            not ruling.asked and not (tried.is_met or tried.is_broken) and ruling.outcome == "depends"
        )
        for leaf in tried.leaves:
            if leaf.result == "idle" and not tells_results:
                continue
            result = {"met": _MET, "broken": _BROKEN, "outside": _BROKEN, "idle": _IDLE}.get(leaf.result)
            limit = self._limit(tried, leaf, keys)
            verdict = self._say(result) if result and tells_results else ""
            if ruling.asked and leaf.result == "outside":
                continue
            cases.setdefault(f"{limit} ({verdict})" if limit and verdict else limit or verdict, []).append(
                leaf
            )
        return cases

    def _limit(self, tried: Tried, leaf: Leaf, keys: Sequence[str]) -> str:
        found, outcome = limit_in(tried.demand.check, keys), leaf.outcome
        if outcome is None or leaf.result == "idle" or not found:
            return ""
        if leaf.result == "outside":
            return (
                FindingWriter(self._presenter, outcome.governing.evaluation.facts)
                .reason(outcome)
                .partition(" — ")[2]
            )
        sign, own, other = found
        kind = ListOf(own.type) if sign == "in" and not isinstance(own.type, ListOf) else own.type
        if share := next((key for key in self._design.shares if key in reads(own)), None):
            shown = self._as_a_share(other, outcome, share, self._design.whole_of(share, leaf))
        else:
            shown = self._shown(other, outcome, kind)
        is_a_choice = sign == "==" and isinstance(own.type, Word)
        return shown and self._say(_SIGNS["in" if is_a_choice else sign], limit=shown)

    def _shown(self, figure: Node, outcome: Outcome, kind: Type) -> str:
        """Under each candidate reading; nothing if it is unknown."""
        values = [value_of(figure, trial.evaluation) for trial in outcome.trials if trial.fired]
        if Unknown in map(type, values):
            return ""
        shown = dict.fromkeys(self._presenter.value(value, kind) for value in values)
        return self._say(_OR).join(shown) + self._say(_BY_READING) * (len(shown) > 1)

    def _as_a_share(self, figure: Node, outcome: Outcome, key: str, whole: float) -> str:
        values = [value_of(figure, trial.evaluation) for trial in outcome.trials if trial.fired]
        if not all(isinstance(value, float) and value > 0 for value in values):
            return ""
        return self._say(_OR).join(dict.fromkeys(self._share(key, f"1/{whole / v:.4g}") for v in values))

    def _share(self, key: str, fraction: str) -> str:
        return self._say(_SHARE, fraction=fraction, whole=self._title(self._design.shares[key]))

    def _where(self, leaves: list[Leaf], keys: list[str], is_named: bool) -> str:
        conditions = []
        # How many spans there are decides whether there is a middle row, and nothing more.
        for key in (key for key in keys if _SUBJECT not in keys or key not in self._design.stated):
            values = [dict(leaf.supposed).get(key) for leaf in leaves]
            if None not in values:
                title = "" if is_named and len(keys) == 1 else f"{self._title(key)} — "
                conditions.append(title + self._one_of(key, list(dict.fromkeys(values))))
        subjects = {leaf.outcome.subject.path: leaf.outcome for leaf in leaves if leaf.outcome}
        if _SUBJECT in keys and len(subjects) == 1:
            conditions.append(self._subject(*subjects.values()))
        return self._say(_WHERE, conditions=", ".join(conditions)) if any(conditions) else ""

    def _subject(self, outcome: Outcome) -> str:
        return FindingWriter(self._presenter, outcome.governing.evaluation.facts).subject_title(
            outcome.subject
        )

    def _one_of(self, key: str, values: list[Any]) -> str:
        kind: Type | None = described(self._base, key)[0]
        if isinstance(kind, ListOf) and len({value[0] for value in values}) < len(values):
            if key in self._design.stated:
                counts = self._say(_OR).join(dict.fromkeys(str(len(value)) for value in values))
                return self._say(_IN_NUMBER, counts=counts)
            values, kind = list(dict.fromkeys(value[0] for value in values)), kind.item
        if (
            len(values) > 2
            and all(type(v) is int for v in values)
            and max(values) - min(values) < len(values)
        ):
            return f"{min(values)}–{max(values)}"
        if len(values) > _MOST_VALUES:
            return self._say(_ANOTHER)
        *others, last = (self._presenter.value(value, kind) for value in values)
        between = "; " if any("," in each for each in (*others, last)) else ", "
        return self._say(_OR).join(filter(None, (between.join(others), last)))

    def _title(self, key: str) -> str:
        term = described(self._base, key)[1]
        return self._say(term.title).partition(" (")[0] if term else key

    def _titles(self, keys: list[str]) -> str:
        inputs = inputs_of(self._base.series.design)
        titles = list(dict.fromkeys(self._title(key) for key in keys if key != _SUBJECT and key in inputs))
        return ", ".join(titles[:_MOST_INPUTS]) + ", …" * (len(titles) > _MOST_INPUTS)

    def _understood(self) -> Understood:
        found: Understood = {"series": self._base.id}
        for statement in self._statements:
            key, reader = self._design.full_key(statement.key), reader_of(self._base, statement.key)
            if statement.said.takes == "items":
                found[f"{key}.count"] = int(statement.values[0])
                continue
            if statement.key in self._design.shares:
                found[key] = statement.values[0]
                continue
            if statement.said.patterns:
                found[key] = [str(mark) for mark in self._design.stated[statement.key]]
                continue
            is_plain = isinstance(reader, Boolean | Whole | Choice) and statement.key in self._design.stated
            values = [
                reader.read(v) if reader and is_plain else v for v in statement.items or statement.values
            ]
            if isinstance(reader, Measure) and reader.bare and reader.unit == "m":
                values = [reader.read(value) for value in values]
            found[key] = values[0] if len(values) == 1 else values
        return found

    def _reading(self, ruling: Ruling) -> str:
        said = list(dict.fromkeys(map(self._statement, self._statements))) or [self._say(_NOTHING_MORE)]
        line = self._say(_UNDERSTOOD, document=self._base.document.designation, statements="; ".join(said))
        unused = self._titles(ruling.unchecked)
        return line + (self._say(_UNCHECKED, inputs=unused) if unused else "")

    def _statement(self, statement: Statement) -> str:
        key, title = statement.key, self._title(statement.key)
        if statement.said.takes == "items":
            return f"{self._say(_COUNT, title=title)} — {statement.values[0]}"
        if key in self._design.shares:
            return f"{title} — {self._share(key, statement.values[0])}"
        if key not in self._design.stated:
            return f"{title} — {self._title(statement.values[0])}"
        own = [each.key for each in self._statements if each.said is statement.said]
        if len(own) < len(statement.said.siblings):
            title += f" ({self._title(key.rpartition('.')[0])})"
        kind, values = described(self._base, key)[0], self._design.stated[key]
        if isinstance(kind, ListOf) and not statement.items:
            return f"{title} — {self._presenter.value(values[0][0], kind.item)}"
        return f"{title} — {self._one_of(key, values)}"


_SUBJECT = ""
"""Stands among the keys where cases differ by row or block."""


def _narrows_itself(tried: Tried, limit: tuple[str, Node, Node]) -> bool:
    """“Of the solid walls, only masonry” is no limit on walls at large."""
    return limit[0] in ("==", "in") and not reads(limit[1]).isdisjoint(tried.demand.applies_by)


def _cells(tried: Tried) -> Iterator[Cell]:
    outcomes = (leaf.outcome for leaf in tried.leaves if leaf.outcome and leaf.result != "idle")
    return (cell for outcome in outcomes for trial in outcome.trials for cell in trial.evaluation.cells)


def _telling_keys(groups: list[list[Leaf]]) -> list[str]:
    """The supposed inputs whose values are not the same in every group."""
    keys = dict.fromkeys(key for leaves in groups for leaf in leaves for key, _ in leaf.supposed)
    spreads: dict[str, list[frozenset[object]]] = {
        key: [frozenset(dict(leaf.supposed).get(key) for leaf in leaves) for leaves in groups] for key in keys
    }
    spreads[_SUBJECT] = [
        frozenset(leaf.outcome.subject.path for leaf in leaves if leaf.outcome) for leaves in groups
    ]
    return [key for key, values in spreads.items() if len(set(values)) > 1]
