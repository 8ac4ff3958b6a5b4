"""Every series' printed results reproduce, or are recorded as not doing so."""

from dataclasses import replace
from functools import cache

import pytest
import tools
from tools.evidence.page import PAGE, page
from tools.evidence.printed import Comparison, comparisons_of

from normcheck.rulebase.catalogue import rule_base, series_ids

compared = cache(comparisons_of)


@pytest.mark.parametrize("series", series_ids())
def test_printed_results(series):
    if not tools.tests_of(rule_base(series)).exists():
        pytest.skip("the series has no tests of its own")
    found = [comparison for group in compared(rule_base(series)).values() for comparison in group]
    assert found
    assert [(c.what, c.pairs) for c in found if not c.is_as_recorded()] == []


def test_the_evidence_page_is_current():
    written = page({base: compared(base) for base in map(rule_base, series_ids())})
    assert PAGE.read_text(encoding="utf-8").splitlines() == written.splitlines(), "run `make evidence`"


def test_a_printed_result_agrees_or_is_recorded_as_differing_but_not_both():
    close = Comparison("a force", "kN", [("100", 100.9)], tolerance=0.01, within=0, differs=None)
    far = replace(close, pairs=[("100", 101.1)])
    assert [c.is_as_recorded() for c in (close, far)] == [True, False]
    assert [replace(c, differs="why").is_as_recorded() for c in (close, far)] == [False, True]
