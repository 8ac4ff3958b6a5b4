"""What the checker says of a draft, and which of it is fit to ask a trainee about."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from normcheck.expressions.evaluation import Evaluation, Facts
from normcheck.inference.chaining import Inference
from normcheck.inference.deciding import Decided, Ruling
from normcheck.inference.judging import Outcome
from normcheck.knowledge.readings import Reading
from normcheck.loading.design import load_mapping
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Status
from normcheck.training.designs.drafts import Draft, with_value

TRUSTED = (Reading.CLEAR, Reading.RECONSTRUCTED)
_BREACHES = (Status.FAIL, Status.OUT_OF_SCOPE, Status.MISSING)


@dataclass(frozen=True, eq=False)
class Checked:
    """Nothing is run until it is asked for. Most drafts are rejected on one rule, or on their statuses alone."""

    draft: Draft
    calculated: dict[Any, Any] = field(default_factory=dict)
    """The solvers' results, shared among drafts, so that an edit of a detail does not solve the structure again."""

    @classmethod
    def of_data(cls, base: RuleBase, data: dict[str, Any]) -> "Checked":
        """Read just as `normcheck check` reads it. Raises InputError for bad input."""
        return cls(Draft(base, data, load_mapping(data, base.packs).design))

    def with_values(self, values: dict[str, Any]) -> "Checked":
        """With these put in by key, as a file would have them. Raises InputError for bad input."""
        data = self.draft.data
        for key, value in values.items():
            data = with_value(data, key.split("."), value)
        return Checked(Checked.of_data(self.draft.base, data).draft.sharing(self.draft), self.calculated)

    @property
    def facts(self) -> Facts:
        return self._traced.facts

    @cached_property
    def inference(self) -> Inference:
        return self._traced.inference()

    @cached_property
    def rulings(self) -> list[Ruling]:
        """Whatever leaves something to do, with no working."""
        decided = Decided(self.draft.base, self._new_facts())
        decided.close()
        return decided.open

    def having(self, *statuses: Status) -> list[Outcome]:
        """Of statuses that leave something to do."""
        return [o for rule in self._rules_with(*statuses) for o in self.of_rule(rule) if o.status in statuses]

    def of_rule(self, rule: Rule) -> list[Outcome]:
        return self._traced.outcomes(rule) if rule.provision else []

    def met(self, rule: Rule) -> Iterator[Outcome]:
        """Where it is passed fairly, and could have failed."""
        outcomes = self.of_rule(rule) if can_fail(rule) else ()
        return (outcome for outcome in outcomes if outcome.status == Status.PASS and is_fair(outcome))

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
        return dict.fromkeys(each.rule for each in self.rulings if each.status in statuses)

    @cached_property
    def _traced(self) -> Decided:
        return Decided(self.draft.base, self._new_facts(), rules=())

    def _new_facts(self) -> Facts:
        facts = Facts(self.draft.design)
        facts.calculated = self.calculated
        return facts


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
