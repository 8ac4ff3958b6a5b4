"""Why a provision says what it says: its rules, its tables, and the chain from inputs to the verdict."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from math import prod
from typing import Any

from normcheck.api import Checker
from normcheck.expressions.references import Named
from normcheck.expressions.unknown import Unknown
from normcheck.facts.types import Record, innermost, without_positions
from normcheck.inference.chaining import Inference
from normcheck.inference.subjects import Subject
from normcheck.knowledge.readings import Reading
from normcheck.loading.design import Submission
from normcheck.queries.answer import Answer, Part
from normcheck.queries.clauses import rules_of
from normcheck.queries.explaining.basis import basis_of
from normcheck.queries.explaining.calls import Calls
from normcheck.queries.explaining.steps import Account, Step, shared_steps
from normcheck.queries.provisions import base_with, provision_among
from normcheck.queries.tables import ListedTable, listed_table
from normcheck.reports import grounds
from normcheck.reports.findings import FindingWriter
from normcheck.reports.formulas import is_formula, taken
from normcheck.reports.model import Finding, Input, Units
from normcheck.reports.presenter import Presenter, presenter_for
from normcheck.rulebase.rules import Rule
from normcheck.status import Status
from normcheck.text import Language, capitalised

_MOST_CELLS_SHOWN = 40
_LEAST_FOLDED = 4


class ExplainedRule(Part):
    rule: str
    title: str
    subjects: list[str]
    steps: list[Step]
    """The rule as people read it. The keys below give its parts, each on one line."""
    conditions: list[str]
    """The stage, topic and condition under which it applies."""
    definitions: list[str]
    requirement: str | None
    otherwise: Status | None
    valid_if: str | None
    legend: list[str]
    claims: list[str]
    """The inputs, worked out elsewhere, that it holds against a bound."""
    manual: bool
    ours: bool


class ExplainedInput(Part):
    key: str
    title: str
    value: str | None


class InputGroup(Part):
    title: str
    keys: list[str]


class Method(Part):
    calculation: str
    account: str


class Link(Part):
    """A fact derived on the way to the provision."""

    fact: str
    subject: str
    title: str
    calculations: list[str]
    result: str | None
    """None for what only passes from one calculation to the next."""


class Explanation(Answer):
    template = "queries/explain.txt"

    provision: str
    series: str
    designation: str
    place: str
    title: str
    clause: str
    force: str
    reading: Reading
    evidence: str | None
    rules: list[ExplainedRule]
    tables: list[ListedTable]
    calculations: list[str]
    shared: list[Step]
    """The definitions of quantities that the rules read, and that belong to no provision."""
    methods: list[Method]
    """Of the calculations further back, whose results the rules read."""
    inputs: list[ExplainedInput]
    """Those nearest to the rules."""
    other_inputs: list[InputGroup]
    """The rest of those that it rests on, by section."""
    other_tables: list[str]
    chain: list[Link]
    findings: list[Finding]

    @property
    def listed_inputs(self) -> list[ExplainedInput]:
        """Without a design, an input that many like sections repeat is listed once."""
        return self.inputs if self.findings else list(_folded(self.inputs))


def explain(
    provision: str,
    design: str | os.PathLike[str] | Mapping[str, Any] | None = None,
    *,
    lang: Language = "en",
    units: Units = "document",
    packs: Iterable[str | os.PathLike[str]] = (),
) -> Explanation:
    """A provision's rules and tables; with a design, also how it came to its findings, or why it did not apply."""
    checker = Checker.open(lang, units, packs=packs)
    return explanation(provision, None if design is None else checker.submitted(design), checker)


def explanation(
    typed: str, submission: Submission | None, checker: Checker, series: str | None = None
) -> Explanation:
    inference = checker.inference(submission) if submission else None
    base = inference.base if inference else base_with(typed, checker.packs, series)
    provision, presenter = (
        provision_among(typed, base.clauses),
        presenter_for(base, checker.language, checker.units),
    )
    clause = base.clauses[provision]
    rules, calls = rules_of(base, provision), Calls()
    given = grounds.inputs(inference, presenter) if inference else None
    basis = basis_of(
        base, provision, None if given is None else Counter(without_positions(i.key) for i in given)
    )
    report = checker.worded(submission, inference, with_drawings=False) if submission and inference else None
    findings = [finding for finding in report.findings if finding.provision == provision] if report else []
    explained = [explained_rule(rule, presenter, calls) for rule in rules]
    shared = shared_steps(rules, presenter, calls)
    return Explanation(
        language=checker.language,
        provision=provision,
        series=base.id,
        designation=clause.document or base.document.designation,
        place=clause.place,
        title=presenter.say(clause.title),
        clause=presenter.say(clause.text),
        force=clause.force,
        reading=clause.reading,
        evidence=presenter.say(clause.evidence) if clause.evidence else None,
        rules=explained,
        shared=shared,
        methods=[
            Method(calculation=name, account=presenter.say(base.methods[name]))
            for name in basis.calculations
            if name in base.methods and name not in calls.first_numbers
        ],
        tables=[
            listed_table(table, presenter, with_cells=len(table.rows) <= _MOST_CELLS_SHOWN)
            for table in (base.tables[name] for name in basis.tables)
        ],
        other_tables=basis.other_tables,
        calculations=base.graph.sources(("provision", provision), "calculation"),
        inputs=_inputs(basis.inputs, given, findings, presenter),
        other_inputs=_input_groups(basis.other_inputs, presenter),
        chain=list(_chain(basis.facts, inference, presenter)) if inference else [],
        findings=findings,
    )


def explained_rule(rule: Rule, presenter: Presenter, calls: Calls | None = None) -> ExplainedRule:
    base, account = presenter.base, Account(rule, presenter, calls or Calls())
    terms = (base.subjects[name].value.term for name in rule.scope)
    steps = account.steps()
    return ExplainedRule(
        rule=rule.id,
        title=presenter.say(rule.title or base.clauses[rule.provision or ""].title),
        subjects=[presenter.say(term.title) for term in terms if term],
        steps=steps,
        conditions=[*account.switches(), *([account.wording.write(rule.when)] if rule.when else [])],
        definitions=account.definitions(),
        requirement=account.wording.write(rule.require) if rule.require else None,
        otherwise=rule.otherwise if rule.require else None,
        valid_if=account.wording.write(rule.provided) if rule.provided else None,
        legend=account.wording.symbols_used(),
        claims=[key for claim in rule.claims for key in claim.inputs],
        manual=rule.manual,
        ours=rule.ours,
    )


def _inputs(
    keys: list[str], given: list[Input] | None, findings: list[Finding], presenter: Presenter
) -> list[ExplainedInput]:
    """With a design, its values; an absent input is listed only where a finding lacks it or assumed it."""
    wanted = {without_positions(key) for finding in findings for key in (*finding.missing, *finding.assumed)}
    listed = []
    for key in keys:
        found = [each for each in given or () if without_positions(each.key) == key]
        listed += [ExplainedInput(key=each.key, title=each.title, value=each.value) for each in found]
        if not found and (key in wanted or given is None):
            listed.append(ExplainedInput(key=key, title=grounds.key_title(key, presenter), value=None))
    return listed


def _folded(inputs: list[ExplainedInput]) -> Iterator[ExplainedInput]:
    alike: dict[tuple[str, int, str], list[ExplainedInput]] = {}
    for each in inputs:
        path = each.key.split(".")
        alike.setdefault((path[0], len(path), path[-1]), []).append(each)
    for group in alike.values():
        levels = [
            list(dict.fromkeys(level)) for level in zip(*(e.key.split(".") for e in group), strict=True)
        ]
        if len(group) < _LEAST_FOLDED or len(group) != prod(map(len, levels)):
            yield from group
            continue
        key = ".".join(level[0] if len(level) == 1 else "{" + ", ".join(level) + "}" for level in levels)
        section, *_, own = group[0].title.split(" › ")
        yield ExplainedInput(key=key, title=f"{section} › … › {own}", value=None)


def _input_groups(keys: list[str], presenter: Presenter) -> list[InputGroup]:
    sections: dict[str, list[str]] = {}
    for key in keys:
        sections.setdefault(key.partition(".")[0], []).append(key)
    return [InputGroup(title=grounds.key_title(name, presenter), keys=own) for name, own in sections.items()]


def _chain(wanted: set[str], inference: Inference, presenter: Presenter) -> Iterator[Link]:
    writer = FindingWriter(presenter, inference.facts)
    for rule in inference.base.rules.values():
        for fact in (fact for fact in rule.derive if fact in wanted):
            definition = rule.derive[fact]
            for keys, (branch, *_) in inference.facts.derived[fact]:
                is_value = definition.term and not isinstance(innermost(definition.type), Record)
                is_first = keys is inference.facts.derived[fact][0][0]
                if is_value or (is_first and rule.uses.calculations and type(branch.value) is not Unknown):
                    yield Link(
                        fact=fact,
                        subject=writer.subject_title(Subject(keys)) if is_value else "",
                        title=capitalised(presenter.say(definition.term.title)) if definition.term else "",
                        calculations=sorted(rule.uses.calculations),
                        result=_result(definition, branch.value, branch.evaluation.named, writer)
                        if is_value
                        else None,
                    )


def _result(definition: Named, value: Any, named: dict[Any, Any], writer: FindingWriter) -> str:
    parts = [writer.presenter.value(value, definition.type)]
    trace = named[definition][1] if definition in named else {}
    if trace and is_formula(expression := taken(definition.expression, trace)):
        formulas = writer.statements.formulas
        parts[:0] = formulas.symbols(expression, trace), formulas.numbers(expression, trace)
    return " = ".join(dict.fromkeys(parts))
