"""Runs a YAML case through the whole product, once, for all the tests that ask about it."""

from functools import cache

import pytest

from harness import cases_of, inferred
from normcheck import render
from normcheck.audit.coverage import observed, run_case
from normcheck.audit.second_opinion import second_opinion
from normcheck.loading.design import load_mapping
from normcheck.reports.compose import compose, omitted_topics, worded
from normcheck.reports.findings import FindingWriter
from normcheck.reports.grounds import assumptions
from normcheck.reports.presenter import presenter_for
from normcheck.reports.view import CheckView
from normcheck.rulebase.catalogue import rule_base

WHOLE_REPORT_EVERY = 20
WORDED = set()
_STATUSES = {}


def shape_of(outcome):
    """Outcomes of one shape are worded by the same code, with other numbers."""
    if outcome.is_standing:
        return outcome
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
    inference = inferred(submission)
    _STATUSES[series, number] = statuses(inference)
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
    inference.facts.release()
    return run


def statuses(inference):
    return [(outcome.rule.id, outcome.subject.path, outcome.status) for outcome in inference.outcomes]


def statuses_of_case(series, number):
    run_in_full(series, number)
    return _STATUSES[series, number]


def is_declared(case, design):
    """Whether a report of the design lists other assumptions or omitted topics than one of the case."""
    before, after = inferred(case.design), inferred(design)
    presenter = presenter_for(before.base, "en", "document")
    return any(told(before, presenter) != told(after, presenter) for told in (assumptions, omitted_topics))


def beside_the_cases(series, *more, name=None):
    """Parameters that send a test to the process which runs this series' cases."""
    return pytest.param(series, *more, id=name or series, marks=pytest.mark.xdist_group(series))
