"""The tables of the explanatory note against what the album repeats elsewhere."""

import pytest

from normcheck.folders import data_folder
from normcheck.knowledge.tables import load_tables

KB = load_tables(data_folder("kb") / "iis20-1")
KGF = 9.80665e-3


def figure(name, *key, **field):
    return KB[name].cell(*key, **field).value


def test_table_1_times_the_bay_gives_table_2():
    def line_load(name, factor):
        return 6 * figure(name) * figure("load_factor", "basic", field=factor) / KGF

    structure = line_load("structure_weight", "structure")
    loads = [
        structure + line_load("heaviest_roofing", "enclosure"),
        structure + line_load("floor_finish", "structure"),
        line_load("snow", "snow"),
        line_load("hoist_load", "hoist"),
    ]
    assert loads == pytest.approx([5100, 4600, 1260, 3600], rel=0.005)


def test_the_schemes_of_section_3_are_those_with_sheets():
    permitted = {
        (spans, storeys, first, upper)
        for spans, first, upper in KB["most_storeys"].rows
        for storeys in range(figure("fewest_storeys"), figure("most_storeys", spans, first, upper) + 1)
    }
    assert permitted == {key[:4] for key in KB["frame_sheet"].rows}


def test_end_frames_take_exactly_the_torsion_beams():
    torsion = {cell.key[0] for cell in KB["beam_purpose"].cells() if cell.value == "torsion"}
    assert torsion == {cell.value for cell in KB["beam_in_frame"].cells() if cell.key[1] == "end"}


def test_every_beam_on_the_sheets_stands_in_the_span_that_it_is_meant_for():
    for cell in KB["beam_mark"].cells():
        assert {figure("beam_purpose", beam) for beam in cell.candidates} <= {cell.key[3]}, cell.key


@pytest.mark.parametrize("table", ["floor_slab", "roof_slab"])
def test_keyed_slabs_repeat_the_numbers_of_smooth_ones(table):
    for cell in KB[table].cells():
        assert cell.value.replace("С", "") == figure(table, "smooth", *cell.key[1:])
