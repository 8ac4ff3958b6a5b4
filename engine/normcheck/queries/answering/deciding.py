"""Chooses the provision that a case is about, and finds what the rules say of it."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from normcheck.expressions.nodes import Node
from normcheck.facts.declarations import declarations
from normcheck.queries.answering.demands import Demand, demands_of, limit_in, reads
from normcheck.queries.answering.partial import Leaf, PartialDesign, Result
from normcheck.queries.answering.reply import ReplyOutcome
from normcheck.queries.answering.understanding import SeriesCase
from normcheck.queries.search.words import mark_term
from normcheck.rulebase.rules import RuleBase
from normcheck.status import Status

_MOST_PROVISIONS, _FEW_READERS = 8, 2
_OF_A_CONDITION, _OF_THE_SITE, _SEARCH, _PER_GAP, _MOST_GAPS = 0.55, 0.5, 1.0, 0.12, 8
_A_PLAIN_LIMIT, _LEFT_OPEN, _MAY_NOT_APPLY, _AS_LIKELY = 0.4, 0.7, 0.3, 0.1
_BREACHES = ("broken", "outside")


@dataclass(frozen=True)
class Tried:
    demand: Demand
    leaves: list[Leaf]
    is_presumed: bool = False
    """Whether the question takes it for granted that the demand applies."""

    @property
    def results(self) -> set[Result]:
        return {leaf.result for leaf in self.leaves} - ({"idle"} if self.is_presumed else set())

    @property
    def is_broken(self) -> bool:
        return bool(self.results) and self.results <= {*_BREACHES}

    @property
    def is_met(self) -> bool:
        return "met" in self.results and self.results <= {"met", "idle"}

    @property
    def is_undecided(self) -> bool:
        """However the gaps are filled."""
        return self.results <= {"open", "idle"}

    @property
    def is_advice(self) -> bool:
        return self.demand.rule.otherwise == Status.WARNING


@dataclass(frozen=True)
class Ruling:
    outcome: ReplyOutcome
    grounds: list[Tried]
    remarks: list[Tried] = field(default_factory=list)
    """Breaches of other provisions that do not settle the question."""
    unchecked: list[str] = field(default_factory=list)
    """What the question states, and no demand that could be decided reads."""
    unplaced: list[str] = field(default_factory=list)
    """Words of the question that nothing accounts for."""
    supposing: ReplyOutcome | None = None
    """The yes or no that those words hold back."""
    met: list[str] = field(default_factory=list)
    """What the question states, and other demands than the grounds find in order."""
    about: list[str] = field(default_factory=list)
    """The provisions that the question was taken to be about."""
    is_needed: bool = False
    """Whether the grounds are what would be broken without the thing that was asked about."""
    rated: Node | None = None
    """What a mark carries, if that was asked."""
    asked: str | None = None
    """The key whose figure was asked for."""


def ruling_on(design: PartialDesign, found: SeriesCase) -> Ruling | None:
    """None unless some provision plainly speaks of the case."""
    asked = _asked_about(design, found, bearing := _bearing_on(design))
    if not asked or (ruling := _ruling(design, found, bearing, asked)) is None:
        return None
    ruling = replace(ruling, about=[each.demand.provision for each in asked])
    used = {key for each in ruling.grounds for key in each.demand.reads | each.demand.applies_by}
    is_slight = not any(
        len(s.words) > 1 or s.key in design.figures for s in found.case.statements if s.key in used
    )
    own_figures = {key for key in design.figures if not _is_of_the_site(design.base, key)}
    is_beside_the_point = bool(own_figures) and own_figures.isdisjoint(used)
    if (is_slight or is_beside_the_point) and not found.is_meant:
        return None
    if is_beside_the_point and ruling.outcome == "complies":
        return None
    # “The block is 60 m; will bolts do?” is not answered by the block.
    subject = {key for key in found.account.subject if not _is_of_the_site(design.base, key)}
    return None if subject and subject.isdisjoint(used | {*ruling.met}) else ruling


def _bearing_on(design: PartialDesign) -> list[Demand]:
    stated = set(design.keys)
    bearing = [each for each in demands_of(design.base) if stated & (each.reads | each.applies_by)]
    for key, whole in design.shares.items():
        if whole not in stated:
            # A limit in metres says nothing of a fraction.
            bearing = [each for each in bearing if key not in each.reads or whole in each.reads]
    return bearing


def _ruling(
    design: PartialDesign, found: SeriesCase, bearing: list[Demand], asked: list[Tried]
) -> Ruling | None:
    stated = set(design.keys)
    own = {each.demand for each in asked}
    if limited := {key for key in design.figures if any(limit_in(t.demand.check, [key]) for t in asked)}:
        # The clause's other rules may need a whole design, and not even read the figure that was asked about.
        rules = {each.demand.rule.id for each in asked if limited & each.demand.reads}
        asked = [each for each in asked if not each.is_undecided or each.demand.rule.id in rules]
    others = [
        _presupposed(design, Tried(each, design.leaves(each.rule, until=("open",))))
        for each in bearing
        if each not in own and stated & each.reads
    ]
    subject = {
        key for each in asked for key in stated & each.demand.reads if not _is_of_the_site(design.base, key)
    }
    breaches = [each for each in others if each.results == {"broken"}]
    jointly = _broken_between_them(design, [*asked, *others], subject | design.figures)
    # That a table has no entry says less than the limit that is passed.
    if broken := [each for each in asked if each.is_broken and ("broken" in each.results or not jointly)]:
        firm = [each for each in (*broken, *breaches) if not each.is_advice]
        if not firm or not broken[0].is_advice:
            return Ruling("breaks", broken)
        is_a_fault = any(each.demand.rule.otherwise == Status.FAIL for each in firm)
        return Ruling(
            "breaks", firm if is_a_fault else list({e.demand: e for e in (*broken, *firm)}.values())
        )
    # A length off the grid is no answer to whether it is too long, but intensity 9 rules the whole series out.
    if decisive := [
        each
        for each in breaches
        if not each.is_advice
        and (each.demand.rule.otherwise == Status.FAIL or not subject & each.demand.reads)
    ]:
        return Ruling("breaks", decisive)
    if all(each.is_undecided and not limit_in(each.demand.check, design.keys) for each in asked) and (
        beyond := [each for each in breaches if subject & design.figures & each.demand.reads]
    ):
        return Ruling("breaks", beyond)
    if jointly:
        return Ruling("breaks", jointly)
    if unsettled := [each for each in asked if not each.is_met]:
        met = {key for each in asked if each.is_met for key in design.figures & each.demand.reads}
        return Ruling("depends", unsettled, breaches, met=sorted(met))
    checked = {key for each in asked for key in each.demand.reads | each.demand.applies_by}
    checked.update(key for each in others if each.is_met for key in each.demand.reads)
    unchecked = [key for key in design.keys if key not in checked]
    if _may_be_the_point(design, found, unchecked, subject):
        return None
    # No yes while another demand on a stated figure is broken for some of what was left out.
    loose = design.figures - checked
    unread = design.figures.difference(*(each.demand.reads | each.demand.applies_by for each in asked))
    if at_risk := [
        each
        for each in others
        if "broken" in each.results and each not in breaches
        if not each.is_advice or any(one.is_advice for one in asked)
        if loose & each.demand.names
        or limit_in(each.demand.check, [*subject])
        or (unread & each.demand.reads and subject & design.figures & each.demand.reads)
    ] or [
        # Nor while a second figure has a limit of its own that could not be worked out.
        each
        for each in others
        if "open" in each.results
        and limit_in(each.demand.check, [key for key in loose if not _is_of_the_site(design.base, key)])
    ]:
        return Ruling("depends", at_risk)
    is_doubtful = any(not each.is_advice or not subject & each.demand.reads for each in breaches)
    return Ruling("depends" if is_doubtful else "complies", asked, breaches, unchecked, met=sorted(checked))


def _asked_about(design: PartialDesign, found: SeriesCase, bearing: list[Demand]) -> list[Tried]:
    """The demands of the likeliest provision that applies, and of any that is as likely."""
    stated, by_provision = set(design.keys), dict[str, list[Demand]]()
    for demand in bearing:
        if demand.provision in found.provisions:
            by_provision.setdefault(demand.provision, []).append(demand)
    of_design = {key for key in stated if not _is_of_the_site(design.base, key)}
    figures = of_design & design.figures
    ranked = []
    for provision, demands in by_provision.items():
        narrowing = (
            [each for each in demands if figures and limit_in(each.check, [*figures])]
            and [each for each in demands if figures & each.reads and not _is_about_another(design, each)],
            [each for each in demands if figures & each.reads],
            [each for each in demands if of_design & each.names],
            [each for each in demands if stated & each.names],
            [each for each in demands if stated & each.reads],
        )
        if chosen := next(filter(None, narrowing), None):
            # A crane of the permitted weight is no yes while the same item also limits the span.
            guards = {each.guard for each in chosen if each.guard and stated & reads(each.guard) - each.reads}
            chosen += [each for each in demands if each.guard in guards and each not in chosen]
            ranked.append((_likelihood(design, chosen) + _SEARCH * found.provisions[provision], chosen))
    ranked.sort(key=lambda each: -each[0])
    rivals, best = list[tuple[float, list[Tried]]](), -math.inf
    for likelihood, demands in ranked[:_MOST_PROVISIONS]:
        if likelihood < best - _AS_LIKELY:
            break
        tried = [_presupposed(design, Tried(each, design.leaves(each.rule))) for each in demands]
        if applying := [each for each in tried if each.results - {"idle"}]:
            # People state what their question turns on, so a provision that lacks more is less likely meant.
            is_open = any("open" in each.results for each in applying)
            is_partial = all("idle" in each.results for each in applying)
            is_settled = all(each.is_met for each in applying) or any(each.is_broken for each in applying)
            likelihood -= _LEFT_OPEN * is_open + _MAY_NOT_APPLY * is_partial * (2 - is_settled)
            rivals.append((likelihood, applying))
            best = max(best, likelihood)
    return [each for likelihood, applying in rivals if likelihood >= best - _AS_LIKELY for each in applying]


def _is_about_another(design: PartialDesign, demand: Demand) -> bool:
    """A limit on the snow, which the stated span only picks from a table."""
    inputs = declarations(design.base.series.design)
    unstated = [key for key in demand.names if key in inputs and key not in design.keys]
    return not limit_in(demand.check, design.keys) and bool(limit_in(demand.check, unstated))


def _likelihood(design: PartialDesign, demands: list[Demand]) -> float:
    base, weight = design.base, 0.0
    checks = frozenset().union(*(each.reads for each in demands))
    conditions = frozenset().union(*(each.applies_by for each in demands))
    for keys in _siblings(design.keys):
        share = 1 if checks.intersection(keys) else _OF_A_CONDITION if conditions.intersection(keys) else 0
        rarity = 1 + 1 / math.sqrt(_readers(base)[keys[0]] or 1)
        weight += share * rarity * (_OF_THE_SITE if _is_of_the_site(base, keys[0]) else 1)
    inputs = declarations(base.series.design)
    gaps = min(
        len(_siblings([k for k in each.reads if k in inputs and k not in design.keys])) for each in demands
    )
    ways = (way for each in demands for way in getattr(each.check, "operands", ()))
    is_plain = any(limit_in(check, design.keys) for check in (*(each.check for each in demands), *ways))
    weight += _A_PLAIN_LIMIT * is_plain
    return weight - _PER_GAP * min(gaps, _MOST_GAPS)


def _siblings(keys: Sequence[str]) -> list[list[str]]:
    groups: dict[tuple[str, str], list[str]] = {}
    for key in keys:
        groups.setdefault((key.partition(".")[0], key.rpartition(".")[2]), []).append(key)
    return list(groups.values())


@lru_cache(maxsize=16)
def _readers(base: RuleBase) -> Counter[str]:
    """How many provisions read each input or fact."""
    pairs = {(key, each.provision) for each in demands_of(base) for key in each.reads | each.applies_by}
    return Counter(key for key, _ in pairs)


def _is_of_the_site(base: RuleBase, key: str) -> bool:
    declared = declarations(base.series.design).get(key)
    return declared is not None and declared.role == "site"


def _presupposed(design: PartialDesign, tried: Tried) -> Tried:
    """Who names the mark that a clause is called after, or a figure that exists only in its case, means that case."""
    base, demand = design.base, tried.demand
    title = design.base.clauses[tried.demand.provision].title.ru
    named = {mark_term(word) for word in title.split() if any(map(str.isdigit, word)) and word[0].isalpha()}
    stated = (value for values in design.stated.values() for value in values if isinstance(value, str))
    if not named.isdisjoint(map(mark_term, stated)):
        return replace(tried, is_presumed=True)
    if any(_is_of_the_site(base, key) and key not in design.stated for key in demand.applies_by):
        return tried
    for key in design.figures & demand.reads:
        readers = [each for each in demands_of(base) if key in each.reads]
        is_its_own = not _is_of_the_site(base, key) and _readers(base)[key] <= _FEW_READERS
        if is_its_own and all(each.applies_by == demand.applies_by for each in readers):
            return replace(tried, is_presumed=True)
    return tried


def _broken_between_them(design: PartialDesign, tried: list[Tried], subject: set[str]) -> list[Tried]:
    """Two demands of which one applies wherever the other does not, and each is broken where it applies."""
    partly = [
        each
        for each in tried
        if subject & each.demand.reads
        and not each.is_advice
        and "idle" in each.results
        and each.results & {*_BREACHES}
        and each.results <= {*_BREACHES, "idle"}
    ]
    for first in partly:
        idle = [set(leaf.supposed) for leaf in first.leaves if leaf.result == "idle"]
        for second in partly:
            escapes = [leaf.supposed for leaf in second.leaves if leaf.result == "idle"]
            if first is not second and all(_contradict(one, other) for one in idle for other in escapes):
                return [first, second]
    return []


def _contradict(first: set[tuple[str, object]], second: Sequence[tuple[str, object]]) -> bool:
    values = dict(first)
    return any(key in values and values[key] != value for key, value in second)


def _may_be_the_point(
    design: PartialDesign, found: SeriesCase, unchecked: list[str], subject: set[str]
) -> bool:
    """Whether something that went unchecked could be what was asked, rather than its setting."""
    readers = _readers(design.base)
    narrowest = min((readers[key] for key in subject), default=math.inf)
    for statement in found.case.statements:
        if statement.key in unchecked and not (subject and _is_of_the_site(design.base, statement.key)):
            takes = statement.said.takes
            if (
                any(found.case.tokens[n].is_negation for n in statement.words)
                and statement.key in found.account.subject
            ):
                return True
            if takes == "mark" or not subject or (takes != "nothing" and readers[statement.key] < narrowest):
                return True
    return False
