"""What a finding and a design can come to."""

from collections.abc import Iterable
from enum import StrEnum


class Status(StrEnum):
    """Worst first."""

    FAIL = "fail"
    OUT_OF_SCOPE = "out_of_scope"
    MISSING = "missing"
    UNDECIDED = "undecided"
    WARNING = "warning"
    MANUAL = "manual"
    PASS = "pass"
    INFO = "info"
    NOT_APPLICABLE = "not_applicable"


class Verdict(StrEnum):
    FAIL = "fail"
    OUT_OF_SCOPE = "out_of_scope"
    INCOMPLETE = "incomplete"
    PASS = "pass"


_RANK = {status: rank for rank, status in enumerate(Status)}
_VERDICTS = {
    Status.FAIL: Verdict.FAIL,
    Status.OUT_OF_SCOPE: Verdict.OUT_OF_SCOPE,
    Status.MISSING: Verdict.INCOMPLETE,
    Status.UNDECIDED: Verdict.INCOMPLETE,
}


def rank(status: Status) -> int:
    return _RANK[status]


def worst(statuses: Iterable[Status]) -> Status:
    return min(statuses, key=rank)


def verdict_of(statuses: Iterable[Status]) -> Verdict:
    return _VERDICTS.get(worst(statuses), Verdict.PASS)
