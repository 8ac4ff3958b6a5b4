"""Changes a conforming design, and asks the checker, until it is as an exercise needs it."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from functools import cache
from random import Random
from typing import Any

from normcheck.errors import InputError, ProductFault
from normcheck.expressions.nodes import Logic, among
from normcheck.facts.kinds import Boolean, Measure, Typed
from normcheck.facts.types import inputs_of, without_positions
from normcheck.inference.judging import Outcome
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Status, rank
from normcheck.training.designs.clauses import prescribes, stems
from normcheck.training.designs.drafts import Draft, Edits, is_a_code_figure, is_a_given
from normcheck.training.designs.starts import starts_of
from normcheck.training.designs.steps import Step
from normcheck.training.designs.verdicts import Checked, is_fair, is_trusted
from normcheck.training.searching.alternatives import Alternatives
from normcheck.training.searching.proposals import Margin, Proposer

_MOST_CONSEQUENCES = 2
_GUESSES = 14
_ROUNDS = 5
_RULE_EFFORT, _CALCULATION_EFFORT = 2, 4
_LADDER = {Status.NOT_APPLICABLE: 0, Status.MISSING: 1, Status.PASS: 2, Status.FAIL: 2}
"""How far a rule has come towards being judged."""


@dataclass
class Search:
    base: RuleBase
    random: Random
    effort: int = 0
    """Outcomes left to compute. Counted rather than timed, so that a seed always gives the same exercise."""
    calculated: dict[Any, Any] = field(default_factory=dict)

    def begun_at(self, start: Checked) -> Checked:
        """What the search calculates is dropped with it, and does not pile up in the start."""
        self.calculated |= start.calculated
        return start

    def values(self, draft: Draft) -> Alternatives:
        return Alternatives(draft, self.random, starts_of(self.base).samples)

    def check(self, draft: Draft | None, only: Rule | None = None) -> Checked | None:
        """None for a design that the checker refuses, or that takes a calculation beyond its range."""
        self.effort -= 3
        if draft is None or self.effort < 0:
            return None
        self.effort -= _effort_of(self.base, only)
        checked = Checked(draft, self.calculated)
        try:
            _ = checked.of_rule(only) if only else checked.rulings
        except (ProductFault, InputError):
            return None
        return checked

    def varied(self, sound: Checked, among_keys: list[str], keep: Callable[[Checked], bool]) -> Checked:
        """Another building that conforms as well: a few inputs changed, and what depends on them put right."""
        keys = [key for key in among_keys if _is_worth_varying(sound.draft, key)]
        listed = [key for key in keys if self.values(sound.draft).listed(key) or _is_bare(sound.draft, key)]
        measured = [
            key for key in keys if key not in listed and isinstance(sound.draft.slot(key).kind, Measure)
        ]
        measured = self.random.sample(measured, min(len(measured), 8))
        # Where there are few, one that cannot be changed must not hold the others back.
        size = 4 if len(measured) == 8 else 1
        batches = [measured[at : at + size] for at in range(0, len(measured), size)]
        batches += [[key] for key in self.random.sample(listed, min(len(listed), 8))]
        # A weak member is not put right by making the roof lighter than any that is built.
        handed = [key for key in sound.draft.inputs if is_a_given(self.base, key)]
        for batch in batches:
            values = self.values(sound.draft)
            edits = {key: value for key in batch if (value := values.other(key)) is not None}
            edits = {key: value for key, value in edits.items() if _keeps_its_rank(sound.draft, key, value)}
            changed = self.check(sound.draft.edited(edits)) if edits else None
            settled = changed and self.settled(changed, sound, [*handed, *(edits if len(batch) == 1 else ())])
            if settled and not settled.worse_than(sound) and keep(settled):
                sound = settled
        return sound

    def settled(
        self, checked: Checked, before: Checked, frozen: Collection[str], spared: Collection[str] = ()
    ) -> Checked:
        """Mends what an edit upset, but for the failures of the `spared` provisions, as far as it can."""

        def troubles(of: Checked) -> list[Outcome]:
            found = of.worse_than(before)
            return [o for o in found if not (o.status == Status.FAIL and o.rule.provision in spared)]

        for _ in range(_ROUNDS):
            draft, waiting = checked.draft, troubles(checked)
            own = [o for o in waiting if o.status == Status.MISSING or o.governing.unknown is None]
            if any(outcome.status == Status.UNDECIDED for outcome in waiting) and not own:
                break
            for rule in dict.fromkeys(outcome.rule for outcome in own or waiting[:1]):
                mended = self._mended(draft, rule, frozen)
                if mended is None:
                    return checked
                draft = mended
            after = None if draft is checked.draft else self.check(draft)
            if after is None:
                break
            checked = after
        return checked

    def enabled(self, sound: Checked, rule: Rule) -> Checked | None:
        """A conforming design to which the rule applies."""
        if any(outcome.status == Status.PASS for outcome in sound.of_rule(rule)):
            return sound
        here, frozen = sound, set[str]()
        for _ in range(2 * _GUESSES):
            outcome = max(here.of_rule(rule), key=_progress)
            if outcome.status == Status.PASS:
                break
            edits = Proposer(self.values(here.draft), frozen=frozen).for_outcome(outcome, True)
            there = self.check(here.draft.edited(edits), rule) if edits else None
            if there and max(map(_progress, there.of_rule(rule))) >= _progress(outcome):
                here = there
                if outcome.status == Status.NOT_APPLICABLE and max(map(_progress, there.of_rule(rule))):
                    frozen |= {key for key in edits if key in sound.draft.inputs}
        else:
            return None
        whole = self.check(here.draft)
        settled = whole and self.settled(whole, sound, frozen)
        if settled and not settled.worse_than(sound):
            return (
                settled if any(outcome.status == Status.PASS for outcome in settled.of_rule(rule)) else None
            )
        return None

    def broken(
        self,
        before: Checked,
        rule: Rule,
        margin: Margin,
        kept: Collection[str] = (),
        may_spread: bool = False,
    ) -> Checked | None:
        """The design with the rule failing too, and as little else as can be. The `kept` inputs stay.

        Some clauses overlap, so that no mistake breaks one alone. Only with `may_spread` can others fail as well.
        """
        met = list(before.met(rule))
        spared, tried = [*before.failing, rule.provision or ""], []
        fallback, patience = None, 3
        for _ in range(3 * _GUESSES if met else 0):
            edits = Proposer(self.values(before.draft), margin, kept).for_outcome(
                self.random.choice(met), False
            )
            if not edits or edits in tried:
                continue
            tried.append(edits)
            edits = _without_particulars(before.draft, edits)
            narrow = self.check(before.draft.edited(edits), rule)
            if not (narrow and _fails_fairly(narrow, rule) and (whole := self.check(narrow.draft))):
                continue
            frozen = [*kept, *map(whole.draft.input_holding, edits)]
            for faulty in (self.settled(whole, before, frozen, spared), whole):
                spread = [provision for provision in faulty.failing if provision not in spared]
                if len(spread) > _MOST_CONSEQUENCES * may_spread or not _fails_fairly(faulty, rule):
                    continue
                if is_an_exercise(faulty, before, spared + spread):
                    if not (spread or faulty.having(Status.OUT_OF_SCOPE)):
                        return faulty
                    fallback = min(fallback or faulty, faulty, key=lambda each: len(each.failing))
            patience -= bool(fallback)
            if not patience:
                break
        return fallback

    def tempting(self, before: Checked, outcome: Outcome) -> Checked | None:
        """The rule still met, but exactly on its limit, or only by its exception."""
        assert outcome.rule.require
        check = Step.of(outcome.rule.require, outcome.governing.evaluation).origin
        if isinstance(check.node, Logic) and check.node.is_or:
            proposer = Proposer(self.values(before.draft), "narrow")
            edits = proposer.towards(check.parts[-1], True) if check.parts[-1].value is not True else {}
            edits |= proposer.towards(check.parts[0], False)
        else:
            comparison = self.random.choice(check.parts) if isinstance(check.node, Logic) else check
            edits = self._onto_the_limit(before.draft, comparison.origin)
        after = self.check(before.draft.edited(edits)) if edits else None
        return after if after and is_an_exercise(after, before, before.failing) else None

    def just_enough(self, sound: Checked, faulty: Checked) -> Checked:
        """The repaired design, with each size that was at fault brought only as far as its limit."""
        self.effort = max(self.effort, 0) + _effort_of(self.base, None)
        values, edits = self.values(faulty.draft), {}
        for outcome in faulty.having(Status.FAIL):
            assert outcome.rule.require
            steps = Step.of(outcome.rule.require, outcome.governing.evaluation).beneath()
            for step in (
                each
                for each in steps
                if getattr(each.node, "name", "") in ("<=", ">=") and each.value is False
            ):
                for own, limit in (step.parts, step.parts[::-1]):
                    key = own.origin.key
                    if key in faulty.draft.inputs and key and own.value != sound.draft.inputs.get(key):
                        edits[key] = values.rounded(
                            key, limit.value, 1 if limit.value > own.value else -1, fine=True
                        )
        edits = {key: value for key, value in edits.items() if among(value, values.listed(key) or [value])}
        tight = self.check(sound.draft.edited(edits)) if edits else None
        return tight if tight and not tight.worse_than(sound) else sound

    def _onto_the_limit(self, draft: Draft, comparison: Step) -> Edits:
        if getattr(comparison.node, "name", "") not in ("<=", ">="):
            return {}
        values = self.values(draft)
        edits = Proposer(values, "none").towards(comparison, True)
        direct = [part.origin.key for part in comparison.parts]
        return {
            key: value
            for key, value in edits.items()
            if key in direct and abs(values.rounded(key, value, fine=True) - value) <= 1e-9 * abs(value)
        }

    def _mended(self, draft: Draft, rule: Rule, frozen: Collection[str]) -> Draft | None:
        here = self.check(draft, rule)
        misses = 0
        while here and (open_ := _open(here, rule)):
            if misses > (_GUESSES // 2 if is_fair(open_[0]) or open_[0].status == Status.MISSING else 2):
                return None
            edits = Proposer(self.values(here.draft), frozen=frozen).for_outcome(open_[0], True)
            there = self.check(here.draft.edited(edits), rule) if edits else None
            if there and _badness(there, rule) < _badness(here, rule):
                here = there
            else:
                misses += 1
        return here.draft if here else None


def is_an_exercise(faulty: Checked, before: Checked, planted: Collection[str]) -> bool:
    """These provisions fail fairly, and nothing else is amiss.

    A fault may take the design off a table, as too long a block does. That is its consequence, not another fault.
    So is a doubt that the failing provision raises about the same inputs, where no doubtful figure causes it.
    """

    def is_a_consequence(outcome: Outcome) -> bool:
        trial = outcome.governing
        if outcome.status == Status.UNDECIDED and outcome.rule.provision in faulty.failing:
            return trial.unknown is None and len(outcome.trials) == 1 and is_trusted(trial.evaluation)
        return outcome.status == Status.OUT_OF_SCOPE and trial.unknown is not None

    return set(faulty.failing) == set(planted) and all(
        is_fair(outcome) or is_a_consequence(outcome) for outcome in faulty.worse_than(before)
    )


@cache
def _effort_of(base: RuleBase, only: Rule | None) -> int:
    rules = _needed(base, only) if only else base.rules.values()
    return sum(_RULE_EFFORT + _CALCULATION_EFFORT * len(rule.uses.calculations) for rule in rules)


@cache
def _needed(base: RuleBase, rule: Rule) -> frozenset[Rule]:
    """It and those whose facts it reads."""
    return frozenset([rule]).union(*(_needed(base, base.producers[fact]) for fact in rule.uses.facts))


def _without_particulars(draft: Draft, edits: Edits) -> Edits:
    """A design that has no bracing does not go on to list the braced bays."""
    gone = tuple(f"{key}_" for key, value in edits.items() if value is False or value == "none")
    return edits | {key: None for key in draft.inputs if key.startswith(gone)}


def _fails_fairly(checked: Checked, rule: Rule) -> bool:
    return any(outcome.status == Status.FAIL and is_fair(outcome) for outcome in checked.of_rule(rule))


def _progress(outcome: Outcome) -> int:
    return _LADDER.get(outcome.status, -1)


def _open(checked: Checked, rule: Rule) -> list[Outcome]:
    return [outcome for outcome in checked.of_rule(rule) if rank(outcome.status) <= rank(Status.UNDECIDED)]


def _badness(checked: Checked, rule: Rule) -> tuple[int, int, float]:
    open_ = _open(checked, rule)
    unknowns = [outcome.governing.unknown for outcome in open_ if outcome.governing.unknown is not None]
    gaps = sum(1 + len(unknown.missing) for unknown in unknowns)
    return len(open_), gaps, sum(outcome.governing.utilisation or 0 for outcome in open_)


def _is_bare(draft: Draft, key: str) -> bool:
    kind = draft.slot(key).kind
    return isinstance(kind, Measure) and kind.bare and kind.unit == "m"


def _is_worth_varying(draft: Draft, key: str) -> bool:
    """Marks and yes-or-no statements follow from the rest."""
    slot = draft.slot(key)
    is_fixed = slot.section or isinstance(slot.kind, Boolean | Typed) or is_a_code_figure(key)
    return not is_fixed and bool(draft.inputs[key]) and not _is_prescribed(draft, key)


def _keeps_its_rank(draft: Draft, key: str, value: Any) -> bool:
    """Among the like figures of its section: no rule says that concrete is stronger by the second floor, but it is."""
    known, old = inputs_of(draft.base.series.design), draft.inputs[key]
    if not isinstance(old, float):
        return True

    def words(of: str) -> set[str]:
        return stems(known[without_positions(of)][1].title.en)

    section, kind = key.rpartition(".")[0], draft.slot(key).kind
    return all(
        (old - figure) * (value - figure) > 0
        for other, figure in draft.inputs.items()
        if other != key and other.rpartition(".")[0] == section and isinstance(figure, float)
        if draft.slot(other).kind == kind and len(words(key) & words(other)) > 1
    )


def _is_prescribed(draft: Draft, key: str) -> bool:
    """Where a clause says “edges of 50 mm”, 70 mm may pass, but would look like a fault on a sheet."""
    if not isinstance(draft.inputs[key], float) or _is_bare(draft, key):
        return False
    rules = (rule for rule in draft.base.in_document_order if without_positions(key) in rule.uses.inputs)
    return any(
        prescribes(draft.base, rule.provision or "", draft.inputs[key], draft.type_of(key)) for rule in rules
    )
