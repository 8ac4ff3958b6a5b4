"""Runs every series' YAML cases through the whole product, once, and audits the series on those runs."""

import pytest

from case_runs import beside_the_cases, run_in_full
from harness import cases_of
from normcheck.audit.report import with_cases
from normcheck.rulebase.catalogue import rule_base, series_ids


@pytest.mark.parametrize(
    ("series", "number"),
    [beside_the_cases(s, n, name=case.id) for s in series_ids() for n, case in enumerate(cases_of(s))],
)
def test_case(series, number):
    run = run_in_full(series, number)
    assert [problem.en for problem in run.problems] == []
    assert run.disputed == []


@pytest.mark.parametrize("series", [beside_the_cases(series) for series in series_ids()])
def test_the_audit_finds_no_defect(series):
    tallies = with_cases(rule_base(series), [run_in_full(series, n) for n in range(len(cases_of(series)))])
    assert [(place, defect.en) for tally in tallies.values() for place, defect in tally.defects] == []
    assert [name for name, tally in tallies.items() if not tally.examined] == []
