"""One finding as paragraphs: a remark to send, an entry of the report, or an item of the checklist."""

import re
from collections.abc import Iterator
from dataclasses import replace

from normcheck.drawing.shapes import AMBER, BLUE, GREEN, RED
from normcheck.knowledge.document import place_text
from normcheck.knowledge.readings import Reading
from normcheck.reports.decisions import signed
from normcheck.reports.documents.layout import MUTED
from normcheck.reports.documents.outline import Block, Line, Role, Run, Table, line, paragraph
from normcheck.reports.model import Decision, Finding, Report
from normcheck.reports.notation import percent, with_scripts
from normcheck.reports.render import cited, report_words
from normcheck.status import Status
from normcheck.text import capitalised

_TONES = {
    "fail": RED,
    "rejected": RED,
    "out_of_scope": "#8a2b8f",
    "pass": GREEN,
    "confirmed": GREEN,
    "info": BLUE,
    "manual": BLUE,
    "not_applicable": MUTED,
}
_SUBSCRIPT_IN_PROSE = re.compile(r"(?<=[^\W\d_])(?<![\w.]{2})_([^\W_]+)\b(?!\.\w)")
"""After a symbol of one letter; a key of the design file is longer."""
_BOXES: dict[Status, Role] = {Status.PASS: "ticked", Status.FAIL: "crossed"}


def tone(name: str) -> str:
    """The colour of a status, a verdict or a reviewer's decision."""
    return _TONES.get(name, AMBER)


class Cards:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.words = report_words(report.language) | report_words(report.language, "documents")

    def remark(self, finding: Finding) -> Iterator[Block]:
        """It is read apart from the report, so it cites the document in full."""
        words, citation = self.words, finding.citation
        source = (
            f"{citation.document}, {place_text(citation.place)[self.report.language]}; {finding.provision}"
        )
        yield paragraph("remark", *self._name(finding), " — ", self.badge(finding.standing))
        requirement = Run(words["requirement"], bold=True)
        yield paragraph("detail", requirement, f" ({source}). ", *prose(finding.clause))
        if finding.decision:
            yield paragraph("detail", *self.decision(finding.decision))
        if not finding.decision or " — " in finding.reason:
            yield paragraph("detail", self.lead("found"), *_symbolic(_sentence(finding.reason), finding))
        yield from self._figures(finding)
        yield from self._note(finding)
        # Once the reviewer has rejected an undecided item, advice on how to decide it is out of date.
        settled = finding.decision and finding.status == Status.UNDECIDED
        remedy = words["bring_into_line"] if settled or not finding.remedy else finding.remedy
        yield paragraph("detail", self.lead("remedy"), *_symbolic(remedy, finding))
        yield from self._caveats(finding)

    def entry(self, finding: Finding) -> Iterator[Block]:
        yield paragraph(
            "finding", self.badge(finding.status), " · ", *self._name(finding), self._place(finding)
        )
        yield paragraph("detail", *(replace(run, colour=MUTED) for run in prose(finding.clause)))
        if " — " in finding.reason:
            yield paragraph("detail", *_symbolic(_sentence(finding.reason), finding))
        yield from self._figures(finding)
        yield from self._note(finding)
        if finding.decision:
            yield paragraph("detail", *self.decision(finding.decision))
        elif finding.remedy:
            yield paragraph("detail", self.lead("remedy"), *_symbolic(finding.remedy, finding))
        yield from self._caveats(finding)

    def checklist_item(self, finding: Finding, remark_number: int | None) -> Iterator[Block]:
        yield paragraph(_BOXES.get(finding.standing, "check"), *self._name(finding), self._place(finding))
        task = _symbolic(finding.note, finding) if finding.note else prose(finding.clause)
        remedy = _symbolic(f" {finding.remedy}", finding) if finding.remedy else ()
        ours = Run(f" ({self.words['ours']})", bold=True) if finding.ours else ""
        yield paragraph("detail", *task, *remedy, ours)
        yield from self._working(finding)
        if finding.decision:
            pointer = f" {self.words['see_remark']} {remark_number}." if remark_number else ""
            yield paragraph("detail", *self.decision(finding.decision), pointer)

    def badge(self, name: str) -> Run:
        return Run(self.words[name], bold=True, colour=tone(name))

    def lead(self, name: str) -> Run:
        return Run(f"{self.words[name]}. ", bold=True)

    def decision(self, decision: Decision) -> Line:
        by = signed(decision, self.report.language)
        return line(self.badge(decision.outcome), f" ({by}): {_stopped(decision.reason)}")

    def _name(self, finding: Finding) -> Line:
        return line(Run(finding.title, bold=True), finding.subject_title and f", {finding.subject_title}")

    def _place(self, finding: Finding) -> Run:
        return Run(f" ({finding.provision} · {cited(finding.citation, self.report)})", colour=MUTED)

    def _figures(self, finding: Finding) -> Iterator[Block]:
        yield from self._working(finding)
        if finding.utilisation is not None:
            share = percent(finding.utilisation, self.report.language)
            yield paragraph("detail", f"{self.words['utilisation']}: ", Run(share, bold=True))
        if finding.candidates:
            yield paragraph("detail", f"{self.words['candidates']}:")
        for candidate in finding.candidates:
            yield paragraph("detail", self.badge(candidate.status), f" · {candidate.readings}")
            if candidate.working:
                yield paragraph("working", *_symbolic("; ".join(candidate.working.splitlines()), finding))

    def _working(self, finding: Finding) -> Iterator[Block]:
        for step in finding.working.splitlines():
            yield paragraph("working", *_symbolic(step, finding))
        opening = f"{self.words['where']} "
        for value in finding.values.values() if finding.working else ():
            if value.symbol and (value.source or f"{capitalised(value.title)}:" not in finding.working):
                meaning = f" = {value.shown} — {value.title}" + (f" ({value.source})" if value.source else "")
                yield paragraph("legend", opening, *_symbolic(value.symbol, finding), meaning)
                opening = ""
        for table in finding.tables:
            yield paragraph("caption", table.title)
            yield Table(
                [_symbolic(column, finding) for column in table.columns],
                [[[line(cell)] for cell in row] for row in table.rows],
            )

    def _note(self, finding: Finding) -> Iterator[Block]:
        if finding.note:
            yield paragraph("detail", self.lead("note"), *_symbolic(finding.note, finding))

    def _caveats(self, finding: Finding) -> Iterator[Block]:
        words, reading = self.words, finding.citation.reading
        caveats = line(
            f"{words['reading']}: {words[reading]}. " if reading != Reading.CLEAR else "",
            Run(f"{capitalised(words['ours'])}. ", bold=True) if finding.ours else "",
            f"{words['assumed']} {', '.join(finding.assumed)}." if finding.assumed else "",
        )
        if caveats:
            yield paragraph("aside", *caveats)


def _symbolic(text: str, finding: Finding) -> Line:
    return tuple(Run(piece, subscript=script == "sub") for piece, script in with_scripts(text))


def prose(text: str) -> Line:
    """The knowledge base's own wording, which may name symbols that the finding does not use."""
    pieces = _SUBSCRIPT_IN_PROSE.split(text)
    return tuple(Run(piece, subscript=bool(index % 2)) for index, piece in enumerate(pieces) if piece)


def _sentence(text: str) -> str:
    return _stopped(capitalised(text))


def _stopped(text: str) -> str:
    text = text.rstrip()
    return text if text.endswith((".", "!", "?", "…")) else f"{text}."
