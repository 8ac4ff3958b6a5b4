"""Finds the figure that a “how much?” asks for: the limit that the stated case sets, or what a mark carries."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from normcheck.expressions.nodes import Call, Logic, Node
from normcheck.expressions.references import Named
from normcheck.facts.declarations import declarations
from normcheck.queries.answering.deciding import Ruling, Tried
from normcheck.queries.answering.demands import Demand, all_of, demands_of, limit_in, reads
from normcheck.queries.answering.partial import PartialDesign
from normcheck.queries.answering.tokens import tokens_of
from normcheck.queries.answering.understanding import SeriesCase
from normcheck.status import Status

_SHARE_OF_BEST = 0.7


def limits_for(design: PartialDesign, found: SeriesCase, keys: Sequence[str]) -> Ruling | None:
    tried = [each for each in _limits(design, found, keys) if "met" in each.results]
    if not tried:
        return None
    if breaches := list(_breaches(design)):
        return Ruling("breaks", breaches)
    best = max(found.provisions[each.demand.provision] for each in tried)
    apt = [
        each for each in tried if found.provisions[each.demand.provision] >= min(best, _SHARE_OF_BEST * best)
    ]
    return Ruling("depends", apt, asked=keys[0])


def _limits(design: PartialDesign, found: SeriesCase, keys: Sequence[str]) -> Iterator[Tried]:
    for demand in demands_of(design.base):
        check = demand.check
        # A keyed mark is the answer, though the rule also lets a stronger one stand.
        if isinstance(check, Logic) and isinstance(first := check.operands[0], Call) and first.name == "==":
            check = first
        if demand.provision in found.provisions and (limit := limit_in(check, keys)):
            when = all_of([each for each in demand.conditions if reads(each).isdisjoint(keys)])
            yield _worked_out(design, replace(demand, check=check), limit[2], when)


def _worked_out(design: PartialDesign, demand: Demand, figure: Node, when: Node | None) -> Tried:
    shown = Named(figure.type, figure)
    return Tried(
        demand, design.leaves(replace(demand.rule, when=when, require=None, provided=None, show=(shown,)))
    )


def _breaches(design: PartialDesign) -> Iterator[Tried]:
    """A figure for a case that the document rules out would be misleading."""
    for demand in demands_of(design.base):
        if demand.reads.intersection(design.keys) and demand.rule.otherwise != Status.WARNING:
            tried = Tried(demand, design.leaves(demand.rule, until=("open", "met", "idle")))
            if tried.results == {"broken"}:
                yield tried


def rating_of(design: PartialDesign, found: SeriesCase) -> Ruling | None:
    """The limit side of a comparison that a stated mark settles alone, if the question names it."""
    marks = {each.key for each in found.case.statements if each.said.takes == "mark"}
    asked = {meaning for token in found.case.tokens for meaning in token.meanings if meaning.startswith("@")}
    for demand in demands_of(design.base) if marks else ():
        check = demand.check
        if not (isinstance(check, Call) and check.name == "<=" and (term := check.operands[1].term)):
            continue
        inputs = reads(check.operands[1]) & declarations(design.base.series.design).keys()
        named = {meaning for token in tokens_of(term.title.en) for meaning in token.meanings}
        if inputs & marks and asked & named and demand.provision in found.provisions:
            tried = _worked_out(design, demand, check.operands[1], None)
            if "met" in tried.results and all(
                not leaf.supposed for leaf in tried.leaves if leaf.result == "met"
            ):
                return Ruling("depends", [tried], rated=check.operands[1])
    return None
