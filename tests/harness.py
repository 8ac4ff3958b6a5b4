"""What the tests share. The format of cases is in docs/rules.md."""

from functools import cache

from normcheck.audit.cases import load_cases
from normcheck.audit.designs import changed, example
from normcheck.inference.agenda import agenda_of, usual_matcher
from normcheck.inference.chaining import Run
from normcheck.inference.deciding import Decided
from normcheck.loading.design import Submission, load_mapping
from normcheck.rulebase.catalogue import rule_base
from recalling import facts_of

__all__ = ["cases_of", "changed", "decided", "example", "inferred"]


def inferred(design, matcher=None):
    """Of a mapping, or of a design that is already loaded."""
    submission = _loaded(design)
    agenda = agenda_of(submission.base, matcher or usual_matcher())
    return Run(submission.base, facts_of(submission.design), agenda).inference()


def decided(design):
    """Quicker, where no working is needed."""
    submission = _loaded(design)
    return Decided(submission.base, facts_of(submission.design))


def _loaded(design):
    return design if isinstance(design, Submission) else load_mapping(design)


@cache
def cases_of(series):
    return load_cases(rule_base(series))
