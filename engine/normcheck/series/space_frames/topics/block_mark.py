"""The mark of a standard block, such as С24-460УТ."""

import re
from dataclasses import dataclass

from normcheck.expressions.calculations import Undecided
from normcheck.facts.fields import Length, MemberMark
from normcheck.series.space_frames.measures import RoofLoad
from normcheck.text import Text

_MARK = re.compile(r"[СC](\d{2})[-‐‑–—−](\d{3})([УY]?)([ТT]?)")
_UNREADABLE = Text(
    "“{mark}” is not a block mark of the form С24-460УТ", "«{mark}» не является маркой блока вида С24-460УТ"
)


@dataclass(frozen=True)
class BlockMark:
    block_rating: RoofLoad
    block_is_universal: bool
    block_is_end: bool
    block_span: Length


def read_block_mark(mark: MemberMark, load_unit: RoofLoad) -> BlockMark:
    if not (parts := _MARK.fullmatch("".join(str(mark).upper().split()))):
        raise Undecided(_UNREADABLE.format(mark=mark))
    return BlockMark(int(parts[2]) * load_unit, bool(parts[3]), bool(parts[4]), float(parts[1]))
