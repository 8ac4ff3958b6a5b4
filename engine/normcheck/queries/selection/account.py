"""Says what was selected and on what grounds, and what was not and why."""

from collections.abc import Iterator, Sequence
from typing import Any

from normcheck.expressions.unknown import NoEntry, merged
from normcheck.knowledge.figures import Cell
from normcheck.knowledge.readings import Reading, weakest
from normcheck.queries.answer import Part
from normcheck.queries.selection.picking import Slot
from normcheck.queries.selection.writing import inline
from normcheck.reports.presenter import Presenter
from normcheck.rulebase.recipe import Beyond, Nature, Pick
from normcheck.text import Text

_NEEDS = Text("first give {keys}", "сначала задайте {keys}")
_LOST = Text("lost in our copy: {figure} ({place})", "в имеющейся копии утрачено: {figure} ({place})")
_NO_ENTRY = Text(
    "the table has no such case: {table} ({place})", "в таблице нет такого случая: {table} ({place})"
)
_OUTSIDE = Text("the series does not cover this case", "серия не охватывает этот случай")
_UNSETTLED = Text(
    "the reading is not settled, and none of these holds on every reading: {values}",
    "прочтение не установлено, и ни один вариант не подходит при всех прочтениях: {values}",
)
_NONE_WILL_DO = Text("nothing that the series offers will do", "ни один из вариантов серии не подходит")
_PASSED_OVER = Text(
    "passed over as doubtful in our copy: {values}", "пропущены как сомнительные в имеющейся копии: {values}"
)
_UNCHECKED = Text("provisional until {rules} can be checked", "предварительно, до проверки {rules}")
_ASSUMED = Text("with the series' own figure for {keys}", "при принятом по серии значении {keys}")
_MOST_NAMED = 4


class Selected(Part):
    key: str
    value: Any
    nature: Nature
    provision: str
    place: str
    reading: Reading
    """The weakest that the value rests on."""
    ours: bool
    notes: list[str]


class NotSelected(Part):
    keys: list[str]
    provision: str
    place: str
    reason: str
    impossible: bool
    """Whether everything that the series offers was tried, and fails."""


def selected(slots: Sequence[Slot], presenter: Presenter) -> Iterator[Selected]:
    for slot in slots:
        if slot.value is None or not isinstance(slot.step, Pick):
            continue
        provision = _provision(slot.step.rule, presenter)
        clause = presenter.base.clauses[provision]
        cells = [cell for evaluation in slot.grounds for cell in evaluation.cells]
        assumed = [key for evaluation in slot.grounds for key in evaluation.assumptions]
        notes = [
            slot.step.note,
            _PASSED_OVER.format(values=_few([inline(each) for each in slot.in_doubt]))
            if slot.in_doubt
            else None,
            _UNCHECKED.format(rules=_few(slot.unchecked)) if slot.unchecked else None,
            _ASSUMED.format(keys=_few(assumed)) if assumed else None,
        ]
        yield Selected(
            key=slot.key,
            value=slot.value,
            nature=slot.step.nature,
            provision=provision,
            place=clause.place,
            reading=weakest(
                [clause.reading, *(c.reading for c in cells), *(g.reading for g in slot.grounds)]
            ),
            ours=any(each.ours for each in slot.grounds) or any(cell.table.ours for cell in cells),
            notes=[presenter.say(note) for note in notes if note],
        )


def not_selected(slots: Sequence[Slot], presenter: Presenter) -> Iterator[NotSelected]:
    """Keys left for one reason stand together."""
    groups: dict[tuple[str, Text], list[str]] = {}
    for slot in slots:
        if slot.value is None:
            cause = _provision(slot.step.rule, presenter), _reason(slot, presenter)
            groups.setdefault(cause, []).append(slot.key)
    for (provision, reason), keys in groups.items():
        yield NotSelected(
            keys=list(dict.fromkeys(keys)),
            provision=provision,
            place=presenter.base.clauses[provision].place,
            reason=presenter.say(reason),
            impossible=reason is _NONE_WILL_DO,
        )


def _reason(slot: Slot, presenter: Presenter) -> Text:
    if isinstance(slot.step, Beyond):
        return slot.step.reason
    unknown = merged(slot.obstacles)
    has_rival_readings = len(slot.in_doubt) > 1 and not slot.step.among
    if unknown is None or has_rival_readings:
        return (
            _UNSETTLED.format(values=_few([inline(each) for each in slot.in_doubt]))
            if slot.in_doubt
            else _NONE_WILL_DO
        )
    if unknown.missing and not unknown.outside:
        return _NEEDS.format(keys=_few(unknown.missing))
    match (*unknown.outside, *unknown.undecided)[0]:
        case Text() as cause:
            return cause
        case NoEntry(table=table):
            return _NO_ENTRY.format(table=table.title, place=presenter.place(table.place))
        case Cell(table=table) as cell:
            return _LOST.format(figure=presenter.cell_title(cell), place=presenter.place(table.place))
    return _OUTSIDE


def _provision(rule: str, presenter: Presenter) -> str:
    return presenter.base.rules[rule].provision or ""


def _few(names: Sequence[str]) -> str:
    distinct = list(dict.fromkeys(names))
    return ", ".join(distinct[:_MOST_NAMED] + ["…"] * (len(distinct) > _MOST_NAMED))
