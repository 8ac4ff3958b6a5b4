"""Tables 13-16 against their own redundancy. Only settled cells are compared; forces are in tf and m."""

from itertools import combinations, product

import pytest

from normcheck.folders import data_folder
from normcheck.knowledge.readings import Reading
from normcheck.knowledge.tables import load_tables

KB = load_tables(data_folder("kb") / "iis20-1")
TF = 9.80665
KGF_M2 = TF / 1000
LOADS = (1000, 1500, 2000, 2500)
FOOTINGS = ("edge", "middle")
WIND = ("basic", "additional")
SEISMIC = ("seismic_7", "seismic_8", "seismic_9")
SCHEMES = sorted({key[0] for key in KB["foundation_transverse"].rows})
FRAMES = sorted({key[:4] for key in KB["frame_sheet"].rows})
# One unit of the last printed digit.
DIGIT = 0.1 + 1e-9


def tonnes(cell):
    return cell.value / TF if cell and len(cell.candidates) == 1 else None


def across(scheme, load, footing, combination, force):
    return tonnes(KB["foundation_transverse"].cell(scheme, load * KGF_M2, footing, combination, field=force))


def along(scheme, load, footing, combination, force):
    return tonnes(
        KB["foundation_longitudinal"].cell(scheme, load * KGF_M2, footing, combination, field=force)
    )


def spread(values):
    known = [value for value in values if value is not None]
    return max(known) - min(known) if known else 0


def test_first_rows_of_table_13():
    at = ("2-6-3(36)", 1000, "edge", "seismic_8")
    assert [across(*at, force) for force in ("N", "Mx", "Qx")] == pytest.approx([113, 17.5, 14.0])
    assert [along(*at, f) for f in ("N", "Mx", "My", "Qx", "Qy")] == pytest.approx([99, 4.3, 12.2, 4.0, 7.0])
    assert KB["foundation_transverse"].row(("2-6-3(36)", 1000 * KGF_M2, "edge", "additional")) is None


def test_every_frame_is_listed_or_known_to_be_lost():
    cells = [KB["foundation_scheme"].cell(*frame) for frame in FRAMES]
    assert len(cells) == 23
    assert sum(cell.reading != Reading.LOST for cell in cells) == 8
    assert sorted({scheme for cell in cells for scheme in cell.candidates}) == SCHEMES
    for frame in FRAMES:
        assert KB["foundation_wind_axial"].cell(*frame)
        assert KB["foundation_seismic_axial"].cell(*frame, 7, 1000 * KGF_M2)
        assert KB["foundation_end_wall"].row((*frame[1:], "edge"))


def test_table_13_ends_where_the_sheets_end():
    assert KB["foundation_transverse"].rows.keys() == KB["foundation_longitudinal"].rows.keys()
    mismatches = set()
    for frame, seismicity, load in product(FRAMES, (7, 8, 9), LOADS):
        sheet = KB["frame_sheet"].cell(*frame, seismicity)
        top = max(KB["sheet_top_load"].cell(sheet.value).candidates, default=0) / KGF_M2 if sheet else 0
        for scheme in KB["foundation_scheme"].cell(*frame).candidates:
            row = KB["foundation_transverse"].row((scheme, load * KGF_M2, "edge", f"seismic_{seismicity}"))
            if (row is not None) != (load <= round(top)):
                mismatches.add((sheet.value, load))
    # Table 13 stops one load short of sheet 23; its shared blocks go one beyond sheets 60 and 61.
    assert mismatches == {(23, 2000), (60, 2000), (61, 1500)}


@pytest.mark.parametrize("scheme", SCHEMES)
def test_longitudinal_forces_are_shared_by_both_footings(scheme):
    for force in ("My", "Qy"):
        for load, combination in product(LOADS, SEISMIC):
            assert spread(along(scheme, load, footing, combination, force) for footing in FOOTINGS) < 1e-9
        for combination in WIND:
            assert spread(along(scheme, *at, combination, force) for at in product(LOADS, FOOTINGS)) < 1e-9


@pytest.mark.parametrize("scheme", SCHEMES)
def test_additional_wind_is_nine_tenths_of_basic(scheme):
    for force in ("My", "Qy"):
        basic, additional = (along(scheme, 1000, "edge", combination, force) for combination in WIND)
        assert additional is None or additional == pytest.approx(0.9 * basic, abs=DIGIT)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_gravity_moment_and_shear_do_not_depend_on_intensity(scheme):
    for load, footing, force in product(LOADS, FOOTINGS, ("Mx", "Qx")):
        assert spread(along(scheme, load, footing, c, force) for c in SEISMIC) < 1e-9, (load, footing, force)


# In frame 2-6-3(36) the bottom columns deepen at these steps, which stiffens it transversely.
DEEPER_COLUMNS = {(1500, "seismic_9"), (2000, "seismic_9"), (2500, "seismic_8")}


@pytest.mark.parametrize("scheme", SCHEMES)
def test_seismic_part_doubles_with_each_intensity(scheme):
    for load, footing, (low, high) in product(LOADS, FOOTINGS, (SEISMIC[:2], SEISMIC[1:])):
        at = (scheme, load, footing)
        triples = [(0, along(*at, low, force), along(*at, high, force)) for force in ("My", "Qy")]
        if not (scheme == "2-6-3(36)" and (load, high) in DEEPER_COLUMNS):
            triples += [(along(*at, low, f), across(*at, low, f), across(*at, high, f)) for f in ("Mx", "Qx")]
        for gravity, weaker, stronger in triples:
            if None not in (gravity, weaker, stronger):
                assert 2 * weaker - gravity == pytest.approx(stronger, rel=0.05), (at, high)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_axial_force_is_linear_in_the_floor_load(scheme):
    for table, footing, combination in product((across, along), FOOTINGS, WIND):
        points = [(load, n) for load in LOADS if (n := table(scheme, load, footing, combination, "N"))]
        for (p0, n0), (p1, n1), (p2, n2) in combinations(points, 3):
            assert n1 == pytest.approx(n0 + (n2 - n0) * (p1 - p0) / (p2 - p0), rel=0.025), (footing, p1)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_axial_force_does_not_fall_with_intensity(scheme):
    for table, load, footing in product((across, along), LOADS, FOOTINGS):
        forces = [n for c in SEISMIC if (n := table(scheme, load, footing, c, "N"))]
        assert forces == sorted(forces), (load, footing)


@pytest.mark.parametrize("storeys", [4, 5])
@pytest.mark.parametrize(("height", "storey_wall"), [(3.6, 4.48), (4.8, 4.88), (6, 5.28)])
def test_end_wall_weighs_what_table_3_says(storeys, height, storey_wall):
    normative = (2.8 + (storeys - 1) * storey_wall) / 1.2
    cell = KB["foundation_end_wall"].cell(storeys, height, height, "middle", field="N")
    assert tonnes(cell) == pytest.approx(normative, rel=0.05)


@pytest.mark.parametrize("load", LOADS)
def test_one_sided_load_is_twice_as_large_on_a_middle_footing(load):
    pairs = [[KB["foundation_one_sided_moment"].cell(load * KGF_M2, footing) for footing in FOOTINGS]]
    for height in (3.6, 4.8, 6, 7.2):
        pairs.append([KB["foundation_one_sided_shear"].cell(load * KGF_M2, f, height) for f in FOOTINGS])
    for edge, middle in pairs:
        assert tonnes(middle) == pytest.approx(2 * tonnes(edge), abs=DIGIT)


@pytest.mark.parametrize("frame", FRAMES)
def test_table_16_doubles_with_each_intensity(frame):
    # The frames with 3.6 m storeys are printed in whole tonnes.
    digit = 10 * DIGIT if frame[2] == 3.6 else DIGIT
    for load, seismicity in product(LOADS, (7, 8)):
        low, high = (
            tonnes(KB["foundation_seismic_axial"].cell(*frame, seismicity + up, load * KGF_M2))
            for up in (0, 1)
        )
        assert None in (low, high) or high == pytest.approx(2 * low, abs=digit), (load, seismicity)


def test_repaired_cell_keeps_what_was_printed():
    cell = KB["foundation_wind_axial"].cell("two", 3, 3.6, 3.6)
    assert (tonnes(cell), cell.printed, cell.reading) == (pytest.approx(2.9), "29", Reading.RECONSTRUCTED)


@pytest.mark.parametrize("table", [name for name in KB if name.startswith("foundation_")])
def test_every_doubt_has_evidence(table):
    assert all(cell.reading == Reading.CLEAR or cell.evidence for cell in KB[table].cells())
