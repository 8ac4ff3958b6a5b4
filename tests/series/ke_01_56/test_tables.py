"""The tables, held against their own redundancy."""

import pytest

from normcheck.rulebase.catalogue import rule_base

TF = 9.80665
TABLES = rule_base("ke-01-56").tables
# The lever arm of a panel's load over its 12 m base, by height; fitted to sheet 4.
LEVER_ARMS = {
    (6, "edge"): {10.8: 10.92, 12.6: 12.89, 14.4: 14.77, 16.2: 16.65, 18.0: 18.50},
    (6, "middle"): {10.8: 9.82, 12.6: 11.68, 14.4: 13.57, 16.2: 15.58, 18.0: 17.48},
    (12, "edge"): {10.8: 11.03, 12.6: 12.90, 14.4: 14.78, 16.2: 16.80, 18.0: 18.71},
    (12, "middle"): {10.8: 11.03, 12.6: 12.90, 14.4: 14.78, 16.2: 16.80, 18.0: 18.71},
}


def in_tf(cell, as_printed=False):
    return float(cell.printed) if as_printed else cell.value / TF


def test_the_sheets_are_whole():
    sizes = {
        "column_load": 582 * 2,
        "panel_seismic": 120,
        "panel_wind": 30,
        "foundation_seismic": 360,
        "foundation_wind": 180,
    }
    sizes |= {"brace_key": 80, "strut_key": 90, "strut_capacity": 14, "embed_key": 80}
    assert {name: len(list(TABLES[name].cells())) for name in sizes} == sizes
    assert len({mark for mark, _ in TABLES["brace_capacity"].rows}) == 45


def test_every_keyed_mark_has_a_capacity_and_belongs_to_its_seismicity():
    for table, capacity in (("brace_key", "brace_capacity"), ("strut_key", "strut_capacity")):
        for cell in TABLES[table].cells():
            assert TABLES[capacity].cell(cell.value, *cell.key[3:4] * (table == "brace_key"))
            assert cell.value in TABLES["seismic_range"].cell(cell.key[0]).value


def test_the_tabulated_range_is_that_of_the_column_loads():
    tabulated = {key[:3] for key in TABLES["column_load"].rows}
    assert tabulated == {(*c.key, n) for c in TABLES["most_spans"].cells() for n in range(1, c.value + 1)}


@pytest.mark.parametrize(
    ("height", "span", "spans"),
    [
        (14.4, 30, 2),
        (14.4, 36, 2),
        (16.2, 30, 2),
        (16.2, 36, 2),
        (16.2, 30, 1),
        (16.2, 36, 1),
        (18, 24, 1),
        (18, 30, 1),
        (18, 36, 1),
    ],
)
def test_the_snow_share_gives_a_72_m_block_at_seismicity_8(height, span, spans):
    """Where β sits at its floor, combinations I and II differ by 0.8 of the snow alone."""

    def snow_share(length, coefficient):
        return coefficient * 0.6 * 0.8 * 0.150 * span * spans * length / ((spans + 1) * (length / 12 + 1))

    first, second = (
        TABLES["column_load"].cell(height, span, spans, 12, "edge", c, field="top") for c in ("I", "II")
    )
    printed = in_tf(first) - in_tf(second)
    length, coefficient = TABLES["longest_block"].cell().value, TABLES["seismic_coefficient"].cell(8).value
    assert printed == pytest.approx(snow_share(length, coefficient), abs=0.01)
    assert printed != pytest.approx(snow_share(12, coefficient), abs=0.1)
    assert printed != pytest.approx(snow_share(length, 0.025), abs=0.1)


def foundation_misses(as_printed):
    """How many of the 180 horizontal and 180 vertical loads of sheet 4 do not follow from sheet 3."""
    horizontal = vertical = 0
    for height, span, row, step in TABLES["foundation_wind"].rows:
        for action in (7, 8, "wind"):
            place = height, span, row
            if action == "wind":
                panel, loads = (
                    TABLES["panel_wind"].cell(*place),
                    TABLES["foundation_wind"].row((*place, step)),
                )
            else:
                panel = TABLES["panel_seismic"].cell(*place, action, step)
                loads = TABLES["foundation_seismic"].row((*place, step, action))
            force = in_tf(panel, as_printed)
            supports = 4 if (step, row) == (6, "edge") and action != 8 else 2
            lifting = force * LEVER_ARMS[step, row][height] / 12
            horizontal += abs(in_tf(loads["horizontal"], as_printed) - force / supports) > 0.1 + 1e-9
            vertical += abs(in_tf(loads["vertical"], as_printed) - lifting) > max(0.01 * lifting, 0.2)
    return horizontal, vertical


def test_sheet_4_follows_from_sheet_3_once_the_errata_are_applied():
    assert foundation_misses(as_printed=True) == (10, 8)
    assert foundation_misses(as_printed=False) == (0, 0)


def test_a_middle_row_takes_twice_the_wind():
    wind = TABLES["panel_wind"]
    for height, span, _ in wind.rows:
        assert in_tf(wind.cell(height, span, "middle")) == pytest.approx(
            2 * in_tf(wind.cell(height, span, "edge")), abs=0.11
        )


@pytest.mark.parametrize(
    ("mark", "parts"),
    [
        ("С51", [866, 438, 438]),
        ("С52", [280, 125, 20, 310, 59, 30, 6, 472, 472]),
        ("С53", [280, 244, 49, 34, 5, 533, 533, 212, 212]),
        ("С54", [278, 24, 195, 60, 30.4, 5, 616, 616, 240, 240]),
        ("С56", [187, 110, 12, 11, 10.5, 8, 2.5]),
        ("С57", [11, 10.5, 228, 97, 11, 7, 2]),
        ("С58", [308, 110, 16, 16, 13, 11, 2.5]),
        ("С59", [199, 73, 464, 13, 10, 10, 6, 4.5]),
        ("С61", [261, 82, 600, 24, 17, 18, 7, 5]),
        ("С63", [230, 63, 560, 16, 15, 11, 8, 5]),
        ("С64", [260, 82, 716, 20, 17, 17, 7, 6]),
        ("С65", [232, 74, 25, 464, 20, 15, 10, 5, 6]),
        ("С66", [232, 74, 25, 490, 20, 15, 12, 5, 6]),
        ("С69", [93, 230, 78, 242, 45, 13, 27, 27, 6, 1, 5]),
        ("С71", [113, 392, 121, 426, 72, 21, 45, 45, 11, 2, 6]),
        ("С73", [9, 10, 3, 101, 1]),
        ("С73к", [22, 91, 1]),
        ("С74", [13, 99, 1]),
        ("С74к", [13, 89, 1]),
        ("С75", [13, 111, 1]),
        ("С75к", [13, 100, 1]),
        ("М30", [15.7, 14.1]),
        ("М31", [15.7, 18.1]),
        ("М32", [15.7, 22.0]),
    ],
)
def test_parts_add_up_to_the_mass(mark, parts):
    tolerance = {"abs": 1} if mark[:3] in ("С73", "С74", "С75") else {"rel": 0.005}
    assert TABLES["steel_mass"].cell(mark).value == pytest.approx(sum(parts), **tolerance)


@pytest.mark.parametrize(
    ("mark", "width", "length"), [("МС1", 0.27, 0.9), ("МС2", 0.37, 1.0), ("МС3", 0.57, 1.1)]
)
def test_a_connecting_element_weighs_what_its_plate_does(mark, width, length):
    assert TABLES["steel_mass"].cell(mark).candidates[-1] == pytest.approx(
        7850 * 0.01 * width * length, abs=0.1
    )


@pytest.mark.parametrize(
    ("mark", "wire"), [("С5", 3.30), ("С6", 4.14), ("С7", 4.64), ("С8", 5.52), ("С9", 6.64)]
)
def test_a_mesh_weighs_its_wire_rounded_up(mark, wire):
    assert 0 <= TABLES["steel_mass"].cell(mark).value - 0.222 * wire < 0.1
