"""Runs a case once, and then again under a mutant, judging only the rules that the mutant can alter."""

import signal
import sys
from collections.abc import Container, Iterable, Iterator
from contextlib import contextmanager
from types import FrameType
from typing import Any

from normcheck.audit.cases import Case, names_rule, selected
from normcheck.audit.coverage import rules_behind
from normcheck.audit.expectations import unmet
from normcheck.audit.expressions import is_ordering
from normcheck.expressions.evaluation import Evaluation, Facts
from normcheck.expressions.nodes import Node
from normcheck.expressions.unknown import Unknown
from normcheck.inference.chaining import Run
from normcheck.inference.judging import Outcome
from normcheck.knowledge.figures import Cell
from normcheck.loading.design import load_mapping
from normcheck.quantities.numbers import equal
from normcheck.reports.findings import FindingWriter
from normcheck.reports.model import Finding
from normcheck.reports.presenter import Presenter, presenter_for
from normcheck.rulebase.rules import Rule, RuleBase
from tools.mutants.calculations import forget_results
from tools.mutants.mutations import Mutant, Sighting

_MOST_SECONDS = 30


class Watcher(dict[Cell, Cell]):
    """Notes what conditions come to. It stands in for `Facts.settled`, which is asked about every cell."""

    def __init__(self, mutants: Iterable[Mutant], files: Container[str] = ()) -> None:
        """`files`: those of the calculations, whose lines are noted as they run."""
        self.sightings: set[Sighting] = set()
        self._files = files
        self._nodes = {node for mutant in mutants for node, _ in mutant.shows_on if isinstance(node, Node)}

    def get(self, cell: Cell, default: Any = None) -> Any:
        self.sightings.add((cell, "read"))
        return default

    @contextmanager
    def watching(self) -> Iterator[None]:
        for node in self._nodes:
            vars(node)["compute"] = self._noting(node)
        sys.settrace(self._tracing if self._files else None)
        try:
            yield
        finally:
            sys.settrace(None)
            for node in self._nodes:
                del vars(node)["compute"]

    def _tracing(self, frame: FrameType, _event: str, _argument: Any) -> Any:
        if frame.f_code.co_filename not in self._files:
            return None
        self.sightings.add((frame.f_code.co_filename, str(frame.f_lineno)))
        return self._tracing

    def _noting(self, node: Node) -> Any:
        compute = node.compute

        def noted(evaluation: Evaluation) -> Any:
            result = compute(evaluation)
            is_known = type(result) is not Unknown
            self.sightings.add((node, ("true" if result else "false") if is_known else "unknown"))
            if is_known and is_ordering(node) and equal(*(evaluation.trace[side] for side in node.operands)):
                self.sightings.add((node, "tie"))
            return result

        return noted


class Replay:
    def __init__(self, base: RuleBase, case: Case, watcher: Watcher) -> None:
        self.base, self.case, self._watcher = base, case, watcher
        self.named = {r.id for r in base.rules.values() if any(names_rule(s, r) for s in case.selectors)}
        self.needed = rules_behind(base, case)
        self._outcomes: dict[Rule, list[Outcome]] = {}
        self._seen_by: dict[Sighting, set[Rule]] = {}
        self._findings: dict[Outcome, Finding] = {}

    @property
    def seen_by(self) -> dict[Sighting, set[Rule]]:
        if not self._outcomes:
            forget_results(self.base)
            self._run_unmutated()
        return self._seen_by

    def catches(self, mutant: Mutant) -> bool:
        reached = {rule for sighting in mutant.shows_on for rule in self.seen_by.get(sighting, ())}
        if not reached:
            return False
        with mutant.applied(), _time_limit():
            try:
                return self._fails(reached)
            except Exception:
                return True

    def _run_unmutated(self) -> None:
        self._facts = facts = Facts(load_mapping(self.case.design).design)
        facts.settled = self._watcher
        writer = FindingWriter(presenter_for(self.base, "en", "document"), facts)
        worded = [*self.case.written.values, *self.case.written.mentions]
        with self._watcher.watching():
            for rule in self.base.rules.values():
                if rule.id in self.needed:
                    seen = self._watcher.sightings = {(self.base.tables[t], "read") for t in rule.uses.tables}
                    # A run reads a subject or topic once, so a shared run would hide it from later rules.
                    outcomes = self._outcomes[rule] = Run(self.base, facts).fire(rule)
                    # A remedy or a note may read what the verdict did not.
                    self._findings |= {
                        o: writer.finding(o) for name in worded for o in selected(name, outcomes)
                    }
                    for sighting in seen:
                        self._seen_by.setdefault(sighting, set()).add(rule)
        facts.settled = {}
        if problem := self._first_unmet(self._outcomes, facts, self._findings):
            raise SystemExit(f"{self.case.id} fails without any mutant: {problem}")

    def _fails(self, reached: set[Rule]) -> bool:
        facts = Facts(self._facts.design)
        facts.derived, facts.stages = dict(self._facts.derived), self._facts.stages
        outcomes = dict(self._outcomes)
        altered: set[str] = set()
        run = Run(self.base, facts)
        for rule in outcomes:
            if rule in reached or not altered.isdisjoint(rule.uses.facts):
                outcomes[rule] = run.fire(rule)
                altered |= {f for f in rule.derive if not _same(facts.derived[f], self._facts.derived[f])}
        return self._first_unmet(outcomes, facts, dict(self._findings)) is not None

    def _first_unmet(
        self, outcomes: dict[Rule, list[Outcome]], facts: Facts, findings: dict[Outcome, Finding]
    ) -> str | None:
        writer = FindingWriter(Presenter(self.base, "en", "document"), facts)

        def word(outcome: Outcome) -> Finding:
            if outcome not in findings:
                findings[outcome] = writer.finding(outcome)
            return findings[outcome]

        served = [outcome for rule, found in outcomes.items() if rule.provision for outcome in found]
        return next((problem.en for problem in unmet(self.case.written, served, word)), None)


@contextmanager
def _time_limit() -> Iterator[None]:
    """A mutant may loop for ever. Windows has no such timer."""
    if not hasattr(signal, "setitimer"):
        yield
        return

    def stop(*_: Any) -> None:
        raise TimeoutError

    signal.signal(signal.SIGVTALRM, stop)
    signal.setitimer(signal.ITIMER_VIRTUAL, _MOST_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def _same(new: list[Any], old: list[Any]) -> bool:
    """Whether a derived fact is as it was. One that cannot be compared counts as altered."""

    def essence(fact: list[Any]) -> list[Any]:
        return [
            (
                keys,
                [
                    (b.value, b.evaluation.choices, b.evaluation.cells, list(b.evaluation.assumptions))
                    for b in bs
                ],
            )
            for keys, bs in fact
        ]

    try:
        return essence(new) == essence(old)
    except (ValueError, TypeError):
        return False
