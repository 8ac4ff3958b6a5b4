"""Runs each series that a question could be about, and joins their answers."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from normcheck.knowledge.figures import Cell
from normcheck.queries.answering.deciding import Ruling, ruling_on
from normcheck.queries.answering.doubting import held_to_account, is_out_of_scale
from normcheck.queries.answering.figures import limits_for, rating_of
from normcheck.queries.answering.partial import PartialDesign
from normcheck.queries.answering.reading import Statement, Unread
from normcheck.queries.answering.reply import Reply, SeriesReply
from normcheck.queries.answering.understanding import Mood, SeriesCase, Understanding
from normcheck.queries.answering.wording import Writer
from normcheck.reports.presenter import presenter_for
from normcheck.rulebase.catalogue import rule_base
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Language, Text

if TYPE_CHECKING:
    from normcheck.api import Checker

_Decided = tuple[PartialDesign, Ruling, list[Statement]]
_BY_SERIES = Text("It depends on the series.", "Зависит от серии.")


def reply_to(understood: Understanding, language: Language, checker: "Checker | None") -> Reply | None:
    replies: list[SeriesReply] = []
    for found in understood.cases:
        if replies and replies[-1].series == found.index.series:
            continue
        base = rule_base(found.index.series, checker.packs if checker else ())
        settled = checker.readings.settled_cells(base) if checker and checker.readings else None
        try:
            decided = _decided(base, found, understood.mood, settled)
        except Unread:
            continue
        if decided and not is_out_of_scale(decided[1], decided[0], found):
            writer = Writer(presenter_for(base, language, "document"), decided[0], decided[2])
            ruling = held_to_account(decided[1], decided[0], found)
            replies.append(writer.reply(ruling, understood.is_inverted or found.account.is_oblique))
    if not replies:
        return None
    outcomes = {each.outcome for each in replies}
    opening = [_BY_SERIES[language]] if len(outcomes) > 1 else []
    return Reply(
        outcome="depends" if opening else replies[0].outcome,
        text="\n".join([*opening, *(each.text for each in replies)]),
        understood={key: value for each in reversed(replies) for key, value in each.understood.items()},
        by_series=replies,
    )


def _decided(
    base: RuleBase, found: SeriesCase, mood: Mood, settled: Mapping[Cell, Cell] | None
) -> _Decided | None:
    statements, lexicon = found.case.statements, found.index.lexicon
    if found.asked:
        design = PartialDesign(base, statements, lexicon, settled, found.asked.said.keys)
        ruling = limits_for(design, found, found.asked.said.keys)
        return (design, ruling, statements) if ruling else None
    design = PartialDesign(base, statements, lexicon, settled)
    ruling = rating_of(design, found) if mood == "figure" else ruling_on(design, found)
    if ruling and mood == "need" and ruling.outcome == "complies":
        checked = {key for each in ruling.grounds for key in each.demand.names}
        if wanted := [each for each in statements if each.key in checked and each.values == ("yes",)]:
            return _without(wanted, base, found, settled)
        if design.figures.isdisjoint(checked):
            return None  # That welding is allowed does not say whether it is needed.
    return (design, ruling, statements) if ruling else None


def _without(
    wanted: list[Statement], base: RuleBase, found: SeriesCase, settled: Mapping[Cell, Cell] | None
) -> _Decided | None:
    """“Are braking beams needed?” does not say that there are any."""
    rest = [each for each in found.case.statements if each not in wanted]
    denied = [replace(each, values=("no",)) for each in wanted]
    design = PartialDesign(base, [*rest, *denied], found.index.lexicon, settled)
    ruling = ruling_on(design, found)
    if ruling is None or ruling.outcome == "complies":
        return None
    return design, replace(ruling, outcome="depends", is_needed=ruling.outcome == "breaks"), rest
