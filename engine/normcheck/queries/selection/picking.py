"""Runs the steps of a recipe on a draft."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from normcheck.errors import InputError
from normcheck.expressions.evaluation import Evaluation, SubjectKeys, for_every_reading
from normcheck.expressions.nodes import Node
from normcheck.expressions.unknown import Unknown, is_inapplicable, merged
from normcheck.facts.types import ListOf, inputs_of, without_positions
from normcheck.inference.judging import Outcome
from normcheck.queries.selection.draft import Draft, as_typed
from normcheck.queries.selection.expressions import compiled, required_of
from normcheck.reports.presenter import Presenter
from normcheck.rulebase.recipe import Beyond, Pick, Together
from normcheck.status import Status
from normcheck.text import same_in_both

_RULED_OUT = Unknown(inapplicable=(same_in_both(""),))


@dataclass
class Slot:
    """One absent key, and what became of it."""

    step: Pick | Beyond
    key: str
    subjects: list[SubjectKeys] = field(default_factory=list)
    candidates: list[Any] = field(default_factory=list)
    grounds: list[Evaluation] = field(default_factory=list)
    obstacles: list[Unknown] = field(default_factory=list)
    value: Any = None
    in_doubt: list[Any] = field(default_factory=list)
    """Candidates passed over because they hold on some readings only, or rest on a lost figure."""
    unchecked: list[str] = field(default_factory=list)
    """Rules that could yet turn the value down."""


@dataclass(frozen=True)
class _Fitness:
    holds: bool
    is_refuted: bool
    """Broken on every reading."""
    is_doubted: bool
    """Broken on some reading."""
    unknown: Unknown | None
    open_rules: list[str]


def filled(
    draft: Draft, steps: Sequence[Pick | Together | Beyond], presenter: Presenter
) -> tuple[Draft, list[Slot]]:
    slots: list[Slot] = []
    for step in steps:
        if isinstance(step, Together):
            own = [slot for pick in step.picks for slot in _slots(pick, draft, presenter)]
            draft = _grown([slot for slot in own if not slot.obstacles], draft)
            slots += own
            continue
        for slot in _slots(step, draft, presenter):
            if isinstance(step, Pick) and not slot.obstacles:
                _choose(slot, step, draft, presenter)
            if slot.value is not None:
                draft = draft.with_value(slot.key, slot.value)
            slots.append(slot)
    return draft, [slot for slot in slots if slot.value is not None or not draft.has(slot.key)]


def _slots(step: Pick | Beyond, draft: Draft, presenter: Presenter) -> list[Slot]:
    if "{" not in step.key and draft.has(step.key):
        return []
    slots: dict[str, Slot] = {}
    for outcome in draft.outcomes([step.rule]):
        if not (key := _key(step, outcome, draft)) or draft.has(key):
            continue
        obstacle = _obstacle(step, outcome, draft)
        runs = (
            []
            if obstacle is not None or isinstance(step, Beyond)
            else _runs(_node(step, key, draft), outcome, _supposed(step, draft, presenter))
        )
        obstacle = merged([obstacle, *(value for value, _ in runs)])
        # What stops the stand-ins is reported at their own steps.
        is_supposed = isinstance(step, Pick) and step.supposing and not step.among
        if is_inapplicable(obstacle) or (is_supposed and obstacle is not None):
            continue
        slot = slots.setdefault(key, Slot(step, key))
        slot.subjects.append(outcome.subject.keys)
        if obstacle is not None:
            slot.obstacles.append(obstacle)
            continue
        for value, evaluation in runs:
            kind = inputs_of(presenter.base.series.design)[without_positions(key)][0]
            for each in value if isinstance(step, Pick) and step.among else [value]:
                if (typed := as_typed(each, kind, presenter)) not in slot.candidates:
                    slot.candidates.append(typed)
            slot.grounds.append(evaluation)
    return list(slots.values())


def _key(step: Pick | Beyond, outcome: Outcome, draft: Draft) -> str | None:
    """A subject stands in a key by its name or number; one of a list of words, by the word."""
    key, keys = step.key, outcome.subject.keys
    for name in outcome.rule.scope:
        subject, part = draft.base.subjects[name].value, keys.get(name, "*")
        if name in keys and isinstance(subject.each.type, ListOf):
            value = subject.value(Evaluation(draft.facts, keys))
            part = value if type(value) is str else part
        key = key.replace(f"{{{name}}}", str(part))
    for source in re.findall(r"\{(.*?)\}", key):
        if outcome.subject.obstacle is not None:
            return None
        (value, _), *_ = _runs(compiled(source, outcome.rule, draft.base), outcome, draft)
        if type(value) is Unknown or not value:
            return None
        key = key.replace(f"{{{source}}}", str(int(value)))
    return key


def _supposed(step: Pick, draft: Draft, presenter: Presenter) -> Draft:
    """Candidates meet their stand-ins later, each in its own trial."""
    return draft if step.among else filled(draft, step.supposing, presenter)[0]


def _obstacle(step: Pick | Beyond, outcome: Outcome, draft: Draft) -> Unknown | None:
    """Why the step does not apply, or cannot be known to."""
    obstacles = [trial.unknown for trial in outcome.trials if not trial.fired]
    if step.when and outcome.subject.obstacle is None and not is_inapplicable(merged(obstacles)):
        answers = _runs(compiled(step.when, outcome.rule, draft.base), outcome, draft)
        obstacles += [a if type(a) is Unknown else None if a else _RULED_OUT for a, _ in answers]
    return merged(obstacles)


def _node(step: Pick, key: str, draft: Draft) -> Node:
    base = draft.base
    source = step.among or step.value
    return (
        compiled(source, base.rules[step.rule], base)
        if source
        else required_of(without_positions(key), base.rules[step.rule])
    )


def _runs(node: Node, outcome: Outcome, draft: Draft) -> list[tuple[Any, Evaluation]]:
    return for_every_reading(draft.facts, outcome.subject.keys, node.value)


def _choose(slot: Slot, step: Pick, draft: Draft, presenter: Presenter) -> None:
    """What the document gives outright is taken, even if it then fails. Among several, the checker decides."""
    if not step.among and len(slot.candidates) == 1:
        slot.value = slot.candidates[0]
        return
    fallback, best = None, None
    for candidate, trial in _trials(slot, step, draft, presenter):
        needed = _fitness(trial, (step.rule, *step.meets), slot)
        if not needed.holds:
            slot.in_doubt += [] if needed.is_refuted else [candidate]
            slot.obstacles += [] if needed.is_refuted or needed.unknown is None else [needed.unknown]
            continue
        wanted = _fitness(trial, step.unless_broken, slot)
        if not wanted.is_doubted:
            best = candidate, wanted, trial
            break
        slot.in_doubt += [] if wanted.is_refuted else [candidate]
        # If nothing is strong enough, the first that the document allows shows the failure best.
        if fallback is None or (fallback[1].is_refuted and not wanted.is_refuted):
            fallback = candidate, wanted, trial
    if chosen := best or fallback:
        slot.value, slot.unchecked = chosen[0], chosen[1].open_rules
        slot.in_doubt = [each for each in slot.in_doubt if each != slot.value]
        slot.grounds += [
            t.evaluation
            for outcome in _outcomes(chosen[2], (step.rule, *step.meets), slot)
            for t in outcome.trials
        ]


def _grown(slots: list[Slot], start: Draft) -> Draft:
    picks = [(slot, slot.step) for slot in slots if isinstance(slot.step, Pick)]
    places = [0] * len(picks)
    while True:
        draft = start
        for (slot, _), place in zip(picks, places, strict=True):
            slot.value = slot.candidates[place]
            draft = draft.with_value(slot.key, slot.value)
        least = [_least_place(slot, step, draft) for slot, step in picks]
        if (unknown := merged(least)) is not None:
            for slot in slots:
                slot.value, slot.obstacles = None, [unknown]
            return start
        moved = [max(place, needed) for place, needed in zip(places, least, strict=True)]
        if moved == places:
            for position, (slot, step) in enumerate(picks):
                fitness = _fitness(draft, step.unless_broken, slot)
                slot.unchecked = fitness.open_rules
                moved[position] = min(places[position] + fitness.is_doubted, len(slot.candidates) - 1)
        if moved == places:
            return draft
        places = moved


def _least_place(slot: Slot, step: Pick, draft: Draft) -> Any:
    """The place among the candidates that every reading is content with, or why it is unknown."""
    base = draft.base
    node = compiled(step.at_least or "", base.rules[step.rule], base)
    runs = [run for keys in slot.subjects for run in for_every_reading(draft.facts, keys, node.value)]
    slot.grounds += [evaluation for _, evaluation in runs]
    unknown = merged(value for value, _ in runs)
    return max(slot.candidates.index(value) for value, _ in runs) if unknown is None else unknown


def _trials(slot: Slot, step: Pick, draft: Draft, presenter: Presenter) -> Iterator[tuple[Any, Draft]]:
    for candidate in slot.candidates:
        trial = draft.with_value(slot.key, candidate)
        try:
            _ = trial.submission
        except InputError:
            continue  # It contradicts something that the user gave.
        yield candidate, filled(trial, step.supposing, presenter)[0]


def _outcomes(draft: Draft, rules: Sequence[str], slot: Slot) -> list[Outcome]:
    return [
        outcome
        for outcome in draft.outcomes(rules)
        if outcome.status != Status.NOT_APPLICABLE
        and any(
            all(outcome.subject.keys.get(n, key) == key for n, key in keys.items()) for keys in slot.subjects
        )
    ]


def _fitness(draft: Draft, rules: Sequence[str], slot: Slot) -> _Fitness:
    """By the requirements alone: a load that is still to be given should not hide the mark that it will need."""
    answers = [
        (outcome.rule.id, [t.evaluation.trace.get(outcome.rule.require, t.unknown) for t in outcome.trials])
        for outcome in _outcomes(draft, rules, slot)
        if outcome.rule.require
    ]
    flat = [answer for _, each in answers for answer in each if not is_inapplicable(answer)]
    unknown, is_doubted = merged(flat), any(map(_is_no, flat))
    return _Fitness(
        holds=unknown is None and not is_doubted,
        is_refuted=any(all(map(_is_no, each)) for _, each in answers),
        is_doubted=is_doubted,
        unknown=unknown,
        open_rules=list(dict.fromkeys(rule for rule, each in answers if merged(each) is not None)),
    )


def _is_no(answer: object) -> bool:
    return type(answer) is not Unknown and not answer
