"""Holds a design decided by the matcher and the translated rules against the evaluator's reading of every rule."""

from collections.abc import Iterable
from typing import Any

from normcheck.expressions.evaluation import Facts
from normcheck.inference.chaining import Inference
from normcheck.inference.deciding import Decided
from normcheck.inference.judging import RAISES_NOTHING
from normcheck.rulebase.rules import Rule


def second_opinion(inference: Inference, rules: Iterable[Rule] | None = None) -> list[str]:
    """The rules and the assumptions on which the two differ. `rules`: those that were run, if not all."""
    facts = Facts(inference.facts.design)
    # A calculation that is given other arguments still runs again.
    facts.calculated = inference.facts.calculated
    decided = Decided(inference.base, facts, rules)
    opinions: list[dict[str, list[Any]]] = []
    for source, found in ((decided, decided.open), (inference, inference.outcomes)):
        said: dict[str, list[Any]] = {key: [made.value] for key, made in source.assumptions.items()}
        for each in found:
            if each.status not in RAISES_NOTHING:
                said.setdefault(each.rule.id, []).append((each.status, each.is_inherited, set(each.missing)))
        for rule, keys in source.bounds:
            said.setdefault(f"{rule.id} as a bound", []).append(dict(keys))
        opinions.append(said)
    first, second = opinions
    return [name for name in first | second if first.get(name) != second.get(name)]
