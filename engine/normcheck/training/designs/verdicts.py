"""What the checker says of a draft, and which of it is fit to ask a trainee about."""

from dataclasses import dataclass, replace
from functools import cache, cached_property

from normcheck.expressions.evaluation import Evaluation
from normcheck.inference.agenda import EvaluatorMatcher
from normcheck.inference.chaining import Inference, infer
from normcheck.inference.judging import Outcome
from normcheck.knowledge.readings import Reading
from normcheck.loading.design import load_mapping
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Status
from normcheck.training.designs.drafts import Draft

TRUSTED = (Reading.CLEAR, Reading.RECONSTRUCTED)
_BREACHES = (Status.FAIL, Status.OUT_OF_SCOPE, Status.MISSING)


@dataclass(frozen=True, eq=False)
class Checked:
    draft: Draft
    inference: Inference

    @classmethod
    def of(cls, draft: Draft, only: Rule | None = None) -> "Checked":
        """The quick check that guides the search: of one rule, if given, and the facts that it needs."""
        base = _narrowed(draft.base, only) if only else draft.base
        return cls(draft, infer(base, draft.design, EvaluatorMatcher))

    @classmethod
    def in_full(cls, base: RuleBase, data: dict[str, object]) -> "Checked":
        """Read and checked just as `normcheck check` does it. Raises InputError for bad input."""
        design = load_mapping(data, base.packs).design
        return cls(Draft(base, data, design), infer(base, design))

    def having(self, *statuses: Status) -> list[Outcome]:
        return [outcome for outcome in self.inference.outcomes if outcome.status in statuses]

    def of_rule(self, rule: Rule) -> list[Outcome]:
        return [outcome for outcome in self.inference.outcomes if outcome.rule is rule]

    def outcome(self, rule: str, subject: str) -> Outcome | None:
        return next(
            (o for o in self.inference.outcomes if (o.rule.id, o.subject.path) == (rule, subject)), None
        )

    def checks_of(self, provision: str) -> list[Outcome]:
        """The outcomes that decide whether the provision fails."""
        return [o for o in self.inference.outcomes if o.rule.provision == provision and can_fail(o.rule)]

    @cached_property
    def failing(self) -> list[str]:
        """Provisions, in the order of the document."""
        return list(dict.fromkeys(outcome.rule.provision or "" for outcome in self.having(Status.FAIL)))

    @property
    def breaches(self) -> list[Outcome]:
        return self.having(*_BREACHES)

    def worse_than(self, other: "Checked") -> list[Outcome]:
        """Its failures and gaps, and whatever is undecided or out of scope here but was not there."""
        left_open = (Status.OUT_OF_SCOPE, Status.UNDECIDED)
        tolerated = {(outcome.rule.id, outcome.status) for outcome in other.having(*left_open)}
        new = [o for o in self.having(*left_open) if (o.rule.id, o.status) not in tolerated]
        return self.having(Status.FAIL, Status.MISSING) + new


def can_fail(rule: Rule) -> bool:
    return bool(rule.provision and rule.require and rule.otherwise == Status.FAIL)


def is_fair(outcome: Outcome) -> bool:
    """Settled, and resting on no unsettled, unverified or lost figure."""
    return (
        outcome.status in (Status.FAIL, Status.PASS, Status.INFO, Status.NOT_APPLICABLE)
        and len(outcome.trials) == 1
        and is_trusted(outcome.governing.evaluation)
    )


def is_trusted(evaluation: Evaluation) -> bool:
    return evaluation.reading in TRUSTED and all(cell.reading in TRUSTED for cell in evaluation.cells)


@cache
def _narrowed(base: RuleBase, rule: Rule) -> RuleBase:
    needed = {rule.id, *base.graph.sources(("rule", rule.id), "rule")}
    return replace(base, rules={name: each for name, each in base.rules.items() if name in needed})
