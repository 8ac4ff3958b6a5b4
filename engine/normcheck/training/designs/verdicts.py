"""What the checker says of a draft, and which of it is fit to ask a trainee about."""

from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import groupby

from normcheck.expressions.evaluation import Evaluation
from normcheck.inference.agenda import EvaluatorMatcher
from normcheck.inference.chaining import Inference, infer
from normcheck.inference.deciding import Decided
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
    source: Inference | Decided
    """Most drafts are rejected on their statuses alone, so a `Decided` traces only the rules that are asked for."""

    @classmethod
    def of(cls, draft: Draft, only: Rule | None = None) -> "Checked":
        """Traced throughout; or only one rule, if given, and the facts that it needs."""
        return cls(draft, infer(narrowed(draft.base, only), draft.design, EvaluatorMatcher))

    @classmethod
    def untraced(cls, draft: Draft) -> "Checked":
        return cls(draft, Decided(draft.base, draft.design))

    @classmethod
    def in_full(cls, base: RuleBase, data: dict[str, object]) -> "Checked":
        """Read and checked just as `normcheck check` does it. Raises InputError for bad input."""
        design = load_mapping(data, base.packs).design
        return cls(Draft(base, data, design), infer(base, design))

    @cached_property
    def inference(self) -> Inference:
        return self.source.inference() if isinstance(self.source, Decided) else self.source

    def having(self, *statuses: Status) -> list[Outcome]:
        if Status.PASS in statuses or Status.NOT_APPLICABLE in statuses or Status.INFO in statuses:
            return [outcome for outcome in self.inference.outcomes if outcome.status in statuses]
        return [o for rule in self._rules_with(*statuses) for o in self.of_rule(rule) if o.status in statuses]

    def of_rule(self, rule: Rule) -> list[Outcome]:
        if isinstance(self.source, Decided):
            return self.source.outcomes(rule) if rule.provision else []
        return self._by_rule.get(rule, [])

    def outcome(self, rule: str, subject: str) -> Outcome | None:
        known = self.draft.base.rules.get(rule)
        return next((o for o in self.of_rule(known) if o.subject.path == subject), None) if known else None

    def checks_of(self, provision: str) -> list[Outcome]:
        """The outcomes that decide whether the provision fails."""
        rules = (r for r in self.draft.base.in_document_order if r.provision == provision and can_fail(r))
        return [outcome for rule in rules for outcome in self.of_rule(rule)]

    @cached_property
    def failing(self) -> list[str]:
        """Provisions, in the order of the document."""
        return list(dict.fromkeys(rule.provision or "" for rule in self._rules_with(Status.FAIL)))

    @property
    def breaches(self) -> list[Outcome]:
        return self.having(*_BREACHES)

    def worse_than(self, other: "Checked") -> list[Outcome]:
        """Its failures and gaps, and whatever is undecided or out of scope here but was not there."""
        worse = self.having(Status.FAIL, Status.MISSING)
        for status in (Status.OUT_OF_SCOPE, Status.UNDECIDED):
            tolerated = other._rules_with(status)
            new = (rule for rule in self._rules_with(status) if rule not in tolerated)
            worse += [outcome for rule in new for outcome in self.of_rule(rule) if outcome.status == status]
        return worse

    def _rules_with(self, *statuses: Status) -> dict[Rule, None]:
        """Of statuses that leave something to do."""
        found = self.source.open if isinstance(self.source, Decided) else self.source.outcomes
        return dict.fromkeys(each.rule for each in found if each.status in statuses)

    @cached_property
    def _by_rule(self) -> dict[Rule, list[Outcome]]:
        return {rule: list(own) for rule, own in groupby(self.inference.outcomes, lambda o: o.rule)}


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
def narrowed(base: RuleBase, rule: Rule | None) -> RuleBase:
    if rule is None:
        return base
    needed = {rule.id, *base.graph.sources(("rule", rule.id), "rule")}
    return replace(base, rules={name: each for name, each in base.rules.items() if name in needed})
