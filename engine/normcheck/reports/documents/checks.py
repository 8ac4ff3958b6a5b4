"""The table of all checks made, and the choice of those that govern."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from normcheck.knowledge.readings import Reading
from normcheck.reports.documents.cards import Cards, muted, tone
from normcheck.reports.documents.layout import MUTED
from normcheck.reports.documents.outline import (
    Bar,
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
from normcheck.reports.model import RAISED, CheckItem, Finding
from normcheck.reports.notation import whole_percent
from normcheck.reports.render import cited
from normcheck.reports.worksheets import Sides, Worksheet
from normcheck.status import Status
from normcheck.text import capitalised

_COLUMNS = {
    "clause": 13.5,
    "check": 31,
    "demand": 17,
    "capacity": 15,
    "use": 8.7,
    "result": 14.8,
}
_MOST_LINES = 3
_MOST_GOVERNING = {True: 3, False: 2}
"""Of the checks of forces and stresses, and of the other calculated ones."""
_FOOTNOTES = (Reading.RECONSTRUCTED, Reading.UNVERIFIED, Reading.UNSETTLED, Reading.LOST, "ours", "trusted")


def governing(cards: Cards) -> list[Finding]:
    """The passes with the least in hand, one to a rule. Those that fail show their working as remarks.

    A limit that is simply met on the dot, such as a least weld, must not crowd out the calculated checks.
    """
    measured = sorted(
        (finding for finding in cards.report.having(Status.PASS) if finding.utilisation is not None),
        key=lambda finding: -(finding.utilisation or 0),
    )
    tightest: dict[str, Finding] = {}
    for finding in measured:
        tightest.setdefault(finding.rule, finding)
    chosen: dict[bool, list[Finding]] = {True: [], False: []}
    for finding in tightest.values():
        sheet = cards.sheet(finding)
        if sheet.is_calculated and sheet.governing:
            chosen[sheet.sides[sheet.governing].is_of_actions].append(finding)
    kept = [finding for kind, most in _MOST_GOVERNING.items() for finding in chosen[kind][:most]]
    return [finding for finding in tightest.values() if finding is measured[0] or finding in kept]


class ChecksTable:
    def __init__(self, cards: Cards) -> None:
        self.cards, self.report, self.words = cards, cards.report, cards.words
        self._on_trust = {(e.part, provision) for e in self.report.trusted for provision in e.provisions}
        groups = self._groups()
        doubts = {doubt for group in groups for finding in group for doubt in self._doubts(finding)}
        self._footnotes = {doubt: n for n, doubt in enumerate((d for d in _FOOTNOTES if d in doubts), 1)}
        self._rows: list[list[Cell]] = []
        for part, of_part in groupby(groups, key=lambda group: group[0].part):
            self._rows += [self._part_row(part)] if self.report.parts else []
            self._rows += [row for group in of_part for row in self._rows_of(group)]
        self._is_folded = any(len(group) > 1 for group in groups)

    def blocks(self) -> Iterator[Block]:
        words, waiting = self.words, self.report.counts.get(Status.MISSING)
        if self._rows:
            heading = [line(Run(words[f"column_{name}"])) for name in _COLUMNS]
            yield Table(heading, self._rows, tuple(_COLUMNS.values()))
            yield paragraph(
                "small", words["about_use"], f" {words['about_cases']}" if self._is_folded else ""
            )
        for doubt, number in self._footnotes.items():
            yield paragraph("small", Run(f"{number})", script="super"), f" {words[f'means_{doubt}']}")
        if waiting:
            yield paragraph("body", f"{words['not_made']}: {waiting}.")

    def _groups(self) -> list[list[Finding]]:
        """Below full depth, the findings of a rule that came to the same and raise no remark share a row."""
        groups: dict[object, list[Finding]] = {}
        for finding in self.report.findings:
            if finding.status == Status.PASS or finding.status in RAISED:
                is_alone = self.cards.depth == "full" or finding.decision or finding.key in self.cards.numbers
                groups.setdefault(
                    finding.key if is_alone else (finding.rule, finding.status, finding.part), []
                ).append(finding)
        return list(groups.values())

    def _part_row(self, number: int | None) -> list[Cell]:
        title = self.words["between_parts"]
        if number:
            part = self.report.parts[number - 1]
            title = f"{capitalised(part.title)} — {part.document.designation}"
        return [cell(line(Run(title, bold=True)), span=len(_COLUMNS))]

    def _doubts(self, finding: Finding) -> set[str]:
        is_trusted = finding.status == Status.PASS and (finding.part, finding.provision) in self._on_trust
        return {finding.citation.reading, *["ours"] * finding.ours, *["trusted"] * is_trusted}

    def _rows_of(self, group: list[Finding]) -> Iterator[list[Cell]]:
        finding = max(group, key=lambda each: each.utilisation or 0)
        sheet = self.cards.sheet(finding)
        subject, place = finding.subject_title, cited(finding.citation, self.report)
        if self.report.parts:
            # The row above the part's checks names it and its document.
            part = self.report.parts[finding.part - 1] if finding.part else None
            subject = subject.removeprefix(part.title).removeprefix(", ") if part else subject
            place = place.removeprefix(
                f"{part.document.designation if part else finding.citation.document}, "
            )
        if len(group) > 1:
            subject = f"{subject}; {self.words['cases']}: {len(group)}"
        items = [] if finding.inherited else self._shown(finding)
        if finding.inherited:
            compared = [cell(muted(self.words[f"not_checked_{finding.status}"]), span=2)]
        elif len(items) == 1 and not items[0].items:
            compared = _compared(sheet, items.pop().working.splitlines())
        elif items and items == self._plainly_met(items):
            compared, items = [cell(*(prose(self._in_a_line(item)) for item in items), span=2)], []
        elif items:
            compared = [cell(muted(self.words[f"needs_{finding.needs}"]), span=2)]
        else:
            conclusion = sheet.conclusion or finding.working.splitlines()[-1:]
            compared = _compared(sheet, [sheet.governing] if sheet.governing else conclusion)
        measured = [*compared, self._use(finding.utilisation, finding.status)]
        if len(compared) == 1 and finding.utilisation is None:
            measured = [replace(compared[0], span=3)]
        yield [
            cell(place, line(Run(finding.provision, colour=MUTED))),
            cell(line(*prose(finding.title), *muted(subject and f" ({subject})"))),
            *measured,
            cell(*self._result(finding, group)),
        ]
        plainly_met = self._plainly_met(items)
        yield from self._item_rows(sheet, [item for item in items if item not in plainly_met])
        if plainly_met:
            said = "; ".join(self._in_a_line(item) for item in plainly_met)
            met = Run(self.words["item_pass"], colour=tone(Status.PASS))
            yield [Cell(), cell(prose(f"– {said}"), span=4), cell(line(met))]

    def _plainly_met(self, items: list[CheckItem]) -> list[CheckItem]:
        """Those with nothing to measure, which at a row each would take most of the table."""
        return [
            item
            for item in items
            if item.status == Status.PASS and self.cards.depth != "full"
            if all(each.utilisation is None for each in (item, *item.items))
        ]

    def _in_a_line(self, item: CheckItem) -> str:
        parts = map(self._in_a_line, self._shown(item)) if item.items else item.working.splitlines()
        return " — ".join(filter(None, (item.title, "; ".join(parts))))

    def _shown(self, whole: Finding | CheckItem) -> list[CheckItem]:
        """Below full depth, not those that do not apply, nor the alternatives to one that is met."""
        if self.cards.depth == "full":
            return list(whole.items)
        if whole.status == Status.PASS:
            return [item for item in whole.items if item.status == Status.PASS]
        return [item for item in whole.items if item.status != Status.NOT_APPLICABLE]

    def _item_rows(
        self, sheet: Worksheet, items: list[CheckItem], dashes: str = "– "
    ) -> Iterator[list[Cell]]:
        demands = Counter(sheet.sides[item.working].title for item in items if item.working in sheet.sides)
        for item in items:
            lines = item.working.splitlines()
            compared = [cell(muted(self.words[f"needs_{item.needs}"]), span=2)] if item.items else []
            compared = compared or _compared(sheet, lines)
            title = item.title
            if not title and len(compared) == 2:
                # One demand held against several limits is told apart by the limits.
                sides = sheet.sides[lines[0]]
                title = sides.limit_title if demands[sides.title] > 1 and sides.limit_title else sides.title
            if title:
                named = [cell(prose(dashes + title)), *compared]
            else:
                named = [replace(compared[0], lines=((Run(dashes), *_joined(compared[0].lines)),), span=3)]
            result = Run(self.words[f"item_{item.status}"], colour=tone(item.status))
            yield [Cell(), *named, self._use(item.utilisation, item.status), cell(line(result))]
            yield from self._item_rows(sheet, self._shown(item), f"– {dashes}")

    def _use(self, utilisation: float | None, status: Status) -> Cell:
        if utilisation is None:
            return Cell()
        share = Run(whole_percent(utilisation, self.report.language), bold=status != Status.PASS)
        return Cell((line(share),), bar=Bar(min(utilisation, 1), tone(status)))

    def _result(self, finding: Finding, group: list[Finding]) -> Iterator[Line]:
        doubts = {doubt for each in group for doubt in self._doubts(each)}
        marks = " ".join(f"{number})" for doubt, number in self._footnotes.items() if doubt in doubts)
        status = Run(self.words[finding.status], colour=tone(finding.status))
        yield line(status, Run(f" {marks}", script="super") if marks else "")
        if finding.decision:
            outcome = finding.decision.outcome
            yield line(Run(self.words[f"short_{outcome}"], colour=tone(outcome)))
        if finding.key in self.cards.numbers:
            yield line(f"{self.words['remark']} ", self.cards.pointer(finding))


def _compared(sheet: Worksheet, lines: list[str]) -> list[Cell]:
    """A comparison in its two columns; anything else across both."""
    if len(lines) == 1 and lines[0] in sheet.sides:
        return _sides(sheet.sides[lines[0]])
    shown = lines if len(lines) <= _MOST_LINES else [*lines[: _MOST_LINES - 1], f"{lines[_MOST_LINES - 1]} …"]
    return [cell(*map(prose, shown), span=2)]


def _sides(sides: Sides) -> list[Cell]:
    demand = f"{sides.symbol} = {sides.demand}" if sides.symbol else sides.demand
    return [cell(prose(demand)), cell(prose(f"{sides.sign} {sides.capacity}".strip()))]


def _joined(lines: tuple[Line, ...]) -> Line:
    return tuple(run for each in lines for run in (Run("; "), *each))[1:]
