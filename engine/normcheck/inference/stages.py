"""Data given for a stage that is not under review: its rules are run, and only their breaches are told."""

from dataclasses import replace
from functools import cache

from normcheck.expressions.evaluation import Facts
from normcheck.facts.declarations import declarations, is_stated
from normcheck.facts.sections import STAGES, Design
from normcheck.inference.judging import Outcome, other_stage, set_aside
from normcheck.rulebase.rules import RuleBase
from normcheck.status import Status


def unreviewed_stages(base: RuleBase, design: Design) -> list[str]:
    """Those that the design gives data for, but does not list under `stages`."""
    return [
        stage
        for stage, keys in _own_inputs(base).items()
        if stage not in design.stages and any(is_stated(design, key) for key in keys)
    ]


@cache
def _own_inputs(base: RuleBase) -> dict[str, list[str]]:
    """For each later stage, the inputs that its rules read and the design stage's do not."""
    read: dict[str, set[str]] = {stage: set() for stage in STAGES.words}
    for rule in base.rules.values():
        if rule.provision:
            read[rule.stage] |= base.inputs_behind[rule.id]
    shared = read.pop("design")
    inputs = declarations(base.series.design)
    return {
        stage: [key for key in inputs if key in keys and key not in shared] for stage, keys in read.items()
    }


def out_of_review(outcome: Outcome, facts: Facts) -> Outcome:
    if outcome.is_breach and outcome.status != Status.MANUAL:
        return replace(outcome, status=Status.WARNING, is_out_of_review=True)
    return set_aside(outcome.rule, outcome.subject, facts, other_stage(outcome.rule.stage))
