"""Runs every series' YAML cases, and holds the cases themselves to cover every rule."""

import dataclasses

import pytest

from harness import CASE_KEYS, case_files, cases_of, inferred, selects
from normcheck import InputError, render
from normcheck.expressions.nodes import Call, Node, Passes
from normcheck.expressions.references import Derived, Named, SubjectValue
from normcheck.expressions.unknown import Unknown
from normcheck.inference.chaining import infer
from normcheck.loading.design import load_mapping
from normcheck.quantities.numbers import equal, split_number
from normcheck.quantities.units import internal_unit, parse_unit
from normcheck.reports.compose import compose
from normcheck.reports.presenter import Presenter
from normcheck.rulebase.catalogue import rule_base, series_ids
from normcheck.status import Status, worst

ORDERINGS = ("<", "<=", ">", ">=")
CASES = [case for series in series_ids() for case in cases_of(series)]


def is_ordering(node):
    return isinstance(node, Call) and node.name in ORDERINGS


def has_a_limit(node):
    if isinstance(node, list):
        return any(map(has_a_limit, node))
    if not isinstance(node, Node) or isinstance(node, Named | Derived | SubjectValue):
        return False
    return is_ordering(node) or any(has_a_limit(getattr(node, f.name)) for f in dataclasses.fields(node))


def sits_on_a_limit(trace):
    for node, value in trace.items():
        if isinstance(value, Passes) and any(map(sits_on_a_limit, value)):
            return True
        if (
            is_ordering(node)
            and type(value) is not Unknown
            and equal(*(trace[side] for side in node.operands))
        ):
            return True
    return False


def holds(findings, name, expected, tolerance):
    number, unit = split_number(expected)
    unit = parse_unit(unit)
    values = [f.values[name] for f in findings if name in f.values]
    assert values, f"no value named {name} among {sorted({n for f in findings for n in f.values})}"
    assert {value.unit for value in values} == {internal_unit(unit.dimension).name}
    found = [n / unit.size for v in values for n in (v.value if isinstance(v.value, list) else [v.value])]
    assert any(n == pytest.approx(number, rel=tolerance) for n in found), (
        f"{name}: {expected} is not in {found}"
    )


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.id)
def test_case(case):
    written = case.written
    assert written.keys() <= CASE_KEYS
    assert written.keys() & {"expect", "values", "verdict", "refused"}, "the case asserts nothing"
    if "refused" in written:
        with pytest.raises(InputError) as refusal:
            load_mapping(case.design)
        assert written["refused"] in str(refusal.value)
        return
    submission = load_mapping(case.design)
    inference = infer(submission.base, submission.design)
    report = compose(submission, inference, Presenter(submission.base, "en", "document"), with_drawings=True)

    def findings(selector):
        return [f for f in report.findings if selects(selector, f.provision, f.rule, f.subject)]

    for selector, status in written.get("expect", {}).items():
        found = case.outcomes(inference, selector)
        assert found, f"{selector} selects nothing"
        details = [(f.message, f.working) for f in findings(selector)]
        assert worst(outcome.status for outcome in found) == status, (selector, details)
    for selector in written.get("on_limit", ()):
        trials = [trial for outcome in case.outcomes(inference, selector) for trial in outcome.trials]
        assert selector in written["expect"], f"{selector}: say what happens on the limit"
        assert any(sits_on_a_limit(trial.evaluation.trace) for trial in trials), (
            f"{selector} is not on its limit"
        )
    for selector, values in written.get("values", {}).items():
        for name, expected in values.items():
            for one in expected if isinstance(expected, list) else [expected]:
                holds(findings(selector), name, one, float(written.get("tolerance", 1e-9)))
    for selector, texts in written.get("mentions", {}).items():
        for text in texts:
            assert text in "".join(finding.model_dump_json() for finding in findings(selector))
    assert report.verdict == written.get("verdict", report.verdict)
    assert {finding.provision for finding in report.findings} == submission.base.clauses.keys()
    russian = compose(submission, inference, Presenter(submission.base, "ru", "si"), with_drawings=False)
    assert russian.counts == report.counts
    assert render(russian, "json")


@pytest.mark.parametrize("series", series_ids())
def test_every_rule_has_cases_that_pass_fail_and_sit_on_the_limit(series):
    seen, on_limit = set(), set()
    for case in cases_of(series):
        if "refused" in case.written:
            continue
        inference = inferred(case.design)
        for selector, status in case.written.get("expect", {}).items():
            for outcome in case.outcomes(inference, selector):
                if outcome.status == status:
                    seen |= {(outcome.rule.id, trial.status) for trial in outcome.trials}
                    if selector in case.written.get("on_limit", ()) and any(
                        sits_on_a_limit(trial.evaluation.trace) for trial in outcome.trials
                    ):
                        on_limit.add(outcome.rule.id)
    excused = {
        key: why for file in case_files(series).values() for key, why in file.get("unreachable", {}).items()
    }
    assert all(excused.values()), "an unreachable case needs its reason"
    lacking = []
    for rule in rule_base(series).rules.values():
        if rule.provision:
            wanted = (
                [Status.PASS, rule.otherwise]
                if rule.require
                else [Status.MANUAL if rule.manual else Status.INFO]
            )
            lacking += [f"{rule.id} {status}" for status in wanted if (rule.id, status) not in seen]
            lacking += (
                [f"{rule.id} on_limit"] if has_a_limit(rule.require) and rule.id not in on_limit else []
            )
    assert sorted(lacking) == sorted(excused)
