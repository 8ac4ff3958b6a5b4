"""Runs rules on the few things that a question states, trying every value of what it leaves out."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import product
from typing import Any, Literal

from pydantic import ValidationError

from normcheck.errors import ProductFault, Refusal
from normcheck.expressions.evaluation import Branch, Derivations, Evaluation, Facts
from normcheck.expressions.nodes import Call, Node
from normcheck.expressions.references import Probe
from normcheck.expressions.unknown import NoEntry, Unknown
from normcheck.expressions.walking import parts_of
from normcheck.facts.declarations import declarations
from normcheck.facts.kinds import Choice
from normcheck.facts.types import ListOf, Record, innermost, inputs_of, without_positions
from normcheck.inference.bounds import admissible, spanned
from normcheck.inference.judging import Outcome, derivations, judge
from normcheck.inference.subjects import WHOLE_DESIGN, Subject, subjects_within
from normcheck.knowledge.figures import Cell
from normcheck.queries.answering.case import Statement, Unread
from normcheck.queries.answering.lexicon import Lexicon
from normcheck.queries.answering.naming import described, reader_of
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Status

Result = Literal["met", "broken", "idle", "outside", "void", "open"]
"""`idle`: the rule does not apply. `outside`: no table covers the case. `void`: nor the supposition itself."""
Supposed = tuple[tuple[str, Any], ...]

_LIST_LENGTHS = (1, 2, 3, 4, 6)
"""“A span of 24 m” does not say how many there are."""
_WHOLES = (6.0, 24.0, 96.0)
"""Metres. “1/200 of the span” does not say how long that is."""
_MOST_TRIALS = 400
_OPPOSITE = {"<=": ">", "<": ">=", ">=": "<", ">": "<="}
_UPSET = (ArithmeticError, LookupError, ValueError, RuntimeError, ProductFault)


@dataclass(frozen=True)
class Leaf:
    """What a rule comes to for one subject, under one supposition."""

    result: Result
    supposed: Supposed
    outcome: Outcome | None = None
    missing: tuple[str, ...] = ()


class PartialDesign:
    def __init__(
        self,
        base: RuleBase,
        statements: Sequence[Statement],
        lexicon: Lexicon,
        settled: Mapping[Cell, Cell] | None = None,
        asked: Statement | None = None,
    ) -> None:
        self.base, self._settled = base, settled
        self.stated: dict[str, list[Any]] = {}
        """For each input or fact, the values that it may have by the question."""
        self._tried = {key: self._read(key, typed, None) for key, typed in lexicon.tried.items()}
        self.figures = {s.key for s in statements if s.said.takes != "nothing"}
        self.counts = {s.key: int(s.values[0]) for s in statements if s.said.takes == "items"}
        self._borrowed: dict[str, str] = {}
        """Inputs that are stated as equal to a derived fact, as “at the ends only” is."""
        self.shares: dict[str, str] = {}
        """For what is stated or asked as a fraction, what it is a fraction of."""
        for statement in statements:
            self._take(statement, lexicon)
        self.keys = [*self.stated, *self._borrowed]
        if asked and asked.said.share_of and asked.said.share_of not in self.stated:
            self.shares[asked.key] = asked.said.share_of
        for whole in self.shares.values():
            self.stated.setdefault(whole, list(_WHOLES))
        self.counted = {each.key for each in (*statements, asked) if each and each.said.patterns}
        """Marks that the question knows only by a count."""
        if not all(self.stated.values()):
            raise Unread(", ".join(self.counts))
        self._worlds: dict[Supposed, _World] = {}
        self._left = 0
        self._design = self._built([*self.stated, *self._borrowed, *(asked.said.keys if asked else ())])

    def _take(self, statement: Statement, lexicon: Lexicon) -> None:
        key, count = statement.key, self.counts.get(statement.key)
        if statement.said.takes == "items":
            if key not in self.stated:
                self.stated[key] = self._read(key, lexicon.tried.get(key, []), count)
        elif statement.said.share_of and statement.values[0].startswith("1/"):
            self.stated[key], self.shares[key] = [Fraction(statement.values[0])], statement.said.share_of
        elif statement.said.patterns:
            marks = [each.replace("#", statement.values[0]) for each in statement.said.patterns]
            covered = [mark for mark in marks if mark in lexicon.tried.get(key, ())]
            self.stated[key] = self._read(key, covered or marks, None)
        elif statement.items:
            self.stated[key] = [tuple(each[0] for each in self._read(key, statement.items, 1))]
        elif statement.values[0] in self.base.producers and not isinstance(reader_of(self.base, key), Choice):
            self._borrowed[key] = statement.values[0]
        else:
            self.stated[key] = self._read(key, statement.values, count)

    def _read(self, key: str, typed: Sequence[str], count: int | None) -> list[Any]:
        reader = reader_of(self.base, key)
        try:
            values = [reader.read(each) for each in typed] if reader else []
        except Refusal:
            raise Unread(key) from None
        if isinstance(described(self.base, key)[0], ListOf):
            return [(value,) * n for value in values for n in ([count] if count else _LIST_LENGTHS)]
        return values

    def _built(self, keys: list[str]) -> Any:
        """A design with only the sections of these keys, and one item in each list of sections among them."""
        inputs, data = inputs_of(self.base.series.design), dict[str, Any](series=self.base.id)
        for key in (key for key in keys if key in inputs):
            within, path = data, key.split(".")
            for depth, name in enumerate(path[:-1], 1):
                is_list = isinstance(inputs[".".join(path[:depth])][0], ListOf)
                held = within.setdefault(name, [{}] if is_list else {})
                within = held[0] if is_list else held
        try:
            return self.base.series.design.model_validate(data)
        except ValidationError:
            raise Unread(", ".join(keys)) from None

    def full_key(self, key: str) -> str:
        inputs, path = inputs_of(self.base.series.design), key.split(".")
        if key not in inputs:
            return key
        kinds = (inputs[".".join(path[:depth])][0] for depth in range(1, len(path) + 1))
        return ".".join(
            f"{name}.1" if isinstance(kind, ListOf) and isinstance(innermost(kind), Record) else name
            for name, kind in zip(path, kinds, strict=True)
        )

    def leaves(self, rule: Rule, until: Sequence[Result] = ()) -> list[Leaf]:
        """One for each subject and each way to fill the gaps. It stops at the first result in `until`."""
        behind = self.base.inputs_behind[rule.id]
        several = [
            key
            for key, values in self.stated.items()
            if len(values) > 1 and key in behind | self.base.producers.keys()
        ]
        self._left, found = _MOST_TRIALS, []
        for values in product(*(self.stated[key] for key in several)):
            for leaf in self._leaves(rule, tuple(zip(several, values, strict=True)), None):
                found += [leaf] if leaf.result != "void" else []
                if leaf.result in until:
                    return found
        return found

    def whole_of(self, key: str, leaf: Leaf) -> float:
        """What a share is taken of under this leaf's supposition."""
        whole = self.shares[key]
        return float(dict(leaf.supposed).get(whole, self.stated[whole][0]))

    def _world(self, supposed: Supposed) -> "_World":
        if supposed not in self._worlds:
            values = {key: values[0] for key, values in self.stated.items() if len(values) == 1} | dict(
                supposed
            )
            values = {
                key: list(value) if isinstance(value, tuple) else value for key, value in values.items()
            }
            for key in self.shares.keys() & values.keys():
                values[key] = float(values[key] * Fraction(values[self.shares[key]]))
            facts = Facts(self._design, self._settled)
            facts.stages.update(rule.stage for rule in self.base.rules.values())
            inputs = declarations(self.base.series.design)
            facts.supposed = given = {self.full_key(key): v for key, v in values.items() if key in inputs}
            stated_facts = {key: value for key, value in values.items() if key not in inputs}
            world = self._worlds[supposed] = _World(self.base, facts, stated_facts)
            for key, fact in self._borrowed.items():
                value = _World(self.base, facts, stated_facts)[fact][0][1][0].value
                facts.derived = world
                if type(value) is Unknown:
                    world.waiting[self.full_key(key)] = value.missing
                else:
                    given[self.full_key(key)] = value
        return self._worlds[supposed]

    def _leaves(self, rule: Rule, supposed: Supposed, only: Subject | None) -> Iterator[Leaf]:
        try:
            world = self._world(supposed)
            subjects = [
                s
                for s in self._meant(world.subjects(rule.scope))
                if not only or only.keys.items() <= s.keys.items()
            ]
            outcomes = [judge(rule, subject, world.facts) for subject in subjects]
        except _UPSET:
            # A supposed value may contradict the rest, and upset a formula or a calculation.
            yield Leaf("open", supposed)
            return
        for outcome in outcomes:
            self._left -= 1
            if outcome.status != Status.MISSING:
                yield _concluded(outcome, supposed, self.keys)
                continue
            missing = [each for key in outcome.missing for each in world.waiting.get(key, (key,))]
            keys = tuple(dict.fromkeys(map(without_positions, missing)))
            options = {key: values for key in keys if (values := self._options(key, supposed))}
            if len(options) < len(keys) and (bounded := self._bounded(outcome, world.facts, supposed)):
                yield bounded
            elif not options or self._left < 0:
                yield Leaf("open", supposed, outcome, keys)
            else:
                key = min(options, key=lambda each: len(options[each]))
                for value in options[key]:
                    yield from self._leaves(rule, (*supposed, (key, value)), outcome.subject)

    def _meant(self, subjects: list[Subject]) -> list[Subject]:
        """Without the middle row or the lower brace, where the question is about the edge row or the upper one."""
        words = {word for key in self.keys for word in re.split("[._]", key)}
        for part in range(max((len(subject.paths) for subject in subjects), default=0)):
            named = [
                s
                for s in subjects
                if any(path.rpartition(".")[2] in words for path in s.paths[part : part + 1])
            ]
            subjects = named or subjects
        return subjects

    def _options(self, key: str, supposed: Supposed) -> Sequence[Any]:
        if key in dict(supposed) or key in self.stated:
            return ()
        return self._tried.get(key) or admissible(self.base, key)

    def _bounded(self, outcome: Outcome, facts: Facts, supposed: Supposed) -> Leaf | None:
        """By intervals: broken wherever the absent inputs lie, or, if its opposite is, met."""
        rule, check = outcome.rule, outcome.rule.require
        try:
            if check and (breach := spanned(self.base, outcome, facts)):
                return _concluded(breach, supposed, self.keys)
            if isinstance(check, Call) and check.name in _OPPOSITE and rule.provided is None:
                opposite = replace(rule, require=_opposite(check))
                unmet = judge(opposite, outcome.subject, facts)
                if unmet.status == Status.MISSING and spanned(self.base, unmet, facts):
                    return Leaf("met", supposed, outcome)
        except _UPSET:
            return None
        return None


def _opposite(check: Call) -> Node:
    return replace(check, name=_OPPOSITE[check.name], function=lambda a, b: not check.function(a, b))


def _concluded(outcome: Outcome, supposed: Supposed, stated: Sequence[str]) -> Leaf:
    if outcome.status == Status.NOT_APPLICABLE:
        return Leaf("idle", supposed, outcome)
    if unsaid := _unsaid(outcome):
        return Leaf("open", supposed, outcome, unsaid)
    if outcome.status in (Status.PASS, Status.INFO):
        return Leaf("met", supposed, outcome)
    if outcome.is_breach and outcome.status != Status.UNDECIDED:
        return Leaf("broken", supposed, outcome)
    unknown = outcome.governing.unknown
    entries = (
        [cause for cause in unknown.outside if isinstance(cause, NoEntry)] if unknown is not None else []
    )
    if outcome.status != Status.OUT_OF_SCOPE or not entries:
        return Leaf("open", supposed, outcome)
    # A table that lacks only what we supposed says nothing against what was asked.
    ours = (value for key, value in supposed if key not in stated)
    values = [item for value in ours for item in (value if isinstance(value, tuple) else (value,))]
    is_ours = any(all(part in values for part in entry.key) for entry in entries)
    return Leaf("void" if is_ours else "outside", supposed, outcome)


def _unsaid(outcome: Outcome) -> tuple[str, ...]:
    """A design that leaves an input out may mean something by it. A question does not."""
    trace = outcome.governing.evaluation.trace
    probes = (part for part in parts_of(outcome.rule.require) if isinstance(part, Probe))
    absent = (probe.operand for probe in probes if probe.name == "given" and trace.get(probe) is False)
    return tuple(key for operand in absent for key in operand.inputs)


class _World(dict[str, Derivations]):
    """The derived facts under one supposition, each worked out when first read."""

    def __init__(self, base: RuleBase, facts: Facts, stated: Mapping[str, Any]) -> None:
        self._base, self.facts, self._stated = base, facts, stated
        self._subjects: dict[tuple[str, ...], list[Subject]] = {(): [WHOLE_DESIGN]}
        self.waiting: dict[str, tuple[str, ...]] = {}
        """For an input that is stated as a derived fact, the inputs that this fact lacks."""
        facts.derived = self

    def __missing__(self, fact: str) -> Derivations:
        rule = self._base.producers[fact]
        subjects = self.subjects(rule.scope)
        if fact in self._stated:
            branches = (Branch(self._stated[fact], Evaluation(self.facts, each.keys)) for each in subjects)
            self[fact] = Derivations((branch.evaluation.keys, [branch]) for branch in branches)
        else:
            self[fact] = derivations(rule, [judge(rule, each, self.facts) for each in subjects])[fact]
        return self[fact]

    def subjects(self, scope: tuple[str, ...]) -> list[Subject]:
        if scope not in self._subjects:
            kind, outers = self._base.subjects[scope[-1]], self.subjects(scope[:-1])
            self._subjects[scope] = [s for outer in outers for s in subjects_within(outer, kind, self.facts)]
        return self._subjects[scope]
