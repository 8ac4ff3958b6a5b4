"""What must hold of any series."""

import random

import pytest

from case_runs import beside_the_cases, is_declared
from harness import cases_of, changed, decided, example, inferred
from normcheck import InputError, check, render
from normcheck.audit.second_opinion import second_opinion
from normcheck.files.parsed import dotted
from normcheck.folders import example_files
from normcheck.inference.agenda import EvaluatorMatcher, usual_matcher
from normcheck.inference.chaining import infer
from normcheck.loading.design import load_bytes, load_mapping
from normcheck.loading.starter import starting_design
from normcheck.reports.compose import compose
from normcheck.reports.presenter import Presenter
from normcheck.rulebase.catalogue import document, rule_base, series_ids
from normcheck.status import Status

every_series = pytest.mark.parametrize("series", [beside_the_cases(series) for series in series_ids()])
IDENTITY = {"format", "series", "name", "stages"}
BREACHES = {Status.FAIL, Status.OUT_OF_SCOPE}


def keys_of(value, path=()):
    """Every key of a design; of a list of sections, those of its first item."""
    if isinstance(value, dict):
        for name, child in value.items():
            yield dotted((*path, name))
            yield from keys_of(child, (*path, name))
    elif isinstance(value, list) and value and isinstance(value[0], dict):
        yield from keys_of(value[0], (*path, 0))


def mixed_designs(series, count):
    """The cases' changes, mixed at random, reach combinations that nobody thought to write."""
    chance = random.Random(series)
    cases = [case for case in cases_of(series) if not case.written.refused]
    changes = [change for case in cases for change in case.written.set.items()]
    while count:
        try:
            design = changed(chance.choice(cases).design, dict(chance.sample(changes, 4)))
            removable = [key for key in keys_of(design) if key not in IDENTITY]
            yield load_mapping(changed(design, unset=chance.sample(removable, chance.randrange(3))))
            count -= 1
        except (InputError, LookupError, TypeError, AttributeError):
            continue


@every_series
def test_a_design_that_says_nothing_passes_nothing(series):
    report = check({"series": series})
    assert report.verdict == "incomplete"
    assert [finding.rule for finding in report.having("pass", "fail")] == []
    assert {finding.provision for finding in report.findings} == rule_base(series).clauses.keys()
    assert all(finding.missing for finding in report.having("missing"))


@every_series
def test_any_input_may_be_left_out_and_is_then_asked_for_or_assumed(series):
    whole = example(document(series).example)
    for key in keys_of(whole):
        if key not in IDENTITY:
            rulings = decided(changed(whole, unset=[key])).open
            assert not [ruling.rule.id for ruling in rulings if ruling.status == "fail"], key
            assert all(ruling.missing for ruling in rulings if ruling.status == "missing"), key


@every_series
def test_leaving_an_input_out_never_turns_a_breach_into_a_pass(series):
    """Only an optional topic or a stated assumption may; both are listed beside the verdict."""
    verdicts = {}
    for case in cases_of(series):
        if not BREACHES & set(case.written.expect.values()):
            continue
        for key in [key for key in case.written.set if not key[-1].isdigit() and key not in IDENTITY][:2]:
            try:
                design = changed(case.design, unset=[key])
                # Cases that differ only in this key leave the same design.
                if repr(design) not in verdicts:
                    verdicts[repr(design)] = decided(design).verdict
                if verdicts[repr(design)] != "pass":
                    continue
            except (InputError, KeyError):
                continue
            assert is_declared(case, design) or key in case.written.optional, f"{case.id}: without {key}"


@every_series
def test_mixed_designs_never_fault_and_both_matchers_give_one_report(series):
    for submission in mixed_designs(series, 30):
        presenter = Presenter(submission.base, "ru", "document")
        inferences = [inferred(submission, matcher) for matcher in (usual_matcher(), EvaluatorMatcher)]
        reports = [compose(submission, each, presenter, with_drawings=True) for each in inferences]
        assert render(reports[0], "json") == render(reports[1], "json")
        assert second_opinion(inferences[0]) == []
        assert render(reports[0], "html")
        assert render(reports[0], "text", full=True)


@every_series
@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_starting_design_is_blank_and_its_example_is_whole(series, language):
    base = rule_base(series)
    blank = load_bytes(starting_design(base, language).encode(), "new.yaml")
    assert infer(base, blank.design).verdict == "incomplete"
    filled = load_bytes(starting_design(base, language, filled=True).encode(), "new.yaml")
    assert filled.design == load_mapping(example(base.document.example)).design


@pytest.mark.parametrize("path", example_files().values(), ids=lambda path: path.name)
def test_an_example_gives_the_same_bytes_whatever_was_checked_before(path):
    first = check(path)
    check({"series": first.design.series})
    assert render(check(path), "html") == render(first, "html")
    assert bool(first.drawings) == bool(rule_base(first.design.series).series.draw)
    assert (first.verdict == "fail") or "faulty" not in path.name
