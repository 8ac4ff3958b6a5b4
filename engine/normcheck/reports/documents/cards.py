"""One finding as paragraphs: a remark to send, or an entry with its working."""

import re
from collections.abc import Iterator

from normcheck.drawing.shapes import AMBER, BLUE, GREEN, RED
from normcheck.knowledge.document import place_text
from normcheck.knowledge.readings import Reading
from normcheck.reports.decisions import signed
from normcheck.reports.documents.frame import document_words
from normcheck.reports.documents.layout import MUTED
from normcheck.reports.documents.outline import (
    Block,
    Formula,
    Line,
    Paragraph,
    Run,
    Table,
    cell,
    line,
    paragraph,
    prose,
)
from normcheck.reports.figures import places_of
from normcheck.reports.key_titles import without_keys
from normcheck.reports.model import CheckItem, Decision, Depth, Finding, Report
from normcheck.reports.notation import percent, sentence, stopped
from normcheck.reports.render import cited, what_was_found
from normcheck.reports.worksheets import Worksheet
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
    "pass_with_checklist": BLUE,
    "not_applicable": MUTED,
}
_NO_WORKSHEET = Worksheet({}, {}, [], None, False)
"""A stored report has only the text of its working."""


def tone(name: str) -> str:
    """The colour of a status, a verdict or a reviewer's decision."""
    return _TONES.get(name, AMBER)


def muted(text: str) -> Line:
    return prose(text, colour=MUTED)


class Cards:
    def __init__(self, report: Report, depth: Depth = "standard") -> None:
        self.report, self.depth = report, depth
        self.words = document_words(report.language)
        self.numbers = report.remark_numbers
        self._has_explained_reconstruction = False
        self._places = places_of(report)

    def remark(self, finding: Finding, number: int, like: Finding | None = None) -> Iterator[Block]:
        """It is read apart from the report, so it cites the document in full. `like` is an earlier one of its rule."""
        words, citation = self.words, finding.citation
        name = (*self.name(finding), Run(" — "), self.badge(finding.standing))
        yield Paragraph("remark", name, f"{number}.", f"remark_{number}")
        if place := self._places.get(finding.key):
            yield paragraph("detail", self.lead("place"), sentence(place))
        if like and _substance(like) == _substance(finding):
            yield paragraph("detail", f"{words['same_as']} ", self.pointer(like), ".")
            return
        if finding.decision:
            yield paragraph("detail", *self.decision(finding.decision))
        if found := what_was_found(finding):
            yield paragraph("detail", self.lead("found"), *self.said(found))
        if like:
            yield paragraph("detail", self.lead("requirement"), f"{words['as_in']} ", self.pointer(like), ".")
        else:
            source = f"{citation.document}, {place_text(citation.place)[self.report.language]}"
            requirement = Run(words["requirement"], bold=True), f" ({source}; {finding.provision}). "
            yield paragraph("detail", *requirement, *prose(finding.clause))
        # What was worked out beyond a table's or a method's range is no ground for the designer to act on.
        if self.depth == "full" or not finding.inherited:
            yield from self._figures(finding)
        yield from self._note(finding)
        # Once the reviewer has rejected an undecided item, advice on how to decide it is out of date.
        settled = finding.decision and finding.status == Status.UNDECIDED
        remedy = words["bring_into_line"] if settled or not finding.remedy else finding.remedy
        yield paragraph("detail", self.lead("remedy"), *self.said(remedy))
        yield from self._caveats(finding)

    def entry(self, finding: Finding) -> Iterator[Block]:
        yield paragraph(
            "finding", *self.name(finding), " — ", self.badge(finding.status), self._cited(finding)
        )
        yield paragraph("detail", *muted(finding.clause))
        if found := what_was_found(finding):
            yield paragraph("detail", *self.said(found))
        yield from self._figures(finding)
        yield from self._note(finding)
        if finding.decision:
            yield paragraph("detail", *self.decision(finding.decision))
        elif finding.remedy and finding.status != Status.MISSING:
            yield paragraph("detail", self.lead("remedy"), *self.said(finding.remedy))
        if self.depth == "full" or finding.status != Status.PASS:
            yield from self._caveats(finding)

    def sheet(self, finding: Finding) -> Worksheet:
        sheet: Worksheet = self.report.worksheets.get(finding.key, _NO_WORKSHEET)
        return sheet

    def said(self, text: str) -> Line:
        """A rule's own wording, which may name keys of the design file."""
        return prose(without_keys(text, self.report.key_titles, self.report.language))

    def badge(self, name: str) -> Run:
        return Run(self.words[name], bold=True, colour=tone(name))

    def lead(self, name: str) -> Run:
        return Run(f"{self.words[name]}. ", bold=True)

    def decision(self, decision: Decision) -> Line:
        by = signed(decision, self.report.language)
        return line(self.badge(decision.outcome), f" ({by}): {stopped(decision.reason)}")

    def name(self, finding: Finding) -> Line:
        return line(*prose(finding.title, bold=True), finding.subject_title and f", {finding.subject_title}")

    def pointer(self, finding: Finding) -> Run:
        """The number of a finding's remark."""
        number = self.numbers[finding.key]
        return Run(str(number), link=f"remark_{number}")

    def tables(self, finding: Finding) -> Iterator[Block]:
        for table in finding.tables:
            yield paragraph("caption", *prose(table.title))
            rows = [[cell(prose(each)) for each in row] for row in table.rows]
            yield Table([prose(column) for column in table.columns], rows)

    def _cited(self, finding: Finding) -> Run:
        return Run(f" ({cited(finding.citation, self.report)}; {finding.provision})", colour=MUTED)

    def _figures(self, finding: Finding) -> Iterator[Block]:
        yield from self._working(finding)
        if finding.utilisation is not None:
            share = percent(finding.utilisation, self.report.language)
            yield paragraph("working", f"{self.words['utilisation']}: ", Run(share, bold=True))
        yield from self._legend(finding)
        yield from self.tables(finding)
        if finding.candidates and (self.depth == "full" or finding.status == Status.UNDECIDED):
            yield paragraph("detail", f"{self.words['candidates']}:")
            for candidate in finding.candidates:
                outcome = "; ".join(candidate.working.splitlines())
                said = f": {candidate.readings}. {outcome}".rstrip()
                yield paragraph("working", self.badge(candidate.status), *prose(said))

    def _working(self, finding: Finding) -> Iterator[Block]:
        sheet = self.sheet(finding)
        itemised = set(_lines_of(finding.items))
        for step in finding.working.splitlines():
            # A line with no formula that the sentence above has already put into words.
            is_said = finding.found and step in sheet.conclusion and step not in sheet.steps
            if step not in itemised and not is_said:
                yield self._step(sheet, step)
        if finding.items:
            yield from self._items(sheet, finding.needs, finding.items)

    def _step(self, sheet: Worksheet, text: str, *before: Run) -> Block:
        if step := sheet.steps.get(text):
            return Formula((*before, *prose(step.lead and f"{step.lead}: ")), step.math)
        return paragraph("working", *before, *prose(text))

    def _items(
        self, sheet: Worksheet, needs: str, items: list[CheckItem], number: str = ""
    ) -> Iterator[Block]:
        if not number:
            yield paragraph("working", f"{self.words[f'needs_{needs}']}:")
        shown = [item for item in items if item.status != Status.NOT_APPLICABLE or self.depth == "full"]
        for position, item in enumerate(shown, 1):
            own = f"{number}-{position}" if number else str(position)
            status = Run(self.words[f"item_{item.status}"], colour=tone(item.status))
            head = line(f"{own}) ", *prose(item.title and f"{item.title} — "), status, ". ")
            if item.items:
                yield paragraph("working", *head, f"{self.words[f'needs_{item.needs}']}:")
                yield from self._items(sheet, item.needs, item.items, own)
            else:
                lines = item.working.splitlines()
                first, *others = lines if sheet.steps.keys() & lines else ["; ".join(lines)]
                yield self._step(sheet, first, *head)
                yield from (self._step(sheet, other) for other in others)

    def _legend(self, finding: Finding) -> Iterator[Block]:
        """The symbols that the working uses but does not itself define."""
        meanings = [
            f"{value.symbol} = {value.shown} — {value.title}" + (f" ({value.source})" if value.source else "")
            for value in finding.values.values()
            if value.symbol
            and (value.source or f"{capitalised(value.title)}:" not in finding.working)
            and (
                self.depth == "full" or re.search(rf"(?<!\w){re.escape(value.symbol)}(?!\w)", finding.working)
            )
        ]
        if meanings and finding.working:
            yield paragraph("aside", *prose(f"{self.words['where']} {'; '.join(meanings)}."))

    def _note(self, finding: Finding) -> Iterator[Block]:
        if finding.note:
            yield paragraph("detail", self.lead("note"), *self.said(finding.note))

    def _caveats(self, finding: Finding) -> Iterator[Block]:
        words, reading = self.words, finding.citation.reading
        titles = [each.title for each in self.report.assumptions if each.key in finding.assumed]
        meaning = "" if reading == Reading.CLEAR else words[f"means_{reading}"]
        if reading == Reading.RECONSTRUCTED:
            meaning = words["reconstructed_again"] if self._has_explained_reconstruction else meaning
            self._has_explained_reconstruction = True
        caveats = line(
            meaning and f"{meaning} ",
            Run(f"{words['means_ours']} ", bold=True) if finding.ours else "",
            *prose(f"{words['assumptions']}: {'; '.join(titles)}." if titles else ""),
        )
        if caveats:
            yield paragraph("aside", *caveats)


def _lines_of(items: list[CheckItem]) -> Iterator[str]:
    for item in items:
        yield from item.working.splitlines()
        yield from _lines_of(item.items)


def _substance(finding: Finding) -> object:
    return finding.status, finding.reason, finding.working, finding.remedy, finding.decision, finding.tables
