"""What became of each remark of an earlier report, and which remarks of the later one are new."""

from dataclasses import dataclass
from typing import Literal

from normcheck.facts.types import without_positions
from normcheck.reports.model import RAISED, Finding, Report
from normcheck.status import Status

Fate = Literal["cleared", "standing", "decided", "for_the_reviewer", "no_longer_checked"]
"""Only a check that now passes clears a remark; `decided` is one that the reviewer has waived or confirmed."""


@dataclass(frozen=True)
class Followed:
    number: int
    """In the earlier report."""
    before: Finding | None
    """None for the request for inputs."""
    after: Finding | None
    fate: Fate
    new_number: int | None
    """Of the remark in the later report that carries it on."""


def followed(earlier: Report, later: Report) -> list[Followed]:
    findings, numbers = {f.key: f for f in later.findings}, later.remark_numbers
    request = len(numbers) + 1
    found = []
    for number, before in enumerate(earlier.remarks, 1):
        after = findings.get(before.key) or _successor(before, later)
        lacks_inputs = after and after.standing == Status.MISSING
        carried_on = request if lacks_inputs else numbers.get(after.key) if after else None
        found.append(Followed(number, before, after, _fate(after), carried_on))
    if earlier.needed:
        lacking = bool(still_needed(earlier, later))
        found.append(
            Followed(
                len(found) + 1, None, None, "standing" if lacking else "cleared", request if lacking else None
            )
        )
    return found


def still_needed(earlier: Report, later: Report) -> list[str]:
    """The titles of what was asked for and is still absent, if only in part, as a list's items may be."""
    asked = [without_positions(each.key) + "." for each in earlier.needed]
    return [
        each.title
        for each in later.needed
        for key in [without_positions(each.key) + "."]
        if any(key.startswith(old) or old.startswith(key) for old in asked)
    ]


def new_numbers(earlier: Report, later: Report) -> list[int]:
    """Of the later report's remarks that carry on no earlier one."""
    count = len(later.remarks) + bool(later.needed)
    carried_on = {each.new_number for each in followed(earlier, later)}
    return [number for number in range(1, count + 1) if number not in carried_on]


def _successor(before: Finding, later: Report) -> Finding | None:
    """Where a subject is gone, its rule may speak for the whole design: the list is absent, or ruled out."""
    whole = (f for f in later.findings if f.rule == before.rule and not f.subject_title)
    return next((f for f in whole if f.status not in (Status.PASS, Status.INFO)), None)


def _fate(after: Finding | None) -> Fate:
    if after is None or after.status == Status.NOT_APPLICABLE:
        return "no_longer_checked"
    if after.standing in (*RAISED, Status.MISSING):
        return "standing"
    if after.decision:
        return "decided"
    return "for_the_reviewer" if after.status == Status.MANUAL else "cleared"
