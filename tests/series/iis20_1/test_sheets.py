"""Spot readings of sheets 1 to 67, and their known damage."""

from itertools import product

import pytest

from normcheck.folders import data_folder
from normcheck.knowledge.readings import Reading
from normcheck.knowledge.tables import load_tables

KB = load_tables(data_folder("kb") / "iis20-1")
KGF_M2 = 9.80665e-3
SIDES = ("edge", "middle")
LEVELS = ("first_floor", "upper_floors", "roof")


def column(sheet, load, piece, side):
    return KB["column_mark"].cell(sheet, load * KGF_M2, piece, side)


def beam(sheet, load, level, side):
    return KB["beam_mark"].cell(sheet, load * KGF_M2, level, side)


def crack_width(sheet, load):
    return KB["sheet_crack_width"].cell(sheet, load * KGF_M2)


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
