"""Guesses at the edit that would turn a condition true or false. The checker then says whether it did."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from normcheck.expressions.evaluation import Evaluation, Facts
from normcheck.expressions.nodes import COMPARISONS, Call, Conditional, Logic, Quantifier, among
from normcheck.expressions.references import Probe
from normcheck.expressions.unknown import NoEntry, Unmet
from normcheck.facts.kinds import Measure, Whole
from normcheck.facts.types import Flag, Number, innermost
from normcheck.inference.judging import Outcome
from normcheck.rulebase.rules import Rule
from normcheck.training.designs.drafts import Edits, is_a_claim, is_a_code_figure
from normcheck.training.designs.steps import Step
from normcheck.training.searching.alternatives import Alternatives

Margin = Literal["wide", "narrow", "none"]
"""How far past a limit an edit goes."""
_OPPOSITE = {
    "<=": ">",
    ">=": "<",
    "<": ">=",
    ">": "<=",
    "==": "!=",
    "!=": "==",
    "in": "not in",
    "not in": "in",
}
_MIRRORED = {"<=": ">=", ">=": "<=", "<": ">", ">": "<"}
_SHARES = {"wide": (0.08, 0.3), "narrow": (0.0, 0.04), "none": (0.0, 0.0)}
_MOST_HINTS = 60
_MOST_ADDED = 8
_GREATEST_SCALING = 2.0
"""Beyond this a changed input stops being plausible."""


@dataclass(frozen=True)
class Proposer:
    values: Alternatives
    margin: Margin = "wide"
    frozen: Collection[str] = ()
    """Keys to leave as they are."""

    def for_outcome(self, outcome: Outcome, holds: bool) -> Edits:
        """The next edit on the way to a rule that applies, has its inputs, and is met or broken."""
        rule, trial = outcome.rule, outcome.governing
        # An outcome that is the same for every design was not worked out on this one.
        own = Evaluation(Facts(self.values.draft.design), {})
        evaluation, unknown = own if outcome.is_standing else trial.evaluation, trial.unknown
        if rule.stage not in (stages := evaluation.facts.design.stages) and rule.stage != "design":
            return {"stages": [*stages, rule.stage]}
        if unknown is None:
            return self.towards(Step.of(rule.require, evaluation), holds) if rule.require else {}
        for cause in (*unknown.inapplicable, *unknown.outside):
            if isinstance(cause, Unmet):
                return self.towards(Step.of(cause.condition, cause.evaluation), True)
        if not trial.fired and not unknown.missing:
            return self._bring_in(rule, evaluation)
        roots = [Step.of(n, evaluation) for n in (rule.require, *rule.derive.values(), *rule.show) if n]
        if unknown.missing and not any(isinstance(cause, NoEntry) for cause in unknown.outside):
            edits = self.towards(roots[0], True) if rule.require and trial.fired else {}
            edits = {key: value for key, value in edits.items() if self.values.current(key) is None}
            hints = self._hints(roots[0]) if roots else []
            invented = {key: self.values.other(key, hints) for key in unknown.missing if key not in edits}
            return {key: value for key, value in invented.items() if value is not None} | edits
        return self.perturbed(roots[0]) if roots else {}

    def towards(self, step: Step, holds: bool) -> Edits:
        random = self.values.random
        if isinstance(step.node, Conditional) and step.parts[0].is_known and random.random() < 0.2:
            return self.towards(step.parts[0], not step.parts[0].value)
        step = step.origin
        match step.node:
            case _ if step.key and isinstance(step.node.type, Flag):
                return self._unfrozen({step.key: holds})
            case Logic(is_or=is_or):
                return self._of_operands(step.parts, holds, needs_all=holds != is_or)
            case Quantifier(is_any=is_any) if random.random() < 0.5:
                bodies = [body for _, body in step.parts[0].passes if body]
                return self._of_operands(bodies, holds, needs_all=holds != is_any) or self.perturbed(step)
            case Call(name="not"):
                return self.towards(step.parts[0], not holds)
            case Probe(name="given") if key := step.parts[0].origin.key:
                value = self.values.other(key) if holds else None
                if holds and value is None:
                    value = self._like_its_neighbours(key)
                return self._unfrozen({key: value})
            case Call(name=sign) if sign in COMPARISONS:
                left, right = step.parts
                return self._compared(left, sign if holds else _OPPOSITE[sign], right) or self.perturbed(step)
        return self.perturbed(step)

    def perturbed(self, step: Step) -> Edits:
        """Another value for one of the inputs beneath, the nearer the likelier."""
        if not (keys := self._inputs(step)):
            return {}
        key = self._near(keys)
        value = self.values.other(key, self._hints(step))
        return {} if value is None else {key: value}

    def _bring_in(self, rule: Rule, evaluation: Evaluation) -> Edits:
        """Submits the optional topic, or adds the subject that the design has none of."""
        if rule.topic and (topic := Step.of(rule.topic.when, evaluation)).value is False:
            return self.towards(topic, True)
        for name in rule.scope:
            if name not in evaluation.keys:
                kind = self.values.draft.base.subjects[name]
                return self.perturbed(Step.of(kind.value.each, evaluation))
        return {}

    def _like_its_neighbours(self, key: str) -> Any:
        """A stand-in for a number that no example gives; the rule that reads it then corrects it."""
        draft = self.values.draft
        kind, section = draft.slot(key).kind, key.rpartition(".")[0]
        alike = (own for own in draft.inputs_under(section) if draft.slot(own).kind == kind)
        return next((draft.inputs[own] for own in alike), None)

    def _of_operands(self, operands: Sequence[Step], holds: bool, needs_all: bool) -> Edits:
        unmet = [operand for operand in operands if not operand.is_known or bool(operand.value) != holds]
        edits: Edits = {}
        for operand in unmet if needs_all else self.values.random.sample(unmet, len(unmet)):
            edits = self.towards(operand, holds) | edits
            if edits and not needs_all:
                break
        return edits

    def _compared(self, left: Step, sign: str, right: Step) -> Edits:
        sides = [(left, sign, right)]
        if not sign.endswith("in"):
            sides.append((right, _MIRRORED.get(sign, sign), left))
        sides = [side for side in sides if side[2].is_known and self._inputs(side[0])]
        direct = [side for side in sides if side[0].origin.key]
        if not sides:
            return {}
        random = self.values.random
        if direct and random.random() < 0.85:
            side, sign, other = direct[0] if random.random() < 0.8 else direct[-1]
        else:
            side, sign, other = sides[0] if random.random() < 0.6 else sides[-1]
        if sign in _MIRRORED:
            return self._ordered(side, sign, other.value)
        if sign in ("==", "in"):
            options = other.value if sign == "in" else [other.value]
            return self._made_equal(side, random.choice(options)) if options else {}
        if key := side.origin.key:
            value = self.values.other(key, self._hints(other))
            is_still_among = sign == "not in" and value is not None and among(value, other.value)
            return {} if value is None or is_still_among else self._unfrozen({key: value})
        return self.perturbed(side)

    def _made_equal(self, side: Step, value: Any) -> Edits:
        """The input itself, or the nearest of its kind, since a mark is often read through a calculation."""
        kind = innermost(side.node.type)
        if key := side.origin.key:
            return self._unfrozen({key: value})
        if isinstance(kind, Number):
            return {}
        draft = self.values.draft
        alike = (key for key in self._inputs(side) if type(innermost(draft.type_of(key))) is type(kind))
        return {key: value} if (key := next(alike, None)) else {}

    def _ordered(self, side: Step, sign: str, limit: float) -> Edits:
        values, direction = self.values, 1 if ">" in sign else -1
        target = limit + direction * abs(limit) * values.random.uniform(*_SHARES[self.margin])
        is_fine = self.margin != "wide"
        if key := side.origin.key or _extreme_item(side.origin):
            if self.margin == "none" and "=" in sign:
                return self._unfrozen({key: limit})
            options = [value for value in values.listed(key) if COMPARISONS[sign](value, limit)]
            if options:
                return self._unfrozen({key: min(options, key=lambda value: abs(value - target))})
            if values.made(key):
                return {}
            number = values.rounded(key, target, direction, is_fine)
            if not COMPARISONS[sign](number, limit):
                number += direction * values.grain(key, number, is_fine)
            stated = values.current(key)
            is_far = stated and abs(number) > _GREATEST_SCALING * abs(stated)
            if is_far and is_a_claim(values.draft.base, key):
                # Nobody works a force out at several times its size.
                return {}
            return self._unfrozen({key: number})
        if not side.is_known or values.random.random() < 0.2 or not (keys := self._inputs(side)):
            return {}
        key = self._near(keys)
        current = values.current(key)
        if values.draft.slot(key).section and current and 0 < limit - side.value < _MOST_ADDED:
            return {key: values.more_sections(key, int(limit - side.value) + 1)}
        if not isinstance(values.draft.slot(key).kind, Measure | Whole) or values.listed(key) or not current:
            return {}
        if not (side.value and target) or (isinstance(current, list) and isinstance(current[0], int | list)):
            return {}
        # The input may be a factor, a divisor or only a part of the quantity.
        ratio = abs(target / side.value) ** values.random.choice((1, 1, -1, -1, 2, 3, -2, -0.5))
        ratio = min(max(ratio, 1 / _GREATEST_SCALING), _GREATEST_SCALING)
        items = current if isinstance(current, list | tuple) else [current]
        # Of unequal measurements only one goes astray.
        astray = (max if ratio > 1 else min)(items, key=abs)
        scaled = [
            values.rounded(key, item * ratio, 1 if ratio > 1 else -1, is_fine) if item == astray else item
            for item in items
        ]
        return {key: scaled if isinstance(current, list | tuple) else scaled[0]}

    def _near(self, keys: Sequence[str]) -> str:
        return self.values.random.choices(keys, [1 / rank for rank in range(1, len(keys) + 1)])[0]

    def _inputs(self, step: Step) -> list[str]:
        draft, keys = self.values.draft, []
        for each in step.beneath():
            if each.key and not draft.slot(each.key).section:
                keys.append(draft.input_holding(each.key))
            elif each.key:
                keys += [each.key] if draft.slot(each.key).lists and not each.key[-1].isdigit() else []
                keys += draft.inputs_under(each.key)
        return list(self._unfrozen(dict.fromkeys(keys)))

    def _hints(self, step: Step) -> list[Any]:
        near = (each for each, _ in zip(step.beneath(), range(_MOST_HINTS), strict=False))
        return [each.value for each in near if not each.key and each.is_known]

    def _unfrozen(self, edits: Edits) -> Edits:
        holding = self.values.draft.input_holding
        return {
            key: value
            for key, value in edits.items()
            if holding(key) not in self.frozen and not is_a_code_figure(key)
        }


def _extreme_item(step: Step) -> str | None:
    """The key of the item that max() or min() takes from a list in the design."""
    if not (isinstance(step.node, Call) and step.node.name in ("max", "min") and step.is_known):
        return None
    items = step.parts[0].origin
    if len(step.parts) > 1 or not items.key or step.value not in items.value:
        return None
    return f"{items.key}.{list(items.value).index(step.value) + 1}"
