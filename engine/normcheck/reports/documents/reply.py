"""The reply to a resubmission: each earlier remark by its number, and then what the designer still has to answer."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from normcheck.reports.documents import annexes
from normcheck.reports.documents.cards import Cards, muted, tone
from normcheck.reports.documents.conclusion import conclusion
from normcheck.reports.documents.content import drawings, request_for_inputs, unused_decisions
from normcheck.reports.documents.frame import Section, framed
from normcheck.reports.documents.outline import Block, Line, Outline, Run, Table, cell, line, paragraph, prose
from normcheck.reports.model import Finding, Report
from normcheck.reports.notation import sentence
from normcheck.reports.render import cited, what_was_found
from normcheck.reports.resubmission import Followed, followed, new_numbers, still_needed
from normcheck.status import Status

ChangedInputs = Sequence[tuple[str, str | None, str | None]]
"""The title, and the value before and after."""

_TONED_AS = {"cleared": "pass", "standing": "fail", "decided": "waived", "for_the_reviewer": "manual"}
_HASH_SHOWN = 12
_MOST_CHANGES = 60


def reply_outline(earlier: Report, later: Report, changed: ChangedInputs) -> Outline:
    """Open remarks bear the later report's numbers, which its drawings and the next reply cite."""
    cards, fates, new = Cards(later, "remarks"), followed(earlier, later), new_numbers(earlier, later)
    words = cards.words
    standing = sorted({each.new_number for each in fates if each.new_number})
    parts: dict[str, Iterable[Block]] = {
        "earlier": _earlier_remarks(cards, earlier, fates),
        "standing": _remarks(cards, standing, fates),
        "new": _remarks(cards, new, fates),
        "drawings": drawings(cards),
        "trusted": annexes.trusted(cards),
        "unused_decisions": unused_decisions(cards),
        "changes": _changes(cards, changed),
    }
    sections = [
        Section(name, words[f"section_{name}"], held)
        for name, blocks in parts.items()
        if (held := list(blocks))
    ]
    numbers = {section.name: number for number, section in enumerate(sections, 2)}
    opening = [*_summary(cards, earlier, fates, new), *conclusion(cards, numbers)]
    first = Section("conclusion", words["section_conclusion"], opening)
    return framed(later, words["title_reply"], words["subtitle_reply"], [first, *sections])


def _summary(cards: Cards, earlier: Report, fates: list[Followed], new: list[int]) -> Iterator[Block]:
    words, counts = cards.words, Counter(each.fate for each in fates)
    yield paragraph(
        "body",
        words["was_resubmitted"].format(
            verdict=words[f"verdict_{earlier.verdict_name}"].lower(), hash=earlier.design.sha256[:_HASH_SHOWN]
        ),
    )
    parts = "; ".join(f"{words[f'fate_{fate}'].lower()} — {count}" for fate, count in counts.items())
    said = f"{words['earlier_count']}: {len(fates)} ({parts})" if fates else words["no_earlier_remarks"]
    yield paragraph("body", Run(f"{said}. {words['new_count']}: {len(new) or words['none']}.", bold=True))
    if earlier.kb_version != cards.report.kb_version:
        yield paragraph("body", words["rules_changed"])
    if also_open := cards.report.also_open:
        yield paragraph("body", f"{words['also_open']}: {', '.join(also_open)}.")


def _earlier_remarks(cards: Cards, earlier: Report, fates: list[Followed]) -> Iterator[Block]:
    words = cards.words
    rows = [
        [
            cell(str(each.number)),
            cell(*_as_raised(cards, each.before, earlier)),
            cell(*_as_it_stands(cards, each, earlier)),
            cell(line(Run(words[f"fate_{each.fate}"], bold=True, colour=tone(_TONED_AS.get(each.fate, ""))))),
        ]
        for each in fates
    ]
    if rows:
        heading = [line(words[name]) for name in ("number", "column_remark", "column_now", "column_result")]
        yield Table(heading, rows, (4.5, 40, 40, 15.5))


def _as_raised(cards: Cards, finding: Finding | None, earlier: Report) -> Iterator[Line]:
    if finding is None:
        yield line(Run(cards.words["incomplete_inputs"], bold=True))
        return
    yield line(*cards.name(finding), *muted(f" ({cited(finding.citation, earlier)}; {finding.provision})"))
    if finding.decision:
        yield cards.decision(finding.decision)
    elif earlier.language == cards.report.language:
        yield prose(what_was_found(finding) or _last_step(finding))


def _as_it_stands(cards: Cards, remark: Followed, earlier: Report) -> Iterator[Line]:
    words, after = cards.words, remark.after
    if remark.before is None:
        yield line(words["inputs_lacking" if still_needed(earlier, cards.report) else "inputs_not_lacking"])
    elif after is None:
        yield line(words["subject_gone"])
    elif after.decision:
        yield cards.decision(after.decision)
    elif remark.fate == "cleared":
        yield line(words["now_met" if after.status == Status.PASS else "now_worked_out"])
        yield prose(_last_step(after))
        yield muted(" ".join(_reservations(cards, after)))
    elif remark.fate == "for_the_reviewer":
        yield line(words["awaits_the_reviewer"])
    elif after.status == Status.MISSING:
        yield line(words["now_lacks_inputs"])
    else:
        yield prose(what_was_found(after) or _last_step(after))
    if remark.fate == "no_longer_checked":
        yield muted(words["judge_whether_cured"])
    if number := remark.new_number:
        yield line(f"{words['now_numbered']}: ", Run(str(number), link=f"remark_{number}"), ".")


def _last_step(finding: Finding) -> str:
    return sentence(step) if (step := finding.working.rpartition("\n")[2]) else ""


def _reservations(cards: Cards, finding: Finding) -> Iterator[str]:
    """A remark can be cleared by restating a figure, or by leaving it out."""
    report, words = cards.report, cards.words
    if any(finding.provision in each.provisions for each in report.trusted):
        yield words["means_trusted"]
    if titles := [each.title for each in report.assumptions if each.key in finding.assumed]:
        yield f"{words['assumptions']}: {'; '.join(titles)}."
    if finding.ours:
        yield words["means_ours"]


def _remarks(cards: Cards, numbers: list[int], fates: list[Followed]) -> Iterator[Block]:
    remarks, first_of_rule = cards.report.remarks, dict[str, Finding]()
    for number in numbers:
        if number > len(remarks):
            heading, *rest = request_for_inputs(cards, number)
        else:
            finding = remarks[number - 1]
            heading, *rest = cards.remark(finding, number, first_of_rule.get(finding.rule))
            first_of_rule.setdefault(finding.rule, finding)
        yield heading
        if formerly := ", ".join(str(each.number) for each in fates if each.new_number == number):
            yield paragraph("detail", *muted(cards.words["formerly"].format(numbers=formerly)))
        yield from rest


def _changes(cards: Cards, changed: ChangedInputs) -> Iterator[Block]:
    words = cards.words
    if not changed:
        yield paragraph("body", words["no_input_changed"])
        return
    rows = [
        [cell(prose(title)), *(cell(value or words["absent"]) for value in values)]
        for title, *values in changed[:_MOST_CHANGES]
    ]
    yield Table([line(words[f"column_{name}"]) for name in ("input", "before", "after")], rows, (2.4, 1, 1))
    if len(changed) > _MOST_CHANGES:
        yield paragraph("small", words["more_changes"].format(count=len(changed) - _MOST_CHANGES))
