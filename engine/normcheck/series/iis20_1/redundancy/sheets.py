"""Sheets 1 to 67: twin sheets, the pattern of beams and the types of columns."""

from itertools import pairwise, product

from normcheck.knowledge.figures import Cell, Key
from normcheck.knowledge.redundancy import Comparisons, Tables, redundancy
from normcheck.quantities.known_units import GRAVITY

_KGF_M2 = GRAVITY / 1000
_LOADS = (1000, 1500, 2000, 2500)
_SIDES = ("edge", "middle")
_LEVELS = ("first_floor", "upper_floors", "roof")
_FIRST_SHEETS = {(3.6, 3.6): 1, (4.8, 4.8): 6, (6, 4.8): 11, (6, 6): 16, (7.2, 6): 21}
# Edge types by (first storey, upper storeys); the middle column is the next number.
_BOTTOM_400 = {(3.6, 3.6): 3, (4.8, 4.8): 13, (6, 4.8): 21, (6, 6): 27}
_BOTTOM_600 = {(3.6, 3.6): 7, (4.8, 4.8): 17, (6, 4.8): 23, (6, 6): 29, (7.2, 6): 33}
# Edge types above the bottom piece, by (upper storeys, number of storeys).
_UPPER = {
    (3.6, 3): [1],
    (3.6, 4): [5],
    (3.6, 5): [9, 1],
    (4.8, 3): [11],
    (4.8, 4): [15],
    (4.8, 5): [19, 11],
    (6, 3): [25],
    (6, 4): [31, 25],
    (6, 5): [31, 31, 25],
}


def _sheets(kb: Tables) -> dict[int, Key]:
    return {cell.value: cell.key for cell in kb["frame_sheet"].cells()}


def _column(kb: Tables, sheet: int, load: int, piece: int, side: str) -> Cell | None:
    return kb["column_mark"].cell(sheet, load * _KGF_M2, piece, side)


def _beam(kb: Tables, sheet: int, load: int, level: str, side: str) -> Cell | None:
    return kb["beam_mark"].cell(sheet, load * _KGF_M2, level, side)


def _marks(cell: Cell | None) -> tuple[str, ...]:
    return cell.candidates if cell else ()


def _loads_of(kb: Tables, sheet: int) -> list[int]:
    """None for a sheet that is lost."""
    tops = kb.cell("sheet_top_load", sheet).candidates
    return [load for load in _LOADS if tops and load <= round(tops[0] / _KGF_M2)]


def _numbers(mark: str) -> tuple[int, ...]:
    """The type and the capacity number."""
    return tuple(int(part) for part in mark[1:].split("-"))


@redundancy("the index of sheets follows the contents", "указатель листов соответствует содержанию")
def index(kb: Tables) -> Comparisons:
    sheets = _sheets(kb)
    yield "frame_sheet", sorted(sheets) == list(range(1, 68))
    for sheet, key in sheets.items():
        yield sheet, key[4] == (7 if sheet <= 23 else 8 if sheet <= 46 else 9)
        yield sheet, sheet > 23 or key[:4] == sheets[sheet + 23][:4]
        yield sheet, key[0] != "two" or kb.value("frame_sheet", "many", *key[1:]) == sheet + 2
    for heights, first in _FIRST_SHEETS.items():
        yield heights, min(sheet for sheet, key in sheets.items() if key[2:4] == heights) == first


@redundancy(
    "a sheet has exactly the positions of its frame", "на листе есть все позиции его рамы, и только они"
)
def positions(kb: Tables) -> Comparisons:
    for sheet, (spans, storeys, _, upper, _) in _sheets(kb).items():
        pieces = kb.value("column_pieces", upper, storeys)
        top = max(kb.cell("sheet_top_load", sheet).candidates, default=2500 * _KGF_M2)
        for load in _LOADS:
            listed = load <= round(top / _KGF_M2)
            yield (sheet, load), (kb["sheet_crack_width"].cell(sheet, load * _KGF_M2) is not None) == listed
            for piece, side in product(range(1, 6), _SIDES):
                has_column = _column(kb, sheet, load, piece, side) is not None
                yield (sheet, load, piece, side), has_column == (listed and piece <= pieces)
            for level, side in product(_LEVELS, _SIDES):
                has_beam = _beam(kb, sheet, load, level, side) is not None
                yield (sheet, load, level, side), has_beam == (listed and (spans == "many" or side == "edge"))


@redundancy("column types suit their place", "типоразмеры колонн соответствуют их месту")
def column_types(kb: Tables) -> Comparisons:
    sheets = _sheets(kb)
    for cell in kb["column_mark"].cells():
        sheet, _, piece, side = cell.key
        _, storeys, first, upper, _ = sheets[sheet]
        bottom = {_BOTTOM_400.get((first, upper)), _BOTTOM_600[first, upper]}
        allowed = bottom if piece == 1 else {_UPPER[upper, storeys][piece - 2]}
        for mark in cell.candidates:
            yield cell.key, _numbers(mark)[0] - _SIDES.index(side) in allowed


@redundancy(
    "twin sheets carry the same columns and edge beams", "на парных листах одинаковы колонны и крайние ригели"
)
def twins(kb: Tables) -> Comparisons:
    for two in (sheet for sheet, key in _sheets(kb).items() if key[0] == "two"):
        for load in sorted(set(_loads_of(kb, two)) & set(_loads_of(kb, two + 2))):
            for at in product((1, 2, 3), _SIDES):
                if ours := _column(kb, two, load, *at):
                    yield (two, load, at), ours.candidates == _marks(_column(kb, two + 2, load, *at))
            for level in _LEVELS:
                first, second = (_marks(_beam(kb, sheet, load, level, "edge")) for sheet in (two, two + 2))
                yield (two, load, level), first == second


@redundancy("beams follow the load and the depth of the columns", "ригели отвечают нагрузке и сечению колонн")
def beams(kb: Tables) -> Comparisons:
    for sheet, key in _sheets(kb).items():
        for load in _loads_of(kb, sheet):
            step = min(3, _LOADS.index(load) + (key[4] == 9))
            floor, short = (f"Б2-{11 + step}", f"Б3-{8 + step}"), (f"Б1-{6 + step}", f"Б2-{15 + step}")
            deep = _marks(_beam(kb, sheet, load, "first_floor", "edge"))[0].startswith("Б1")
            for level, marks in zip(
                _LEVELS, (short if deep else floor, floor, ("Б2-11", "Б3-8")), strict=True
            ):
                for side, mark in zip(_SIDES, marks, strict=True):
                    if cell := _beam(kb, sheet, load, level, side):
                        yield cell.key, mark in cell.candidates
            for offset, side in enumerate(_SIDES):
                for mark in _marks(_column(kb, sheet, load, 1, side)):
                    yield (sheet, load, side), (_numbers(mark)[0] - offset in _BOTTOM_600.values()) == deep


@redundancy("a beam keeps its length in every kind of frame", "длина ригеля одинакова во всех видах рам")
def beams_by_frame(kb: Tables) -> Comparisons:
    marks = dict.fromkeys(mark for cell in kb["beam_mark"].cells() for mark in cell.candidates)
    for mark, frame in product(marks, ("ordinary", "braced", "end", "joint")):
        yield (mark, frame), _numbers(kb.value("beam_in_frame", mark, frame))[0] == _numbers(mark)[0]


@redundancy(
    "settled capacity numbers never fall with the load or the seismicity",
    "номер несущей способности не убывает с нагрузкой и сейсмичностью",
)
def capacity_numbers(kb: Tables) -> Comparisons:
    for sheet, key in _sheets(kb).items():
        stronger = kb["frame_sheet"].cell(*key[:4], key[4] + 1)
        steps = [((sheet, light), (sheet, heavy)) for light, heavy in pairwise(_LOADS)]
        steps += [((sheet, load), (stronger.value, load)) for load in _LOADS if stronger]
        for (low, high), at in product(steps, product((1, 2, 3, 4), _SIDES)):
            before, after = _marks(_column(kb, *low, *at)), _marks(_column(kb, *high, *at))
            if len(before) == len(after) == 1:
                yield (low, high, at), _numbers(before[0]) <= _numbers(after[0])


@redundancy("crack widths are the two of section 11", "ширина трещин — одна из двух, названных в разделе 11")
def crack_widths(kb: Tables) -> Comparisons:
    for cell in kb["sheet_crack_width"].cells():
        for width in cell.candidates:
            yield cell.key, round(width, 6) in (2e-4, 3e-4)
