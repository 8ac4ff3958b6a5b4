"""What the document says, in order: the part to send to the designer, then the rest of the report."""

from collections.abc import Iterator

from normcheck.knowledge.document import place_text
from normcheck.knowledge.readings import Reading
from normcheck.reports.decisions import review_lines, set_aside
from normcheck.reports.documents.cards import Cards, prose, tone
from normcheck.reports.documents.layout import MUTED
from normcheck.reports.documents.outline import (
    Block,
    Figure,
    Line,
    Outline,
    PageBreak,
    Paragraph,
    Run,
    Signature,
    Table,
    line,
    paragraph,
    storable,
)
from normcheck.reports.model import DoubtfulReading, Finding, Report
from normcheck.reports.render import provisions_of, standing_of
from normcheck.status import Status
from normcheck.text import capitalised

_RAISED = (Status.FAIL, Status.OUT_OF_SCOPE, Status.UNDECIDED, Status.WARNING)
_OPEN_READINGS = (Reading.UNSETTLED, Reading.LOST, Reading.UNVERIFIED)
_HASH_IN_FOOTER = 12


def outline_of(report: Report, full: bool) -> Outline:
    content = _Content(report, full)
    words, design = content.words, report.design
    return Outline(
        title=storable(": ".join(filter(None, (words["heading"], design.name)))),
        language=report.language,
        footer=f"{report.document.designation} · {words['design_hash']}: {design.sha256[:_HASH_IN_FOOTER]}…",
        page_words=(words["page"], words["page_of"]),
        blocks=list(content.blocks()),
    )


class _Content:
    def __init__(self, report: Report, full: bool) -> None:
        self.report, self.full = report, full
        self.cards = Cards(report)
        self.words = self.cards.words

    def blocks(self) -> Iterator[Block]:
        report = self.report
        yield from self._verdict()
        yield from self._remarks()
        yield from self._drawings()
        # The pages so far may be sent on their own, so they are signed too.
        yield self._signature()
        yield PageBreak()
        sent = set(map(id, report.remarks))
        unsent = [finding for finding in report.having(*_RAISED) if id(finding) not in sent]
        yield from self._entries("other_open", [f for f in unsent if f.standing != Status.PASS])
        yield from self._entries("decided", [f for f in unsent if f.standing == Status.PASS])
        yield from self._unused_decisions()
        yield from self._entries("waiting", report.having(Status.MISSING), folded=not self.full)
        yield from self._entries("calculated", report.having(Status.INFO))
        yield from self._entries("passed", report.having(Status.PASS), folded=not self.full)
        yield from self._entries("inapplicable", report.having(Status.NOT_APPLICABLE), folded=not self.full)
        yield from self._checklist()
        yield from self._inputs()
        yield from self._readings()
        yield self._signature()

    def _verdict(self) -> Iterator[Block]:
        report, words, verdict = self.report, self.words, self.report.verdict_name
        document = report.document
        yield paragraph("subtitle", words["heading"])
        yield paragraph("title", report.design.name or document.designation)
        yield paragraph(
            "body",
            f"{words['checked_against']}: ",
            Run(document.designation, bold=True),
            f". {document.title}",
        )
        yield paragraph(
            "verdict", f"{words['verdict']}: ", Run(words[f"verdict_{verdict}"], colour=tone(verdict))
        )
        yield paragraph(
            "body",
            f"{words[f'meaning_{verdict}']} {capitalised(words['manual_left'])}: {report.manual_items}.",
        )
        yield from (paragraph("body", Run(said, bold=True)) for said in review_lines(report))
        if report.review and not report.review.stale:
            before = words[f"verdict_{report.review.checker_verdict}"].lower()
            yield paragraph(
                "body", f"{words['checker_verdict']}: {before}; {words['waivers']}: {report.review.waived}."
            )
        counts = "; ".join(f"{words[status]}: {count}" for status, count in report.counts.items() if count)
        yield paragraph("small", f"{counts}.")
        for name, said in self._terms():
            if said:
                yield paragraph("small", f"{words[name]}: {said}.")
        yield paragraph("small", report.notice)

    def _terms(self) -> Iterator[tuple[str, str]]:
        """What the verdict rests on and leaves out."""
        report = self.report
        yield "stages", ", ".join(self.words[f"stage_{stage}"] for stage in report.stages)
        yield "packs", ", ".join(report.packs)
        yield "settled", str(sum(bool(reading.settled_by) for reading in report.readings) or "")
        for assumed in report.assumptions:
            yield "assumptions", f"{assumed.title} = {assumed.value} ({assumed.source})"
        yield from (("sources", source) for source in report.sources)
        yield "omitted", "; ".join(report.omitted_topics)

    def _remarks(self) -> Iterator[Block]:
        report = self.report
        count = len(report.remarks) + bool(report.needed)
        yield self._heading("remarks", count)
        for finding in report.remarks:
            yield from self.cards.remark(finding)
        if also_open := report.also_open:
            yield paragraph("closing", f"{self.words['also_open']}: {', '.join(also_open)}.")
        if report.needed:
            yield from self._request_for_inputs()
        if not count:
            yield paragraph("body", self.words["no_remarks"])
        if report.manual_items:
            yield paragraph("closing", self.words["remarks_not_final"])

    def _request_for_inputs(self) -> Iterator[Block]:
        """All the missing inputs make one remark, since one input often holds up many checks."""
        words, cards, needed = self.words, self.cards, self.report.needed
        sources: dict[str, dict[str, None]] = {}
        for finding in self.report.having(Status.MISSING):
            place = place_text(finding.citation.place)[self.report.language]
            sources.setdefault(finding.citation.document, {})[place] = None
        cited = "; ".join(f"{document}, {'; '.join(places)}" for document, places in sources.items())
        yield paragraph(
            "remark", Run(words["incomplete_inputs"], bold=True), " — ", cards.badge(Status.MISSING)
        )
        yield paragraph("detail", cards.lead("found"), f"{words['cannot_check']}: {cited}.")
        yield paragraph("detail", cards.lead("remedy"), words["submit_inputs"])
        rows = [[[line(n.title)], [_muted(n.key)], [line(", ".join(n.provisions))]] for n in needed]
        yield self._table(("input", "key", "needed_for"), rows)

    def _drawings(self) -> Iterator[Block]:
        if self.report.drawings:
            yield self._heading("drawings")
        for number, drawing in enumerate(self.report.drawings, 1):
            yield paragraph("caption", f"{self.words['drawing']} {number}. {drawing.title}")
            yield Figure(drawing)
            if drawing.caption:
                yield paragraph("small", drawing.caption)

    def _entries(self, title: str, findings: list[Finding], folded: bool = False) -> Iterator[Block]:
        if not findings:
            return
        yield self._heading(title, len(findings))
        if folded:
            yield paragraph("small", provisions_of(findings, self.report))
        for finding in findings:
            if not folded or finding.decision:
                yield from self.cards.entry(finding)

    def _unused_decisions(self) -> Iterator[Block]:
        unused = self.report.review.unused if self.report.review else []
        if unused:
            yield self._heading("unused_decisions", len(unused))
        for each in unused:
            yield paragraph(
                "body", f"{set_aside(each, self.report.language)} ", *self.cards.decision(each.decision)
            )

    def _checklist(self) -> Iterator[Block]:
        items = self.report.having(Status.MANUAL)
        numbers = {(f.rule, f.subject): number for number, f in enumerate(self.report.remarks, 1)}
        if items:
            yield self._heading("checklist", len(items))
        for item in items:
            yield from self.cards.checklist_item(item, numbers.get((item.rule, item.subject)))

    def _inputs(self) -> Iterator[Block]:
        mark = Run(self.words["assumptions"].lower(), bold=True)
        given = [[[line(i.title)], [line(i.value)], [_muted(i.key)]] for i in self.report.inputs]
        assumed = [
            [[line(a.title)], [line(f"{a.value} — ", mark, f" ({a.source})")], [_muted(a.key)]]
            for a in self.report.assumptions
        ]
        yield self._heading("inputs")
        yield self._table(("input", "value", "key"), given + assumed)

    def _readings(self) -> Iterator[Block]:
        if readings := self.report.readings:
            yield self._heading("readings", len(readings))
            yield self._table(("figure", "reading", "evidence"), [self._reading(each) for each in readings])

    def _reading(self, reading: DoubtfulReading) -> list[list[Line]]:
        language = self.report.language
        place = f"{place_text(reading.place)[language]} · {', '.join(reading.provisions)}"
        what = [line(reading.title), _muted(place)]
        if reading.figure and reading.reading in _OPEN_READINGS:
            what.append(_muted(reading.figure + (f" [{', '.join(reading.at)}]" if reading.at else "")))
        figures = {"printed": reading.printed, "used": reading.used}
        standing = [line(Run(standing_of(reading, language), bold=True))]
        standing += [line(f"{self.words[name]}: {figure}") for name, figure in figures.items() if figure]
        return [what, standing, [line(reading.evidence) if reading.settled_by else prose(reading.evidence)]]

    def _signature(self) -> Signature:
        report, words = self.report, self.words
        version = f"Normcheck, {words['kb_version']} {report.kb_version}"
        note = f"{version}. {words['design_hash']}: {report.design.sha256}"
        return Signature(note, (words["reviewer"], words["signature"], words["date"]))

    def _heading(self, name: str, count: int = 0) -> Paragraph:
        return paragraph("heading", self.words[name], Run(f" ({count})", colour=MUTED) if count else "")

    def _table(self, titles: tuple[str, ...], rows: list[list[list[Line]]]) -> Table:
        return Table([line(Run(self.words[title], bold=True)) for title in titles], rows)


def _muted(text: str) -> Line:
    return line(Run(text, colour=MUTED))
