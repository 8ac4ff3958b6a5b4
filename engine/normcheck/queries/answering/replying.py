"""Runs each series that a question could be about, and joins their answers."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from normcheck.knowledge.figures import Cell
from normcheck.queries.answering.case import Statement, Unread
from normcheck.queries.answering.deciding import Ruling, ruling_on
from normcheck.queries.answering.doubting import held_to_account, is_beside_the_question, is_out_of_scale
from normcheck.queries.answering.figures import limits_for, rating_of
from normcheck.queries.answering.partial import PartialDesign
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
    replies, weak = list[SeriesReply](), list[SeriesReply]()
    for found in understood.cases:
        if replies and replies[-1].series == found.index.series:
            continue
        base = rule_base(found.index.series, checker.packs if checker else ())
        settled = checker.readings.settled_cells(base) if checker and checker.readings else None
        try:
            decided = _decided(base, found, understood.mood, settled)
        except Unread:
            continue
        if decided is None:
            continue
        design, statements = decided[0], decided[2]
        ruling = held_to_account(decided[1], design, found)
        if not is_out_of_scale(decided[1], design, found):
            writer = Writer(presenter_for(base, language, "document"), design, statements)
            reply = writer.reply(ruling, understood.is_inverted or found.account.is_oblique)
            (weak if is_beside_the_question(ruling, design, found) else replies).append(reply)
    if not replies:
        return None
    if any(each.outcome != "depends" for each in replies):
        # One series' yes or no is not the answer while another leaves it open.
        for reply in weak:
            replies += [] if any(each.series == reply.series for each in replies) else [reply]
    outcomes = {each.outcome for each in replies}
    opening = [_BY_SERIES[language]] if len(outcomes) > 1 else []
    return Reply(
        outcome="depends" if opening else replies[0].outcome,
        text="\n".join(
            [*opening, *(f"{each.designation}. " * (len(replies) > 1) + each.text for each in replies)]
        ),
        understood={key: value for each in reversed(replies) for key, value in each.understood.items()},
        by_series=replies,
    )


def _decided(
    base: RuleBase, found: SeriesCase, mood: Mood, settled: Mapping[Cell, Cell] | None
) -> _Decided | None:
    statements, lexicon = found.case.statements, found.index.lexicon
    if found.asked:
        design = PartialDesign(base, statements, lexicon, settled, found.asked)
        ruling = limits_for(design, found, found.asked.said.keys)
        return (design, ruling, statements) if ruling else None
    design = PartialDesign(base, statements, lexicon, settled)
    ruling = rating_of(design, found) if mood == "figure" else ruling_on(design, found)
    if ruling and ruling.outcome != "depends" and mood in ("need", "limit"):
        return _obliquely(ruling, design, found, mood, settled)
    return (design, ruling, statements) if ruling else None


def _obliquely(
    ruling: Ruling, design: PartialDesign, found: SeriesCase, mood: Mood, settled: Mapping[Cell, Cell] | None
) -> _Decided | None:
    """That a thing is allowed says neither that it is needed nor that it is the limit."""
    statements, is_met = found.case.statements, ruling.outcome == "complies"
    checked = {key for each in ruling.grounds for key in each.demand.names}
    subject = checked & (design.figures if mood == "limit" else found.account.subject)
    figures = [key for key in design.keys if key in subject & design.figures and not key.startswith("site.")]
    if mood == "limit" or (figures and is_met):
        return (design, Ruling("depends", ruling.grounds, asked=figures[0]), statements) if figures else None
    wanted = [each for each in statements if each.key in checked and each.values == ("yes",)]
    if is_met and wanted:
        return _without(wanted, design.base, found, settled)
    is_unanswered = (
        design.figures.isdisjoint(checked) if is_met else any(each.key in subject for each in wanted)
    )
    return None if is_unanswered else (design, ruling, statements)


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
