"""What the tests share. The format of cases is in docs/rules.md."""

from functools import cache

from normcheck.audit.cases import load_cases
from normcheck.audit.designs import changed, example
from normcheck.inference.chaining import infer
from normcheck.inference.deciding import Decided
from normcheck.loading.design import load_mapping
from normcheck.rulebase.catalogue import rule_base

__all__ = ["cases_of", "changed", "decided", "example", "inferred"]


def inferred(design, matcher=None):
    submission = load_mapping(design)
    return infer(submission.base, submission.design, matcher)


def decided(design):
    """Quicker, where no working is needed."""
    submission = load_mapping(design)
    return Decided(submission.base, submission.design)


@cache
def cases_of(series):
    return load_cases(rule_base(series))
