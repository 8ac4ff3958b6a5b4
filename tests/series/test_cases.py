"""Runs every series' YAML cases through the whole product, once, and audits the series on those runs."""

from functools import cache

import pytest

from harness import cases_of
from normcheck import render
from normcheck.audit.coverage import observed, run_case
from normcheck.audit.report import with_cases
from normcheck.audit.second_opinion import second_opinion
from normcheck.inference.chaining import infer
from normcheck.loading.design import load_mapping
from normcheck.reports.compose import compose, worded
from normcheck.reports.findings import FindingWriter
from normcheck.reports.presenter import presenter_for
from normcheck.reports.view import CheckView
from normcheck.rulebase.catalogue import rule_base, series_ids

WHOLE_REPORT_EVERY = 20
WORDED = set()


def shape_of(outcome):
    """Outcomes of one shape are worded by the same code, with other numbers."""
    evaluation, unknown = outcome.governing.evaluation, outcome.governing.unknown
    traces = (evaluation.trace, *(trace for _, trace in evaluation.named.values()))
    return (
        outcome.rule,
        tuple(trial.status for trial in outcome.trials),
        tuple(
            (node, value if type(value) is bool else type(value)) for t in traces for node, value in t.items()
        ),
        None
        if unknown is None
        else tuple(map(type, (*unknown.outside, *unknown.undecided, *unknown.inapplicable))),
        bool(outcome.whatever),
    )


@cache
def run_in_full(series, number):
    """The audit alone runs only the rules that a case names; here all of them run, and are worded and drawn."""
    base, case = rule_base(series), cases_of(series)[number]
    if case.written.refused:
        return run_case(base, case)
    submission = load_mapping(case.design)
    inference = infer(base, submission.design)
    assert {outcome.rule.provision for outcome in inference.outcomes} == base.clauses.keys()
    presenters = presenter_for(base, "en", "document"), presenter_for(base, "ru", "si")
    writers = [FindingWriter(presenter, inference.facts) for presenter in presenters]
    for outcome in inference.outcomes:
        if (shape := shape_of(outcome)) not in WORDED:
            assert all(worded(writer, outcome).model_dump_json() for writer in writers)
            WORDED.add(shape)
    if base.series.draw:
        assert all(drawing.shapes for drawing in base.series.draw(CheckView(inference, presenters[0])))
    if number % WHOLE_REPORT_EVERY == 0:
        english, russian = (compose(submission, inference, each, with_drawings=False) for each in presenters)
        assert {finding.provision for finding in english.findings} == base.clauses.keys()
        assert russian.counts == english.counts
        assert render(russian, "json")
    run = observed(case, inference)
    run.disputed = second_opinion(inference)
    return run


def in_one_process(series, *more, name):
    return pytest.param(series, *more, id=name, marks=pytest.mark.xdist_group(series))


@pytest.mark.parametrize(
    ("series", "number"),
    [in_one_process(s, n, name=case.id) for s in series_ids() for n, case in enumerate(cases_of(s))],
)
def test_case(series, number):
    run = run_in_full(series, number)
    assert [problem.en for problem in run.problems] == []
    assert run.disputed == []


@pytest.mark.parametrize("series", [in_one_process(series, name=series) for series in series_ids()])
def test_the_audit_finds_no_defect(series):
    tallies = with_cases(rule_base(series), [run_in_full(series, n) for n in range(len(cases_of(series)))])
    assert [(place, defect.en) for tally in tallies.values() for place, defect in tally.defects] == []
    assert [name for name, tally in tallies.items() if not tally.examined] == []
