"""The document's lists: what was taken on trust, the checklist, the inputs and the doubtful readings."""

from collections.abc import Iterator
from itertools import groupby

from normcheck.knowledge.document import place_text
from normcheck.reports.documents.cards import Cards, muted
from normcheck.reports.documents.layout import MUTED
from normcheck.reports.documents.outline import (
    WITHIN,
    Block,
    Cell,
    Line,
    Run,
    Table,
    cell,
    line,
    paragraph,
    prose,
)
from normcheck.reports.model import DoubtfulReading, Finding
from normcheck.reports.render import cited, standing_of
from normcheck.status import Status
from normcheck.text import capitalised

_BOXES = {Status.PASS: "☑", Status.FAIL: "☒"}


def trusted(cards: Cards) -> Iterator[Block]:
    rows = []
    for (group, why), found in groupby(cards.report.trusted, key=lambda each: (each.group, each.why)):
        entries = list(found)
        provisions = dict.fromkeys(provision for each in entries for provision in each.provisions)
        stated = _sectioned([(each.title, line(Run(each.value, bold=True))) for each in entries])
        rows.append(
            [
                cell(prose(group, bold=True), cards.said(why)),
                cell(
                    *(each for section, said in stated.items() for each in _headed(section, said)),
                    muted(f"{cards.words['rest_on_them']}: {', '.join(provisions)}"),
                ),
            ]
        )
    if rows:
        yield paragraph("body", cards.words["about_trusted"])
        yield Table(_heading(cards, "trusted_why", "trusted_values"), rows, (1, 1.7))


def _headed(section: str, lines: list[Line]) -> list[Line]:
    return [line(*muted(section and f"{section}: "), *lines[0]), *lines[1:]]


def checklist(cards: Cards) -> Iterator[Block]:
    items = cards.report.having(Status.MANUAL)
    if items:
        rows = [[cell(_BOXES.get(f.standing, "☐")), _clause(cards, f), _task(cards, f)] for f in items]
        yield Table([(), *_heading(cards, "clause", "task")], rows, (3, 13.5, 83.5))
    for finding in items:
        yield from cards.tables(finding)


def _task(cards: Cards, finding: Finding) -> Cell:
    words = cards.words
    task = " ".join(filter(None, (finding.note or finding.clause, finding.remedy)))
    ours = Run(f" {words['means_ours']}", bold=True) if finding.ours else ""
    lines = [
        line(*cards.name(finding), ". ", *cards.said(task), ours),
        muted("; ".join(finding.working.splitlines())),
    ]
    if finding.decision:
        pointer = (
            (f" {words['see_remark']} ", cards.pointer(finding), ".") if finding.key in cards.numbers else ()
        )
        lines.append(line(*cards.decision(finding.decision), *pointer))
    return cell(*lines)


def inputs(cards: Cards) -> Iterator[Block]:
    report, assumed = cards.report, cards.words["assumptions"].lower()
    entries = [(each.title, line(Run(each.value, bold=True))) for each in report.inputs]
    entries += [
        (each.title, line(Run(each.value, bold=True), f" ({assumed}, {each.source})"))
        for each in report.assumptions
    ]
    if entries:
        yield by_section(entries, cards.words["general"])


def by_section(entries: list[tuple[str, Line]], general: str) -> Table:
    """Inputs run on within their section, which takes a third of the room of a row each."""
    rows = [[cell(prose(section or general)), cell(*said)] for section, said in _sectioned(entries).items()]
    return Table([], rows, (1, 4.2))


def _sectioned(entries: list[tuple[str, Line]]) -> dict[str, list[Line]]:
    """A line to each subsection, which is named once."""
    sections: dict[str, dict[str, list[Run]]] = {}
    for title, value in entries:
        *within, own = title.split(WITHIN)
        section, subsection = "".join(within[:1]), ", ".join(within[1:])
        runs = sections.setdefault(section, {}).setdefault(subsection, [])
        lead = line("; ") if runs else prose(subsection and f"{capitalised(subsection)}: ")
        runs += line(*lead, *prose(own), " — " if value else "", *value)
    return {section: list(map(tuple, lines.values())) for section, lines in sections.items()}


def inapplicable(cards: Cards) -> Iterator[Block]:
    """Those that one cause rules out stand together."""
    causes: dict[str, list[Finding]] = {}
    for finding in cards.report.having(Status.NOT_APPLICABLE):
        causes.setdefault(finding.reason.partition(" — ")[2] or finding.reason, []).append(finding)
    rows = [
        [cell(cards.said(cause)), cell(tuple(run for each in findings for run in _named(cards, each))[1:])]
        for cause, findings in causes.items()
    ]
    if rows:
        yield Table(_heading(cards, "cause", "clauses"), rows, (1, 2))


def _named(cards: Cards, finding: Finding) -> Line:
    title = ", ".join(filter(None, (finding.title, finding.subject_title)))
    return line(
        "; ", *prose(title), *muted(f" ({cited(finding.citation, cards.report)}; {finding.provision})")
    )


def readings(cards: Cards) -> Iterator[Block]:
    """Below full depth only those that someone read from paper, since the verdict then rests on their word."""
    shown = [each for each in cards.report.readings if cards.depth == "full" or each.settled_by]
    if shown:
        rows = [_reading(cards, each) for each in shown]
        yield Table(_heading(cards, "figure", "reading", "evidence"), rows, (1.2, 0.8, 2))


def _reading(cards: Cards, reading: DoubtfulReading) -> list[Cell]:
    language, words = cards.report.language, cards.words
    place = f"{place_text(reading.place)[language]}; {', '.join(reading.provisions)}"
    standing = [line(Run(standing_of(reading, language), bold=True))]
    standing += [
        line(f"{words['printed']}: ", words["quoted"].format(reading.printed)) if reading.printed else ()
    ]
    standing += [prose(f"{words['used']}: {reading.used}") if reading.used else ()]
    evidence = line(reading.evidence) if reading.settled_by else prose(reading.evidence)
    return [cell(prose(reading.title), muted(place)), cell(*standing), cell(evidence)]


def _clause(cards: Cards, finding: Finding) -> Cell:
    return cell(cited(finding.citation, cards.report), line(Run(finding.provision, colour=MUTED)))


def _heading(cards: Cards, *names: str) -> list[Line]:
    return [line(cards.words[f"column_{name}"]) for name in names]
