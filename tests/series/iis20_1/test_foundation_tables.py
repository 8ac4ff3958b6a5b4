"""Spot readings of tables 13 to 16, in tf and m."""

import pytest

from normcheck.folders import data_folder
from normcheck.knowledge.readings import Reading
from normcheck.knowledge.tables import load_tables

KB = load_tables(data_folder("kb") / "iis20-1")
TF = 9.80665
KGF_M2 = TF / 1000


def tonnes(cell):
    return cell.value / TF if cell and len(cell.candidates) == 1 else None


def across(scheme, load, footing, combination, force):
    return tonnes(KB["foundation_transverse"].cell(scheme, load * KGF_M2, footing, combination, field=force))


def along(scheme, load, footing, combination, force):
    return tonnes(
        KB["foundation_longitudinal"].cell(scheme, load * KGF_M2, footing, combination, field=force)
    )


def test_first_rows_of_table_13():
    at = ("2-6-3(36)", 1000, "edge", "seismic_8")
    assert [across(*at, force) for force in ("N", "Mx", "Qx")] == pytest.approx([113, 17.5, 14.0])
    assert [along(*at, f) for f in ("N", "Mx", "My", "Qx", "Qy")] == pytest.approx([99, 4.3, 12.2, 4.0, 7.0])
    assert KB["foundation_transverse"].row(("2-6-3(36)", 1000 * KGF_M2, "edge", "additional")) is None


def test_repaired_cell_keeps_what_was_printed():
    cell = KB["foundation_wind_axial"].cell("two", 3, 3.6, 3.6)
    assert (tonnes(cell), cell.printed, cell.reading) == (pytest.approx(2.9), "29", Reading.RECONSTRUCTED)


@pytest.mark.parametrize("table", [name for name in KB if name.startswith("foundation_")])
def test_every_doubt_has_evidence(table):
    assert all(cell.reading == Reading.CLEAR or cell.evidence for cell in KB[table].cells())


def test_table_16_keeps_the_figure_that_table_13_implies():
    at = ("2-6-3(36)", 2500, "edge")
    cell = KB["foundation_seismic_axial"].cell("two", 3, 3.6, 3.6, 8, 2500 * KGF_M2)
    implied = across(*at, "seismic_9", "N") - across(*at, "seismic_8", "N")
    assert [force / TF for force in cell.candidates] == pytest.approx([15, implied])
    assert cell.reading == Reading.UNSETTLED


def test_table_13_survives_for_8_of_the_23_frames():
    cells = list(KB["foundation_scheme"].cells())
    assert (len(cells), sum(cell.reading != Reading.LOST for cell in cells)) == (23, 8)
