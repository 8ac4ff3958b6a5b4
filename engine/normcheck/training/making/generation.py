"""Makes an exercise of any kind from a seed, and has the checker confirm it."""

import hashlib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from random import Random

from normcheck.errors import ProductFault, Refusal
from normcheck.expressions.unknown import Unknown
from normcheck.inference.judging import Outcome
from normcheck.quantities.marks import Mark
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Status
from normcheck.text import Text
from normcheck.training.designs.starts import starts_of
from normcheck.training.designs.verdicts import Checked, can_fail, is_fair, is_trusted
from normcheck.training.exercise import Answer, Asked, Exercise, ExerciseSet
from normcheck.training.kinds import Kind
from normcheck.training.making.faults import grounds_of, is_plain, is_subtle, with_faults
from normcheck.training.making.quantities import quantities_of, with_a_question
from normcheck.training.making.selections import selectable, with_blanks
from normcheck.training.searching.search import Search

_EFFORT_TO_VARY = 3000
_EFFORT_TO_ASK = 5000
_ATTEMPTS = 24
_OTHER_STARTS = 6
_SELDOM = 0.03
"""The chance of a check that is long for its level, or reads stiffly, against 1 for a plain one."""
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
    if not starts_of(base).sound:
        raise Refusal(_NO_START, series=base.id)
    random = Random(f"{base.id}/{kind}/{level}/{seed}")
    rules = list(askable(base, kind))
    chances = [
        (weights or {}).get(rule.provision or "", 1) * _suitability(base, rule, kind, level) for rule in rules
    ]
    for attempt in range(_ATTEMPTS if rules else 0):
        (rule,) = random.choices(rules, chances)
        exercise = exercise_on(
            base, rule, kind, level, f"{seed}/{attempt}", is_choosy=attempt < _ATTEMPTS // 2
        )
        if exercise:
            return exercise
        chances[rules.index(rule)] /= 4
    raise Refusal(_NONE_FOUND, kind=kind, series=base.id)


def exercise_on(
    base: RuleBase, rule: Rule, kind: Kind, level: int, seed: str, is_choosy: bool = False
) -> Exercise | None:
    """One attempt at an exercise about this rule."""
    name = f"{base.id}/{rule.id}/{kind}/{level}/{seed}"
    search = Search(base, Random(name), _EFFORT_TO_ASK)
    known = starts_of(base)
    starts = askable(base, kind).get(rule) or [start for start in known.sound if start not in known.slow]
    sound: Checked | None = search.random.choice(starts) if starts else None
    if sound and kind in (Kind.FIND_FAULTS, Kind.REPAIR):
        sound = search.enabled(sound, rule)
    elif sound and kind == Kind.CALCULATE:
        # Varying a design costs far more than finding that its question is too easy.
        first = _subjects(sound, rule, kind)[0]
        sound = sound if with_a_question(search, sound, first, level, is_choosy) else None
    if sound is None or not _subjects(sound, rule, kind):
        return None
    search.effort = 0 if sound in known.slow else _EFFORT_TO_VARY
    sound = search.varied(sound, keep=lambda varied: bool(_subjects(varied, rule, kind)))
    search.effort = _EFFORT_TO_ASK // 2 if sound in known.slow else _EFFORT_TO_ASK
    outcome = search.random.choice(_subjects(sound, rule, kind))
    asked: list[Asked] = []
    if kind == Kind.CALCULATE and (question := with_a_question(search, sound, outcome, level, is_choosy)):
        design, (asked, answer), clauses = sound, question, question[1].provisions
    elif kind == Kind.SELECT and (blanks := with_blanks(search, sound, outcome, level, is_choosy)):
        (design, asked, answer), clauses = blanks, blanks[2].provisions
    elif kind in (Kind.FIND_FAULTS, Kind.REPAIR) and (
        faults := with_faults(search, sound, rule, kind, level)
        or _on_another_start(search, rule, kind, level)
    ):
        design, clauses, answer = faults
    else:
        return None
    code = hashlib.sha256(name.encode(errors="replace")).hexdigest()[:6].upper()
    data = design.draft.data | {"name": code}
    _confirm(Checked.in_full(base, data), kind, answer, rule)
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


def _on_another_start(
    search: Search, rule: Rule, kind: Kind, level: int
) -> tuple[Checked, list[str], Answer] | None:
    """Some rules fail alone only where all else has reserve, or where they are the nearest to their limit."""
    starts = [
        start
        for start in askable(search.base, kind).get(rule, ())
        if start not in starts_of(search.base).slow
    ]
    for start in search.random.sample(starts, min(len(starts), _OTHER_STARTS)):
        search.effort = _EFFORT_TO_ASK // 2
        if faults := with_faults(search, start, rule, kind, level):
            return faults
    return None


@cache
def askable(base: RuleBase, kind: Kind) -> dict[Rule, list[Checked]]:
    """The rules that this kind can ask about, each with the starting designs to which it already applies."""
    found: dict[Rule, list[Checked]] = {}
    for rule in base.rules.values():
        starts = [start for start in starts_of(base).sound if _subjects(start, rule, kind)]
        is_untried = can_fail(rule) and not any(_applying(rule, base)) and not _reads_a_doubt(rule, base)
        starts = [start for start in starts if start not in starts_of(base).slow] or starts
        if starts or (is_untried and kind in (Kind.FIND_FAULTS, Kind.REPAIR)):
            found[rule] = starts
    return found


def _applying(rule: Rule, base: RuleBase) -> Iterator[Outcome]:
    return (
        o for start in starts_of(base).sound for o in start.of_rule(rule) if o.status != Status.NOT_APPLICABLE
    )


def _reads_a_doubt(rule: Rule, base: RuleBase) -> bool:
    """Some fact that it reads rests on a doubtful figure in every start, so a long search would be wasted."""
    for fact in rule.uses.facts:
        trust = {
            is_trusted(branch.evaluation)
            for start in starts_of(base).sound
            for _, branches in start.inference.facts.derived[fact]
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
    if kind == Kind.REPAIR and checked.breaches:
        return []
    return [o for o in outcomes if o.status == Status.PASS and can_fail(rule) and is_fair(o)]


@cache
def _suitability(base: RuleBase, rule: Rule, kind: Kind, level: int) -> float:
    starts = askable(base, kind)[rule]
    if not starts:
        return 2 * _SELDOM
    if kind == Kind.CALCULATE:
        return 1
    grounds = grounds_of(starts[0], [rule.provision or ""], level)
    size = grounds.size
    if kind == Kind.SELECT:
        # Marks from the keys are the point; a size copied from one line of a clause is not.
        has_marks = any(isinstance(starts[0].draft.inputs.get(key), Mark) for key in grounds.inputs)
        return 4 if has_marks else 1 if len(grounds.formulas) > 1 else 0.1
    if not is_plain(starts[0], rule.provision or "", level):
        return _SELDOM
    if level == 1:
        return 1 if size <= _LIGHT else 0.1
    # A bare “yes” that should be “no” teaches little beyond the first level.
    return (0.3 if size <= 2 else 1) * (1 if level == 2 or is_subtle(rule) or size > _LIGHT else 0.3)


def _confirm(checked: Checked, kind: Kind, answer: Answer, rule: Rule) -> None:
    expected = answer.provisions if kind in (Kind.FIND_FAULTS, Kind.REPAIR) else []
    if checked.failing != expected:
        raise ProductFault(f"an exercise on {rule.id} fails {checked.failing}, not {expected}")
