"""Why a provision says what it says: its rules, its tables, and the chain from inputs to the verdict."""

import os
from collections.abc import Iterator, Mapping
from typing import Any

from normcheck.api import Checker, submitted
from normcheck.expressions.references import Named
from normcheck.expressions.unknown import Unknown
from normcheck.facts.sections import STAGES
from normcheck.facts.types import Record, innermost, inputs_of, without_positions
from normcheck.inference.chaining import Inference
from normcheck.inference.subjects import Subject
from normcheck.knowledge.readings import Reading
from normcheck.loading.design import Submission
from normcheck.queries.answer import Answer, Part
from normcheck.queries.clauses import rules_of
from normcheck.queries.provisions import base_with, provision_among
from normcheck.queries.rule_text import RuleText
from normcheck.queries.tables import ListedTable, listed_table
from normcheck.reports import grounds
from normcheck.reports.findings import FindingWriter
from normcheck.reports.formulas import is_formula, taken
from normcheck.reports.model import Finding, Units
from normcheck.reports.presenter import Presenter, presenter_for
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Status
from normcheck.text import Language, capitalised

_MOST_CELLS_SHOWN = 40


class ExplainedRule(Part):
    rule: str
    title: str
    subjects: list[str]
    conditions: list[str]
    """The stage, topic and condition under which it applies."""
    definitions: list[str]
    requirement: str | None
    otherwise: Status | None
    valid_if: str | None
    legend: list[str]
    manual: bool
    ours: bool


class ExplainedInput(Part):
    key: str
    title: str
    value: str | None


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
    inputs: list[ExplainedInput]
    chain: list[Link]
    findings: list[Finding]


def explain(
    provision: str,
    design: str | os.PathLike[str] | Mapping[str, Any] | None = None,
    *,
    lang: Language = "en",
    units: Units = "document",
) -> Explanation:
    """A provision's rules and tables; with a design, also how it came to its findings, or why it did not apply."""
    return explanation(provision, None if design is None else submitted(design), Checker.open(lang, units))


def explanation(typed: str, submission: Submission | None, checker: Checker) -> Explanation:
    inference = checker.inference(submission) if submission else None
    base = inference.base if inference else base_with(typed, checker.packs)
    provision, presenter = (
        provision_among(typed, base.clauses),
        presenter_for(base, checker.language, checker.units),
    )
    clause = base.clauses[provision]
    tables = [base.tables[name] for name in base.graph.sources(("provision", provision), "table")]
    report = checker.worded(submission, inference, with_drawings=False) if submission and inference else None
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
        rules=[explained_rule(rule, presenter) for rule in rules_of(base, provision)],
        tables=[
            listed_table(table, presenter, with_cells=len(table.rows) <= _MOST_CELLS_SHOWN)
            for table in tables
        ],
        calculations=base.graph.sources(("provision", provision), "calculation"),
        inputs=_inputs(base, provision, inference, presenter),
        chain=list(_chain(provision, inference, presenter)) if inference else [],
        findings=[finding for finding in report.findings if finding.provision == provision] if report else [],
    )


def explained_rule(rule: Rule, presenter: Presenter) -> ExplainedRule:
    text, base = RuleText(presenter), presenter.base
    switches = [STAGES.words[rule.stage]] * (rule.stage != "design") + (
        [rule.topic.title] if rule.topic else []
    )
    terms = (base.subjects[name].value.term for name in rule.scope)
    defined = [
        named
        for named in (*rule.lets, *rule.derive.values(), *rule.show)
        if named.term and (named not in rule.lets or not named.expression.term)
    ]
    return ExplainedRule(
        rule=rule.id,
        title=presenter.say(rule.title or base.clauses[rule.provision or ""].title),
        subjects=[presenter.say(term.title) for term in terms if term],
        conditions=[*map(presenter.say, switches), *([text.write(rule.when)] if rule.when else [])],
        definitions=[capitalised(text.definition(named)) for named in defined],
        requirement=text.write(rule.require) if rule.require else None,
        otherwise=rule.otherwise if rule.require else None,
        valid_if=text.write(rule.provided) if rule.provided else None,
        legend=list(text.legend),
        manual=rule.manual,
        ours=rule.ours,
    )


def _inputs(
    base: RuleBase, provision: str, inference: Inference | None, presenter: Presenter
) -> list[ExplainedInput]:
    used = set(base.graph.sources(("provision", provision), "input"))
    given = grounds.inputs(inference, presenter) if inference else []
    listed = []
    for key, (kind, _) in inputs_of(base.series.design).items():
        if key in used and not isinstance(innermost(kind), Record):
            found = [ExplainedInput(**dict(each)) for each in given if without_positions(each.key) == key]
            listed += found or [ExplainedInput(key=key, title=grounds.key_title(key, presenter), value=None)]
    return listed


def _chain(provision: str, inference: Inference, presenter: Presenter) -> Iterator[Link]:
    wanted = set(inference.base.graph.sources(("provision", provision), "fact"))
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
