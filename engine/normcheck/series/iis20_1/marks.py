"""The grammar of marks: type size, capacity number, variant, a letter for small changes, and /А."""

import re
from dataclasses import dataclass, replace

from normcheck.expressions.calculations import Missing, TableReader, Undecided, require
from normcheck.quantities.marks import Mark
from normcheck.series.iis20_1.facts import FrameMarks
from normcheck.text import Text

# Folding drops the dash after a letter, so П1С-3 arrives as П1С3.
_GRAMMAR = re.compile(
    r"(?P<size>[КБП][1-9][0-9]*)(?:(?P<keyed>С)|-)(?P<number>[1-9][0-9]*)(?:-(?P<variant>[1-9][0-9]*))?"
    r"[А-ЯA-Z]?(?P<denominator>/А)?"
)
_HIGHER_NUMBER = Text(
    "{typed} has a higher capacity number than the album's {keyed}. The number is a serial, and the album "
    "gives no capacities: use {keyed}, or justify the substitution by calculation",
    "у марки {typed} номер несущей способности выше, чем у марки {keyed} по альбому. Номер порядковый, а "
    "несущая способность в альбоме не приведена: примените {keyed} или обоснуйте замену расчётом",
)


@dataclass(frozen=True)
class _Parts:
    size: str
    number: int
    variant: str | None
    has_denominator: bool

    def in_catalogue(self) -> Mark:
        return Mark(f"{self.size}-{self.number}" + (f"-{self.variant}" if self.variant else ""))


def _read(mark: Mark) -> _Parts | None:
    found = _GRAMMAR.fullmatch(Mark(mark).folded)
    if not found:
        return None
    size = found["size"] + (found["keyed"] or "")
    return _Parts(size, int(found["number"]), found["variant"], bool(found["denominator"]))


def is_well_formed(mark: Mark, letter: Mark) -> bool:
    """Only columns have a variant, and only slabs may be keyed."""
    parts = _read(mark)
    if parts is None or parts.size[0] != letter:
        return False
    return bool(parts.variant) == (letter == "К") and (letter == "П" or not parts.size.endswith("С"))


def has_denominator(mark: Mark) -> bool:
    return mark.folded.endswith("/А")


def catalogue_mark(mark: Mark) -> Mark:
    """Without the project's own indices, which leave the member's capacity as it is."""
    parts = _read(mark)
    return parts.in_catalogue() if parts else mark


def type_size(mark: Mark) -> Mark:
    parts = _read(mark)
    return Mark(parts.size) if parts else mark


def variant_of(mark: Mark) -> int:
    """A column's last index, or 0 where the mark has none."""
    parts = _read(mark)
    return int(parts.variant) if parts and parts.variant else 0


def comparable_mark(typed: Mark, keyed: list[Mark]) -> Mark:
    """The mark to compare with the album's. A higher number of the same member cannot be judged."""
    own, wanted = _read(typed), _read(keyed[0])
    plain = catalogue_mark(typed)
    if own is None or wanted is None or plain in keyed:
        return plain
    if own.number > wanted.number and replace(own, number=wanted.number).in_catalogue() == keyed[0]:
        raise Undecided(_HIGHER_NUMBER.format(typed=typed, keyed=keyed[0]))
    return plain


def comparable_beam(typed: Mark, keyed: Mark, purposes: TableReader) -> Mark:
    """One type size serves edge spans, middle spans and torsion; a number of another purpose is simply wrong."""
    plain = catalogue_mark(typed)
    if purposes.has(plain) and purposes.get(plain) == purposes.get(keyed):
        return comparable_mark(typed, [keyed])
    return plain


def columns_of(frame: FrameMarks) -> list[Mark]:
    require(frame, "columns")
    pieces = frame.columns or []
    if marks := [mark for piece in pieces for _, mark in piece if mark]:
        return list(dict.fromkeys(marks))
    raise Missing((pieces[0], "edge"))


def beams_of(frame: FrameMarks, has_middle_span: bool) -> list[Mark]:
    marks = [
        mark for _, pair in frame.beams for span, mark in pair if mark and (has_middle_span or span == "edge")
    ]
    if not marks:
        raise Missing((frame.beams.first_floor, "edge"))
    return list(dict.fromkeys(marks))
