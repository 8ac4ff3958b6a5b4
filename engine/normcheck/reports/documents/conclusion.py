"""The conclusion: the verdict, and beside it all that it rests on or leaves open."""

from collections import Counter
from collections.abc import Iterator

from normcheck.reports.decisions import review_lines
from normcheck.reports.documents.cards import Cards, tone
from normcheck.reports.documents.outline import Block, Cell, Line, Run, Table, cell, line, paragraph, prose
from normcheck.reports.model import RAISED
from normcheck.reports.notation import whole_percent
from normcheck.status import Status

_MADE = (Status.PASS, *RAISED, Status.MISSING)


def conclusion(cards: Cards, sections: dict[str, int]) -> Iterator[Block]:
    """`sections` has the number of each that the document holds."""
    report, words = cards.report, cards.words
    verdict = report.conclusion_name
    if report.parts:
        yield paragraph("body", words["parts_were_checked"])
        yield _parts(cards)
    else:
        yield paragraph("body", words["was_checked"].format(designation=report.document.designation))
    yield paragraph("verdict", Run(words[f"verdict_{verdict}"], colour=tone(verdict)))
    yield paragraph("body", words[f"meaning_{verdict}"])
    yield from (paragraph("body", Run(said, bold=True)) for said in review_lines(report))
    rows = []
    for name, section, said in _particulars(cards):
        if said:
            link = Run(f"{words['section']} {sections[section]}", link=section) if section in sections else ""
            rows.append([cell(words[name]), cell(line(*said, *((" (", link, ")") if link else ())))])
    yield Table([], rows, (1, 2.3))
    yield paragraph("small", report.notice)


def _parts(cards: Cards) -> Table:
    report, words = cards.report, cards.words

    def remarks(part: int | None) -> Cell:
        numbers = [cards.numbers[f.key] for f in report.remarks if f.part == part]
        if any(f.missing for f in report.findings if f.part == part):
            numbers.append(len(cards.numbers) + 1)
        return cell(", ".join(map(str, numbers)) or words["none"])

    rows = [
        [
            cell(f"{part.number}. {part.name}"),
            cell(line(Run(part.document.designation, bold=True), f". {part.document.title}")),
            remarks(part.number),
        ]
        for part in report.parts
    ]
    rows.append([cell(words["between_parts"], span=2), remarks(None)])
    heading = [line(words[name]) for name in ("column_part", "checked_against", "column_remarks")]
    return Table(heading, rows, (1.2, 2.6, 0.9))


def _particulars(cards: Cards) -> Iterator[tuple[str, str, Line]]:
    report, words = cards.report, cards.words
    counts = Counter(finding.status for finding in report.findings)
    results = "; ".join(f"{words[status].lower()} — {counts[status]}" for status in _MADE if counts[status])
    yield "checks_count", "checks", line(results)
    remarks = len(report.remarks) + bool(report.needed)
    yield "remarks_count", "remarks", line(Run(str(remarks), bold=True) if remarks else words["none"])
    yield "greatest_use", "", _greatest_use(cards)
    if report.review and not report.review.stale:
        before = words[f"verdict_{report.review.checker_verdict}"].lower()
        waived = f"; {words['waivers']}: {report.review.waived}"
        is_overruled = report.review.waived or report.review.checker_verdict != report.verdict
        yield "checker_verdict", "", line(before, waived) if is_overruled else ()
    if counts[Status.MANUAL]:
        left = words["left_of"].format(left=report.manual_items, count=counts[Status.MANUAL])
        yield "checklist", "checklist", line(Run(left, bold=bool(report.manual_items)))
    yield "trusted", "trusted", prose("; ".join(dict.fromkeys(each.group for each in report.trusted)))
    assumed = (f"{each.title} — {each.value} ({each.source})" for each in report.assumptions)
    yield "assumptions", "", prose("; ".join(assumed))
    yield "stages", "", line(", ".join(words[f"stage_{stage}"] for stage in report.stages))
    unreviewed = ", ".join(words[f"stage_{stage}"] for stage in report.unreviewed_stages)
    yield "unreviewed_stages", "", line(Run(unreviewed, bold=True) if unreviewed else "")
    yield "omitted", "", line("; ".join(report.omitted_topics))
    yield "packs", "", line(", ".join(report.packs))
    yield "settled", "", line(str(sum(bool(reading.settled_by) for reading in report.readings) or ""))
    yield from (("sources", "", line(source)) for source in report.sources)
    if cards.depth != "full":
        counts[Status.INFO] -= sum(finding.basis for finding in report.having(Status.INFO))
        rest = (
            f"{words[status].lower()} — {counts[status]}" for status in (Status.INFO, Status.NOT_APPLICABLE)
        )
        yield "only_in_full", "", line("; ".join(rest))


def _greatest_use(cards: Cards) -> Line:
    """Of the forces and stresses, which is what an engineer means by it."""
    measured = [
        finding
        for finding in cards.report.having(Status.FAIL, Status.PASS)
        if (sheet := cards.sheet(finding)).governing
        and sheet.is_calculated
        and sheet.sides[sheet.governing].is_of_actions
    ]
    if not measured:
        return ()
    worst = max(measured, key=lambda finding: finding.utilisation or 0)
    share = Run(whole_percent(worst.utilisation or 0, cards.report.language), bold=True)
    return line(share, *prose(f" — {worst.title}"), worst.subject_title and f", {worst.subject_title}")
