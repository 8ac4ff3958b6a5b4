"""Sheets 1-67 against the album's own redundancy: twin sheets, the beam pattern and the column types."""

from itertools import pairwise, product

import pytest

from normcheck.folders import data_folder
from normcheck.knowledge.readings import Reading
from normcheck.knowledge.tables import load_tables

KB = load_tables(data_folder("kb") / "iis20-1")
KGF_M2 = 9.80665e-3
LOADS = (1000, 1500, 2000, 2500)
SIDES = ("edge", "middle")
LEVELS = ("first_floor", "upper_floors", "roof")
FRAMES = ("ordinary", "braced", "end", "joint")
SHEETS = {cell.value: cell.key for cell in KB["frame_sheet"].cells()}
SURVIVING = sorted(set(SHEETS) - {51})
TWINS = [(n, KB["frame_sheet"].cell("many", *key[1:]).value) for n, key in SHEETS.items() if key[0] == "two"]

# Edge types by (first storey, upper storeys); the middle column is the next number.
BOTTOM_400 = {(3.6, 3.6): 3, (4.8, 4.8): 13, (6, 4.8): 21, (6, 6): 27}
BOTTOM_600 = {(3.6, 3.6): 7, (4.8, 4.8): 17, (6, 4.8): 23, (6, 6): 29, (7.2, 6): 33}
# Edge types above the bottom piece, by (upper storeys, number of storeys).
UPPER = {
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


def column(sheet, load, piece, side):
    return KB["column_mark"].cell(sheet, load * KGF_M2, piece, side)


def beam(sheet, load, level, side):
    return KB["beam_mark"].cell(sheet, load * KGF_M2, level, side)


def crack_width(sheet, load):
    return KB["sheet_crack_width"].cell(sheet, load * KGF_M2)


def loads_of(sheet):
    top = round(KB["sheet_top_load"].cell(sheet).value / KGF_M2)
    return [load for load in LOADS if load <= top]


def numbers(mark):
    """The type and the capacity number."""
    return tuple(int(part) for part in mark[1:].split("-"))


def settled(cell):
    return cell is not None and len(cell.candidates) == 1


def test_index_follows_the_contents():
    assert sorted(SHEETS) == list(range(1, 68))
    for sheet, (*_, seismicity) in SHEETS.items():
        assert seismicity == (7 if sheet <= 23 else 8 if sheet <= 46 else 9)
    first_sheets = {(3.6, 3.6): 1, (4.8, 4.8): 6, (6, 4.8): 11, (6, 6): 16, (7.2, 6): 21}
    for heights, first in first_sheets.items():
        assert min(n for n, key in SHEETS.items() if key[2:4] == heights) == first
    assert all(SHEETS[n][:4] == SHEETS[n + 23][:4] for n in range(1, 24))
    assert KB["frame_sheet"].cell("many", 5, 6, 6, 9) is None
    assert KB["frame_sheet"].cell("many", 5, 7.2, 6, 9) is None
    assert len(TWINS) == 24
    assert all(many == two + 2 for two, many in TWINS)


@pytest.mark.parametrize("sheet", SHEETS)
def test_sheet_has_exactly_the_positions_of_its_frame(sheet):
    spans, storeys, _, upper, _ = SHEETS[sheet]
    pieces = KB["column_pieces"].cell(upper, storeys).value
    top = max(KB["sheet_top_load"].cell(sheet).candidates, default=2500 * KGF_M2)
    for load, side in product(LOADS, SIDES):
        listed = load <= round(top / KGF_M2)
        assert (crack_width(sheet, load) is not None) == listed
        for piece in range(1, 6):
            assert (column(sheet, load, piece, side) is not None) == (listed and piece <= pieces)
        for level in LEVELS:
            has_span = spans == "many" or side == "edge"
            assert (beam(sheet, load, level, side) is not None) == (listed and has_span)


@pytest.mark.parametrize(
    ("frame", "columns", "beams"),
    [
        ("ordinary", "К7-5-3 К8-5-3 К5-6-3 К6-5-3", "Б1-8 Б2-13 Б2-11"),
        ("braced", "К7-5-1 К8-5-1 К5-6-1 К6-5-1", "Б1-8 Б2-13 Б2-11"),
        ("end", "К7-5-1 К8-5-1 К5-6-1 К6-5-1", "Б1-10 Б2-19 Б2-19"),
        ("joint", "К7-5-3 К8-5-3 К5-6-3 К6-5-3", "Б1-10 Б2-19 Б2-19"),
    ],
)
def test_the_four_intact_rows_of_sheet_2_at_2000(frame, columns, beams):
    variant = KB["column_variant"].cell(frame).value
    assert [f"{column(2, 2000, *at).value}-{variant}" for at in product((1, 2), SIDES)] == columns.split()
    ordinary = [beam(2, 2000, level, "edge").value for level in LEVELS]
    assert [KB["beam_in_frame"].cell(mark, frame).value for mark in ordinary] == beams.split()


def test_sheet_32_at_1500_reads_clearly():
    assert KB["frame_sheet"].cell("many", 4, 4.8, 4.8, 8).value == 32
    cells = [column(32, 1500, *at) for at in product((1, 2), SIDES)]
    cells += [beam(32, 1500, *at) for at in product(LEVELS, SIDES)]
    assert " ".join(c.value for c in cells) == "К17-6 К18-6 К15-5 К16-6 Б1-7 Б2-16 Б2-12 Б3-9 Б2-11 Б3-8"
    assert {cell.reading for cell in cells} == {Reading.CLEAR}
    assert crack_width(32, 1500).value == pytest.approx(0.3e-3)


def test_column_types_suit_their_place():
    for cell in KB["column_mark"].cells():
        sheet, _, piece, side = cell.key
        _, storeys, first, upper, _ = SHEETS[sheet]
        bottom = {BOTTOM_400.get((first, upper)), BOTTOM_600[first, upper]}
        allowed = bottom if piece == 1 else {UPPER[upper, storeys][piece - 2]}
        assert {numbers(mark)[0] - SIDES.index(side) for mark in cell.candidates} <= allowed, cell.key


@pytest.mark.parametrize(("two", "many"), TWINS)
def test_twins_carry_the_same_columns_and_edge_beams(two, many):
    for load in set(loads_of(two)) & set(loads_of(many)):
        for at in product((1, 2, 3), SIDES):
            if ours := column(two, load, *at):
                assert ours.candidates == column(many, load, *at).candidates, (load, at)
        for level in LEVELS:
            assert beam(two, load, level, "edge").candidates == beam(many, load, level, "edge").candidates


@pytest.mark.parametrize("sheet", SURVIVING)
def test_beams_follow_the_load_and_the_column_depth(sheet):
    for load in loads_of(sheet):
        step = min(3, LOADS.index(load) + (SHEETS[sheet][4] == 9))
        floor = (f"Б2-{11 + step}", f"Б3-{8 + step}")
        short = (f"Б1-{6 + step}", f"Б2-{15 + step}")
        deep = beam(sheet, load, "first_floor", "edge").value.startswith("Б1")
        for level, marks in zip(LEVELS, (short if deep else floor, floor, ("Б2-11", "Б3-8")), strict=True):
            for side, mark in zip(SIDES, marks, strict=True):
                cell = beam(sheet, load, level, side)
                assert cell is None or mark in cell.candidates, (load, level, side)
        for offset, side in enumerate(SIDES):
            for mark in column(sheet, load, 1, side).candidates:
                assert (numbers(mark)[0] - offset in BOTTOM_600.values()) == deep, (load, side)


def test_every_beam_can_be_looked_up_for_every_frame_kind():
    marks = {mark for cell in KB["beam_mark"].cells() for mark in cell.candidates}
    for mark, frame in product(marks, FRAMES):
        # The same type is the same length: it must fit between the same columns.
        assert numbers(KB["beam_in_frame"].cell(mark, frame).value)[0] == numbers(mark)[0]


@pytest.mark.parametrize("sheet", SURVIVING)
def test_settled_capacity_numbers_never_fall_with_load_or_intensity(sheet):
    stronger = KB["frame_sheet"].cell(*SHEETS[sheet][:4], SHEETS[sheet][4] + 1)
    steps = [((sheet, light), (sheet, heavy)) for light, heavy in pairwise(LOADS)]
    steps += [((sheet, load), (stronger.value, load)) for load in LOADS if stronger]
    for (low, high), at in product(steps, product((1, 2, 3, 4), SIDES)):
        before, after = column(*low, *at), column(*high, *at)
        if settled(before) and settled(after):
            assert numbers(before.value) <= numbers(after.value), (low, high, at)


def test_crack_widths_are_the_two_that_section_11_names():
    assert {round(w, 6) for cell in KB["sheet_crack_width"].cells() for w in cell.candidates} == {2e-4, 3e-4}


@pytest.mark.parametrize(
    ("cell", "reading"),
    [
        (KB["sheet_top_load"].cell(51), Reading.LOST),
        (column(51, 1000, 1, "edge"), Reading.LOST),
        (beam(51, 1000, "roof", "edge"), Reading.LOST),
        (KB["sheet_top_load"].cell(55), Reading.UNSETTLED),
        (column(55, 2000, 1, "edge"), Reading.LOST),
        (column(5, 1000, 1, "edge"), Reading.LOST),
        (column(34, 2000, 1, "middle"), Reading.LOST),
        (column(44, 2500, 1, "edge"), Reading.LOST),
        (column(29, 2000, 1, "middle"), Reading.UNSETTLED),
        (column(37, 2500, 1, "middle"), Reading.UNSETTLED),
        (column(48, 1500, 1, "middle"), Reading.UNSETTLED),
        (beam(45, 1000, "upper_floors", "edge"), Reading.UNSETTLED),
        (crack_width(38, 1000), Reading.UNSETTLED),
        (column(8, 2500, 1, "edge"), Reading.RECONSTRUCTED),
        (beam(39, 2000, "first_floor", "edge"), Reading.RECONSTRUCTED),
    ],
)
def test_known_damage_is_not_served_as_clear(cell, reading):
    assert cell.reading == reading


@pytest.mark.parametrize("table", ["column_mark", "beam_mark", "sheet_crack_width", "sheet_top_load"])
def test_every_doubt_has_evidence_and_a_real_choice(table):
    for cell in KB[table].cells():
        assert cell.reading == Reading.CLEAR or cell.evidence, cell.key
        assert (cell.reading == Reading.UNSETTLED) == (len(set(cell.candidates)) > 1), cell.key
