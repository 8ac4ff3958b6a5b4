"""Runs every series' YAML cases through the whole product. `normcheck audit` holds them to cover every rule."""

import pytest

from harness import cases_of
from normcheck import render
from normcheck.audit.coverage import observed, run_case
from normcheck.inference.chaining import infer
from normcheck.loading.design import load_mapping
from normcheck.reports.compose import compose
from normcheck.reports.presenter import presenter_for
from normcheck.rulebase.catalogue import rule_base, series_ids

CASES = [(series, case) for series in series_ids() for case in cases_of(series)]


@pytest.mark.parametrize(("series", "case"), CASES, ids=[case.id for _, case in CASES])
def test_case(series, case):
    """The audit runs only the rules that a case names; here all of them run, and are worded and drawn."""
    base = rule_base(series)
    if case.written.refused:
        assert run_case(base, case).problems == []
        return
    submission = load_mapping(case.design)
    inference = infer(base, submission.design)
    assert [problem.en for problem in observed(case, inference).problems] == []
    report = compose(submission, inference, presenter_for(base, "en", "document"), with_drawings=True)
    assert {finding.provision for finding in report.findings} == base.clauses.keys()
    russian = compose(submission, inference, presenter_for(base, "ru", "si"), with_drawings=False)
    assert russian.counts == report.counts
    assert render(russian, "json")
