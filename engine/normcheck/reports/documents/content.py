"""What the document says at each depth, in order."""

from collections.abc import Iterable, Iterator

from normcheck.knowledge.document import place_text
from normcheck.reports.decisions import set_aside
from normcheck.reports.documents import annexes
from normcheck.reports.documents.cards import Cards
from normcheck.reports.documents.checks import ChecksTable, governing
from normcheck.reports.documents.conclusion import conclusion
from normcheck.reports.documents.frame import Section, framed
from normcheck.reports.documents.outline import Block, Figure, Outline, Paragraph, Run, line, paragraph, prose
from normcheck.reports.figures import figures_of
from normcheck.reports.model import RAISED, Depth, Finding, Report
from normcheck.status import Status


def outline_of(report: Report, depth: Depth) -> Outline:
    cards = Cards(report, depth)
    words = cards.words
    sections = [
        Section(name, words[f"section_{name}"], held)
        for name, blocks in _parts(cards)
        if (held := list(blocks))
    ]
    numbers = {section.name: number for number, section in enumerate(sections, 2)}
    first = Section("conclusion", words["section_conclusion"], list(conclusion(cards, numbers)))
    kind = "remarks" if depth == "remarks" else "opinion"
    return framed(report, words[f"title_{kind}"], words[f"subtitle_{kind}"], [first, *sections])


def _parts(cards: Cards) -> Iterator[tuple[str, Iterable[Block]]]:
    """A part that yields nothing makes no section."""
    report, depth = cards.report, cards.depth
    unsent = [finding for finding in report.having(*RAISED) if finding.key not in cards.numbers]
    shown = governing(cards)
    if depth != "remarks":
        yield "checks", ChecksTable(cards).blocks()
        yield "basis", _entries(cards, [f for f in report.having(Status.INFO) if f.basis])
        yield "governing", _entries(cards, shown)
    yield "remarks", _remarks(cards)
    yield "decided", _entries(cards, [finding for finding in unsent if finding.standing == Status.PASS])
    yield "drawings", drawings(cards)
    yield "trusted", annexes.trusted(cards)
    if depth == "remarks":
        return
    yield "checklist", annexes.checklist(cards)
    yield "unused_decisions", unused_decisions(cards)
    yield "inputs", annexes.inputs(cards)
    if depth == "full":
        yield (
            "other_open",
            _entries(cards, [finding for finding in unsent if finding.standing != Status.PASS]),
        )
        yield "waiting", _entries(cards, report.having(Status.MISSING))
        keys = {finding.key for finding in shown}
        yield "passed", _entries(cards, [f for f in report.having(Status.PASS) if f.key not in keys])
        yield "calculated", _entries(cards, [f for f in report.having(Status.INFO) if not f.basis])
        yield "inapplicable", annexes.inapplicable(cards)
    yield "readings", annexes.readings(cards)


def _entries(cards: Cards, findings: list[Finding]) -> Iterator[Block]:
    for finding in findings:
        yield from cards.entry(finding)


def _remarks(cards: Cards) -> Iterator[Block]:
    report, words, remarks = cards.report, cards.words, cards.report.remarks
    of_rule: dict[str, list[Finding]] = {}
    for number, finding in enumerate(remarks, 1):
        earlier = of_rule.setdefault(finding.rule, [])
        same = next((each for each in earlier if each.working == finding.working), None)
        yield from cards.remark(finding, number, same or next(iter(earlier), None))
        if not same:
            earlier.append(finding)
    if report.needed:
        yield from request_for_inputs(cards, len(remarks) + 1)
    if also_open := report.also_open:
        yield paragraph("closing", f"{words['also_open']}: {', '.join(also_open)}.")
    if not remarks and not report.needed:
        yield paragraph("body", words["no_remarks"])
    if report.manual_items:
        yield paragraph("closing", words["remarks_not_final"])


def request_for_inputs(cards: Cards, number: int) -> Iterator[Block]:
    """All the missing inputs make one remark, since one input often holds up many checks."""
    report, words = cards.report, cards.words
    sources: dict[str, dict[str, None]] = {}
    for finding in report.having(Status.MISSING):
        place = place_text(finding.citation.place)[report.language]
        sources.setdefault(finding.citation.document, {})[place] = None
    cited = "; ".join(f"{document}, {'; '.join(places)}" for document, places in sources.items())
    name = line(Run(words["incomplete_inputs"], bold=True), " — ", cards.badge(Status.MISSING))
    yield Paragraph("remark", name, f"{number}.", f"remark_{number}")
    if cited:
        yield paragraph("detail", cards.lead("found"), f"{words['cannot_check']}: {cited}.")
    yield paragraph("detail", cards.lead("remedy"), words["submit_inputs"])
    yield annexes.by_section([(each.title, ()) for each in report.needed], words["general"])


def drawings(cards: Cards) -> Iterator[Block]:
    drawings = [
        drawing
        for drawing in figures_of(cards.report)
        if cards.depth == "full"
        or any(key in cards.numbers for flag in drawing.flags for key in flag.findings)
        or (cards.depth == "standard" and not drawing.for_reference)
    ]
    for number, drawing in enumerate(drawings, 1):
        yield paragraph("caption", f"{cards.words['drawing']} {number}. {drawing.title}")
        yield Figure(drawing)
        if drawing.caption:
            yield paragraph("small", *prose(drawing.caption))


def unused_decisions(cards: Cards) -> Iterator[Block]:
    report = cards.report
    for each in report.review.unused if report.review else ():
        yield paragraph("body", f"{set_aside(each, report.language)} ", *cards.decision(each.decision))
