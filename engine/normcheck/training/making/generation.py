"""Makes an exercise of any kind from a seed, and has the checker confirm it."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache
from itertools import islice
from random import Random

from normcheck.errors import ProductFault, Refusal
from normcheck.expressions.unknown import Unknown
from normcheck.facts.types import without_positions
from normcheck.inference.judging import Outcome
from normcheck.quantities.marks import Mark
from normcheck.reports.formulas import is_formula
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Status
from normcheck.text import Text
from normcheck.training.designs.starts import Start, starts_of
from normcheck.training.designs.verdicts import Checked, can_fail, is_trusted
from normcheck.training.exercise import Answer, Asked, Exercise, ExerciseSet
from normcheck.training.kinds import Kind
from normcheck.training.making.faults import LARGEST_CHECK, grounds_of, is_plain, is_subtle, with_faults
from normcheck.training.making.quantities import (
    UNCLEAR,
    has_a_formula,
    misfits,
    quantities_of,
    with_a_question,
)
from normcheck.training.making.selections import is_a_plain_choice, selectable, selection_grounds, with_blanks
from normcheck.training.searching.search import Search
from normcheck.training.working.grounds import Grounds

_EFFORT_TO_VARY = 3000
_EFFORT_TO_ASK = 5000
_ATTEMPTS, _CHOOSY_ATTEMPTS = 24, 16
_OTHER_STARTS = 6
_SELDOM = 0.03
_LAST_RESORT = 0.001
"""The chance of a check that is long for its level, or reads stiffly, against 1 for a plain one."""
_BARE = {2: 0.2, 3: 0.05}
_OBVIOUS = 4
_FEW_RULES = 15
_LIGHT = 14
"""The most lines that a level 1 clause should need."""
_NO_START = Text(
    "exercises grow from an example that conforms, and {series} has none",
    "задания строятся по примеру, отвечающему всем требованиям, а у серии {series} такого нет",
)
_NONE_FOUND = Text(
    "no fair exercise of the kind “{kind}” can be made from the rules of {series}",
    "по правилам серии {series} не удаётся составить корректное задание вида «{kind}»",
)


def exercise_set(base: RuleBase, kind: Kind | None, level: int, count: int, seed: str) -> ExerciseSet:
    """Variants for a class. Without a kind, the kinds take turns. A longer set begins with the shorter."""
    exercises: list[Exercise] = []
    weights: dict[str, float] = {}
    make = make_exercise if kind else exercise_of_any_kind
    for number in range(count):
        own_kind = kind or list(Kind)[number % len(Kind)]
        exercise = make(base, own_kind, level, f"{seed}/{number + 1}", weights)
        for provision in exercise.answer.listed:
            weights[provision] = weights.get(provision, 1) / 20
        exercises.append(exercise)
    return ExerciseSet(seed=seed, kb_version=base.version, exercises=exercises)


def exercise_of_any_kind(
    base: RuleBase, first: Kind, level: int, seed: str, weights: Mapping[str, float]
) -> Exercise:
    """A small document may have nothing to select or to calculate, and the next kind then stands in."""
    at = list(Kind).index(first)
    *kinds, last = list(Kind)[at:] + list(Kind)[:at]
    for kind in kinds:
        with suppress(Refusal):
            return make_exercise(base, kind, level, seed, weights)
    return make_exercise(base, last, level, seed, weights)


def make_exercise(
    base: RuleBase, kind: Kind, level: int, seed: str, weights: Mapping[str, float] | None = None
) -> Exercise:
    """`weights` make some provisions likelier than the usual 1."""
    if not starts_of(base).has_a_sound_one:
        raise Refusal(_NO_START, series=base.id)
    random = Random(f"{base.id}/{kind}/{level}/{seed}")
    chances = {rule: (weights or {}).get(rule.provision or "", 1) for rule in _candidates(base, kind)}
    for attempt in range(_ATTEMPTS):
        if not (rule := _drawn(base, kind, level, chances, random)):
            break
        is_choosy = attempt < _CHOOSY_ATTEMPTS
        if exercise := exercise_on(base, rule, kind, level, f"{seed}/{attempt}", is_choosy):
            return exercise
        chances[rule] /= 4
    raise Refusal(_NONE_FOUND, kind=kind, series=base.id)


def _drawn(base: RuleBase, kind: Kind, level: int, chances: dict[Rule, float], random: Random) -> Rule | None:
    """By its chance times its suitability, which is slow to find and so is found only for the rules drawn."""
    while chances:
        (rule,) = random.choices(list(chances), list(chances.values()))
        suitability = _suitability(base, rule, kind, level)
        if random.random() < suitability:
            return rule
        if not suitability:
            del chances[rule]
    return None


def exercise_on(
    base: RuleBase, rule: Rule, kind: Kind, level: int, seed: str, is_choosy: bool = False
) -> Exercise | None:
    """One attempt at an exercise about this rule."""
    name = f"{base.id}/{rule.id}/{kind}/{level}/{seed}"
    search = Search(base, Random(name), _EFFORT_TO_ASK)
    listed = search.random.sample(starts_of(base).listed, len(starts_of(base).listed))
    starts = _serving(listed, rule, kind)
    start = next(starts, None) or next((each for each in listed if not each.is_slow and each.conforms), None)
    if start is None:
        return None
    sound: Checked | None = search.begun_at(start.checked)
    if sound and kind in (Kind.FIND_FAULTS, Kind.REPAIR):
        sound = search.enabled(sound, rule)
    if sound is None or not _subjects(sound, rule, kind):
        return None
    search.effort = 0 if start.is_slow else _EFFORT_TO_VARY
    sound = search.varied(
        sound, _inputs_to_vary(sound, rule, kind), lambda each: bool(_subjects(each, rule, kind))
    )
    search.effort = _EFFORT_TO_ASK // 2 if start.is_slow else _EFFORT_TO_ASK
    outcome = search.random.choice(_subjects(sound, rule, kind))
    asked: list[Asked] = []
    if kind == Kind.CALCULATE and (question := with_a_question(search, sound, outcome, level, is_choosy)):
        design, (asked, answer), clauses = sound, question, question[1].provisions
    elif kind == Kind.SELECT and (blanks := with_blanks(search, sound, outcome, level, is_choosy)):
        (design, asked, answer), clauses = blanks, blanks[2].provisions
        if is_choosy and level == 3 and not asked[1:] and not _takes_a_formula(sound, outcome):
            return None
    elif kind in (Kind.FIND_FAULTS, Kind.REPAIR) and (
        faults := with_faults(search, sound, rule, kind, level)
        or _on_another_start(search, islice(starts, 1 if is_choosy else _OTHER_STARTS), rule, kind, level)
    ):
        design, clauses, answer = faults
        if is_choosy and not _is_worth_setting(design, answer.listed, clauses, level):
            return None
    else:
        return None
    code = hashlib.sha256(name.encode(errors="replace")).hexdigest()[:6].upper()
    data = design.draft.data | {"name": code}
    _confirm(Checked.of_data(base, data), kind, answer, rule)
    return Exercise(
        id=code,
        series=base.id,
        kind=kind,
        level=level,
        design=data,
        clauses=clauses,
        asked=asked,
        answer=answer,
    )


def _takes_a_formula(checked: Checked, outcome: Outcome) -> bool:
    steps = selection_grounds(checked, outcome, 3).formulas.values()
    return any(is_formula(step.origin.node) for own in steps for step in own)


def _is_worth_setting(faulty: Checked, faults: list[str], clauses: list[str], level: int) -> bool:
    """The search may have gone where the start did not: to a long check, a lone obvious fault, or a bare sheet."""
    is_too_easy = level == 3 and len(faults) == 1 and grounds_of(faulty, faults, level).size <= _OBVIOUS
    is_bare = len(clauses) <= level + 1 and len(_candidates(faulty.draft.base, Kind.FIND_FAULTS)) > _FEW_RULES
    return not (is_too_easy or is_bare) and all(is_plain(faulty, provision, level) for provision in faults)


def _inputs_to_vary(checked: Checked, rule: Rule, kind: Kind) -> list[str]:
    """A question shows little of its design, and two variants should differ in what it shows."""
    if kind in (Kind.FIND_FAULTS, Kind.REPAIR):
        return list(checked.draft.inputs)
    read = checked.draft.base.inputs_behind[rule.id]
    grounds = Grounds(checked.draft, depth=2)
    for outcome in _subjects(checked, rule, kind):
        grounds.of_check(outcome)
        for step in quantities_of(outcome).values():
            grounds.add(step)
    shown = [key for key in checked.draft.inputs if key in grounds.inputs]
    return shown or [key for key in checked.draft.inputs if without_positions(key) in read]


def _on_another_start(
    search: Search, starts: Iterator[Start], rule: Rule, kind: Kind, level: int
) -> tuple[Checked, list[str], Answer] | None:
    """Some rules fail alone only where all else has reserve, or where they are the nearest to their limit."""
    for start in starts:
        search.effort = _EFFORT_TO_ASK // 2
        if faults := with_faults(search, search.begun_at(start.checked), rule, kind, level):
            return faults
    return None


def is_askable(base: RuleBase, rule: Rule, kind: Kind) -> bool:
    """It applies to some start; or it can fail, and a search may yet switch it on."""
    if rule not in _candidates(base, kind):
        return False
    if start_for(base, rule, kind):
        return True
    is_untried = kind in (Kind.FIND_FAULTS, Kind.REPAIR) and not any(_applying(rule, base))
    return is_untried and not _reads_a_doubt(rule, base)


@cache
def start_for(base: RuleBase, rule: Rule, kind: Kind) -> Checked | None:
    """The first that has something of this kind to ask about the rule."""
    return next((start.checked for start in _serving(starts_of(base).listed, rule, kind)), None)


@cache
def _candidates(base: RuleBase, kind: Kind) -> list[Rule]:
    return list(filter(has_a_formula if kind == Kind.CALCULATE else can_fail, base.in_document_order))


def _serving(starts: Sequence[Start], rule: Rule, kind: Kind) -> Iterator[Start]:
    """Slow ones only where no other serves."""
    is_served = False
    for start in sorted(starts, key=lambda start: start.is_slow):
        is_spared = (start.is_slow and is_served) or (kind == Kind.REPAIR and start.variation.outside)
        if not is_spared and _subjects(start.checked, rule, kind) and start.conforms:
            is_served |= not start.is_slow
            yield start


def _applying(rule: Rule, base: RuleBase) -> Iterator[Outcome]:
    outcomes = (outcome for start in starts_of(base).listed for outcome in start.checked.of_rule(rule))
    return (outcome for outcome in outcomes if outcome.status != Status.NOT_APPLICABLE)


def _reads_a_doubt(rule: Rule, base: RuleBase) -> bool:
    """Some fact that it reads rests on a doubtful figure in every start, so a long search would be wasted."""
    for fact in sorted(rule.uses.facts):
        trust = {
            is_trusted(branch.evaluation)
            for start in starts_of(base).listed
            for _, branches in start.checked.facts.derived[fact]
            for branch in branches
            if not isinstance(branch.value, Unknown)
        }
        if trust == {False}:
            return True
    return False


def _subjects(checked: Checked, rule: Rule, kind: Kind) -> list[Outcome]:
    outcomes = checked.of_rule(rule)
    if kind == Kind.CALCULATE:
        return [outcome for outcome in outcomes if quantities_of(outcome)]
    if kind == Kind.SELECT:
        return [outcome for outcome in outcomes if selectable(checked, outcome)]
    return list(checked.met(rule))


@cache
def _suitability(base: RuleBase, rule: Rule, kind: Kind, level: int) -> float:
    """From 0 to 1."""
    if not (start := start_for(base, rule, kind)):
        return 2 * _SELDOM * is_askable(base, rule, kind)
    first = _subjects(start, rule, kind)[0]
    if kind == Kind.CALCULATE:
        misfit = min(misfits(start, first, level).values(), default=UNCLEAR)
        return (1, _SELDOM, _SELDOM / 10, _LAST_RESORT)[misfit]
    if kind == Kind.SELECT:
        key, grounds = selectable(start, first)[0], selection_grounds(start, first, level)
        if not is_a_plain_choice(start, first, key, grounds):
            return _LAST_RESORT
        # Marks from the keys are the point; a size copied from one line of a clause is not.
        worth = (
            1 if isinstance(start.draft.inputs[key], Mark) else 0.25 if len(grounds.formulas) > 1 else _SELDOM
        )
        return worth * (1 if grounds.size <= LARGEST_CHECK[level] else 0.1)
    size = grounds_of(start, [rule.provision or ""], level).size
    if not is_plain(start, rule.provision or "", level):
        return _LAST_RESORT
    if level == 1:
        return 1 if size <= _LIGHT else 0.1
    # A bare “yes” that should be “no” teaches little beyond the first level.
    demand = Grounds(start.draft, 1).of_demand(first)
    is_bare = (
        all(isinstance(start.draft.inputs.get(key), bool) for key in demand.inputs) and not demand.givens
    )
    return (_BARE[level] if is_bare else 1) * (1 if level == 2 or is_subtle(rule) or size > _LIGHT else 0.3)


def _confirm(checked: Checked, kind: Kind, answer: Answer, rule: Rule) -> None:
    expected = answer.provisions if kind in (Kind.FIND_FAULTS, Kind.REPAIR) else []
    if checked.failing != expected:
        raise ProductFault(f"an exercise on {rule.id} fails {checked.failing}, not {expected}")
