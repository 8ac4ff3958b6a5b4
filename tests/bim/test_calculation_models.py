import pytest

import normcheck
from calculation_models import BARS, NODES, SUPPORTS, analytical_ifc, saf_sheets, workbook
from example_structures import example
from ifc_writer import Style
from normcheck.queries.importing import import_model

NODE_LIST = [
    {"x": x, "y": y, "z": round(z - 7.2, 2)} | ({"support": SUPPORTS[n]} if n in SUPPORTS else {})
    for n, (x, y, z) in enumerate(NODES, 1)
]
BAR_LIST = [{"start": NODES.index(a) + 1, "end": NODES.index(b) + 1} for a, b, _ in BARS]
MEMBERS = {
    "top": {"section": "Тр. 114×5"},
    "bottom": {"section": "Тр. 89×4"},
    "braces": {"section": "Тр. 76×3.5"},
}
LOAD = {"at": [6, 3, 2.12], "force": ["0 kN", "0 kN", "-30 kN"], "duration": "long_term", "load_factor": 1.2}


def imported(sheets, **options):
    return import_model(workbook(sheets), "roof.xlsx", **options).data()


def assert_the_lattice(design):
    assert (design["nodes"], design["bars"], design["members"]) == (NODE_LIST, BAR_LIST, MEMBERS)


def test_saf_gives_nodes_bars_sections_supports_and_loads():
    data = imported(saf_sheets())
    assert_the_lattice(data["design"])
    assert data["design"]["loads"] == {"add_self_weight": True, "nodal": [LOAD]}
    assert data["found"]["load_cases"][1] == {"name": "LC2", "forces": 1, "total": [0, 0, -25]}
    assert [each.partition(":")[0] for each in data["not_carried"]] == [
        "load combinations (the check forms its own)"
    ]


def test_a_draft_is_checked_once_its_blanks_are_filled():
    hall, draft = example("space-frames-sports-hall"), imported(saf_sheets())["design"]
    assert "loads.snow.design" in [each.key for each in normcheck.check(draft).needed]
    draft["loads"] |= hall["loads"]
    report = normcheck.check(draft | {"steel": hall["steel"]})
    assert not [each.key for each in report.needed if each.key.startswith(("nodes", "bars", "loads."))]


def test_columns_go_by_heading_and_words_by_any_case():
    sheets = saf_sheets()
    for name, rows in sheets.items():
        if name != "Model":
            padded = ([*row, *[None] * (len(rows[0]) - len(row))] for row in rows)
            sheets[name] = [[c.upper() if isinstance(c, str) else c for c in row[::-1]] for row in padded]
    assert_the_lattice(imported({name.lower(): rows for name, rows in sheets.items()})["design"])


def test_units_are_those_of_the_headings():
    sheets = saf_sheets()
    _, *nodes = sheets["StructuralPointConnection"]
    headings = ["Name", "Coordinate X [ft]", "Coordinate Y [mm]", "Coordinate Z [m]"]
    rows = ([name, x / 0.3048, 1000 * y, str(z).replace(".", ",")] for name, x, y, z in nodes)
    sheets["StructuralPointConnection"] = [headings, *rows]
    assert_the_lattice(imported(sheets)["design"])


@pytest.mark.parametrize(
    ("vertical", "order", "signs"),
    [("Y vertical", (1, 2, 0), (1, 1, 1)), ("minus Z vertical", (0, 1, 2), (1, -1, -1))],
)
def test_another_vertical_axis_is_turned_up_with_supports_and_forces(vertical, order, signs):
    sheets = saf_sheets()
    sheets["Model"][1][1] = vertical
    for row in sheets["StructuralPointConnection"][1:]:
        row[1:] = [row[1 + axis] * sign for axis, sign in zip(order, signs, strict=True)]
    for row in sheets["StructuralPointSupport"][1:]:
        row[2:5] = [row[2 + axis] for axis in order]
    up = order.index(2)
    sheets["StructuralPointAction"][1][1], sheets["StructuralPointAction"][1][4] = "XYZ"[up], -25 * signs[up]
    design = imported(sheets)["design"]
    assert_the_lattice(design)
    assert design["loads"]["nodal"] == [LOAD]


def test_a_member_is_cut_at_its_internal_nodes():
    sheets = saf_sheets()
    members = [row for row in sheets["StructuralCurveMember"] if row[3] not in ("N1; N2", "N2; N3", "N3; N4")]
    sheets["StructuralCurveMember"] = [
        *members,
        ["ВП", "", "CS1", "N1; N4", "Line", "Axial force only", "N3; N2"],
    ]
    assert imported(sheets)["design"]["bars"][-3:] == [{"start": n, "end": n + 1} for n in (1, 2, 3)]


def test_columns_under_the_lattice_become_its_supports():
    sheets = saf_sheets()
    for number, support in zip(SUPPORTS, sheets["StructuralPointSupport"][1:], strict=True):
        sheets["StructuralPointConnection"].append([f"Ф{number}", *NODES[number - 1][:2], 0])
        sheets["StructuralCurveMember"].append(
            [f"К{number}", "Column", "CS1", f"Ф{number}; N{number}", "Line"]
        )
        support[1:] = [f"Ф{number}", *["Rigid"] * 6]
    data = imported(sheets)
    assert (data["found"]["columns"], data["found"]["bars"], data["design"]["bars"]) == (4, 100, BAR_LIST)
    assert data["design"]["nodes"] == [
        node | {"support": "z"} if "support" in node else node for node in NODE_LIST
    ]
    assert "vertical supports: 4 (К1, К4, К17, К20)" in data["not_carried"][-1]


@pytest.mark.parametrize(
    ("factor", "multiplier", "force", "is_reversible"),
    [(1.4, 0.9, "-35 kN", None), (0.9, 1, "-25 kN", None), (1.2, -1, "-30 kN", True)],
)
def test_a_combination_never_lightens_a_load(factor, multiplier, force, is_reversible):
    sheets = saf_sheets()
    sheets["StructuralLoadCombination"][1][2:4] = factor, multiplier
    (load,) = imported(sheets)["design"]["loads"]["nodal"]
    assert (load["force"][2], load.get("reversible")) == (force, is_reversible)


def test_sections_of_every_kind():
    sheets = saf_sheets()
    sheets["StructuralCrossSection"] += [
        ["A", "С245", "Manufactured", None, None, "L100x7"],
        ["B", "С245", "Parametric", "I rolled", "180; 90; 8,1; 5,1; 9"],
        ["C", "С245", "Manufactured", None, None, "HEB180", 0.00653],
        ["D", "С245", "Compound", "2LT", "10", "L100x7"],
    ]
    for row, name in zip(sheets["StructuralCurveMember"][1:], "ABCD", strict=False):
        row[2] = name
    data = imported(sheets)
    assert data["design"]["sections"] == [
        {"name": "∟100×7", "section": "∟100×7"},
        {"name": "B", "i_beam": "180x90x5.1x8.1 mm"},
        {"name": "HEB180", "area": "65.3 cm2"},
        {"name": "D (2LT)"},
    ]
    assert "D (2LT)" in data["not_carried"][-1]
    assert normcheck.check(data["design"]).verdict != "pass"


def test_what_is_not_carried_over_is_named():
    sheets = saf_sheets()
    members = sheets["StructuralCurveMember"]
    members[1][5] = members[2][5] = "Standard"
    members[3][5] = "Tension only"
    members.append(["Арка", "", "CS1", "N1; N6; N9", "Circular Arc", "Standard"])
    sheets["RelConnectsStructuralMember"] = [
        ["Name", "Member", "Position", "fiy", "fiz"],
        ["H", "B2", "Both", "Free", "Free"],
    ]
    sheets["StructuralPointSupport"][2][4] = "Flexible"
    sheets["StructuralPointSupport"][3][5] = "Rigid"
    sheets["StructuralSurfaceMember"] = [["Name"], ["S1"]]
    sheets["StructuralCurveAction"] = [["Name"], ["LF1"], ["LF2"]]
    sheets["Заметки"] = [["а"], ["б"]]
    data = imported(sheets)
    said = "\n".join(data["not_carried"])
    for words in ("pinned), at bars: 1 (B1)", "only, of bars: 1 (B3)", "bars: 1 (Арка)", "nodes: 1 (Sn4)"):
        assert words in said
    for words in ("supports: 1 (Sn17)", "shells: 1 (S1)", "surfaces: 2 (LF1, LF2)", "(Заметки)"):
        assert words in said
    assert data["design"]["nodes"][3]["support"] == "x"


def test_forces_without_a_factor_are_not_taken_for_design_values():
    sheets = saf_sheets()
    del sheets["StructuralLoadCombination"]
    sheets["StructuralPointAction"][1] = ["F1", "Vector", "In node", "N10", None, "LC2", "(2; 0; -25)"]
    assert "force" not in imported(sheets)["design"]["loads"]["nodal"][0]
    assert imported(sheets, load_factor=1)["design"]["loads"]["nodal"][0]["force"] == [
        "2 kN",
        "0 kN",
        "-25 kN",
    ]


@pytest.mark.parametrize(
    ("sheet", "row", "column", "typed", "said"),
    [
        ("StructuralPointConnection", 3, 1, "3 м", ":4: Coordinate X: expected a number"),
        ("StructuralPointConnection", 3, 1, None, ":4: Coordinate X: a value is needed"),
        ("StructuralPointConnection", 3, 0, "N1", ":4: Name: the name “N1” is used twice"),
        ("StructuralPointConnection", 0, 1, "Coordinate X [yd]", "unknown unit “yd”"),
        ("StructuralPointConnection", 0, 1, "X", "Coordinate X: there is no such column"),
        ("StructuralCurveMember", 5, 3, "N1; N99", ":6: Nodes: “N99” is not on the sheet"),
        ("StructuralCurveMember", 5, 2, "CS9", ":6: Cross section: “CS9” is not on the sheet"),
        ("StructuralPointSupport", 1, 2, "Fixed", ":2: ux: unknown value “Fixed”"),
        ("StructuralCrossSection", 1, 4, "114", ":2: Parameters: expected 2 numbers"),
        ("Model", 1, 1, "Up", "unknown value “Up”"),
    ],
)
def test_a_fault_is_told_with_its_sheet_row_and_column(sheet, row, column, typed, said):
    sheets = saf_sheets()
    sheets[sheet][row][column] = typed
    with pytest.raises(normcheck.InputError) as error:
        imported(sheets)
    assert str(error.value).startswith(f"roof.xlsx[{sheet}]")
    assert said in str(error.value)


@pytest.mark.parametrize("style", [Style(), Style("IFC2X3", "mm", origin=(140_000, 460_000, 0))])
def test_ifc_analytical_members(style):
    data = import_model(analytical_ifc(style), "roof.ifc", load_factor=1.2).data()
    assert_the_lattice(data["design"])
    assert data["design"]["loads"]["nodal"] == [LOAD | {"duration": "permanent"}]
    assert data["not_carried"] == []


def test_ifc_rigid_joints_are_named():
    data = import_model(analytical_ifc(Style(), "RIGID_JOINED_MEMBER"), "roof.ifc").data()
    assert data["not_carried"][0].startswith("rigid joints (every bar is taken as pinned), at bars: 96")
