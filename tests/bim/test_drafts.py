"""Models of our examples give those examples' values back."""

from dataclasses import replace

import pytest
import yaml

import normcheck
from example_structures import (
    columns_hall,
    example,
    frame_on_piles,
    lattice,
    solid_lattice,
    steel_roof,
    storeyed_frame,
)
from ifc_writer import STYLES, Part, Structure, guid, ifc
from normcheck.queries.importing import import_model

WAREHOUSE = example("ke-01-56-warehouse")
each_style = pytest.mark.parametrize("style", STYLES)


def imported(structure, style="plain", **options):
    return import_model(ifc(structure, STYLES.get(style, style)), "model.ifc", **options)


def flat(value, key=""):
    if isinstance(value, list) and value and isinstance(value[0], dict):
        value = dict(enumerate(value, 1))
    if not isinstance(value, dict):
        return {key: value}
    return {k: v for name, item in value.items() for k, v in flat(item, f"{key}.{name}".lstrip(".")).items()}


def assert_part_of(result, design, *needed):
    found, typed = flat(result.design), flat(design | {"format": 1, "name": "Корпус"})
    assert found == {key: typed.get(key) for key in found}
    assert [key for key in typed if key.startswith(needed) and key not in found] == []
    assert flat(yaml.safe_load(result.draft)).items() >= found.items()
    assert normcheck.check(result.design).verdict != "pass"


@each_style
def test_hall_of_precast_columns(style):
    result = imported(columns_hall(WAREHOUSE), style)
    marks = ("column", "braced_column", "upper_brace", "lower_brace", "strut", "end_strut", "connector")
    rows = (f"rows.{row}.{mark}" for row in ("edge", "middle") for mark in marks)
    assert_part_of(result, WAREHOUSE, "blocks", "building.height", "building.spans", "building.rafter", *rows)
    assert result.found["columns"] == 39
    assert result.found["grids"][0]["angle"] == pytest.approx(STYLES[style].angle % 90)
    assert (result.found["frame"]["blocks"], result.found["frame"]["joints"]) == ([72, 60], 1)


@pytest.mark.parametrize("style", ["plain", "mapped"])
def test_a_column_drawn_as_two_legs_is_one_column(style):
    result = imported(columns_hall(WAREHOUSE, legs=True), style)
    assert_part_of(result, WAREHOUSE, "blocks", "building.spans", "rows.edge.braced_column")
    assert result.found["column_points"] == 39


@each_style
def test_steel_roof(style):
    design = example("1.460.3-15-shop")
    rows = (f"rows.{row}.{mark}" for row in ("edge", "middle") for mark in ("vertical_brace", "strut"))
    bays = (f"blocks.1.{key}" for key in ("length", "top_bracing_bays", "bottom_truss", "vertical_brace"))
    result = imported(steel_roof(design), style)
    assert_part_of(result, design, "building.height", "building.spans", "building.truss_step", *rows, *bays)
    assert result.design["rows"]["middle"]["post"] == "СК-7"
    assert list(result.suggested) == ["1.460.3-15"]


@each_style
def test_storeyed_frame(style):
    design = example("iis20-1-store-faulty")
    result = imported(storeyed_frame(design), style)
    assert_part_of(result, design, "marks", "blocks", "building.spans", "building.frame_step")
    # The fabricator's model has one level, and a floor's finish cannot be seen.
    assert result.design["building"].get("storeys") == (None if style == "fabricator" else [6] * 5)


@each_style
def test_frame_on_piles(style):
    design = example("1.220.1-4m-hostel")
    result = imported(frame_on_piles(design), style)
    walls = [{key: wall[key] for key in ("direction", "frame", "bay")} for wall in design["diaphragms"]]
    design["diaphragms"] = sorted(walls, key=lambda wall: tuple(wall.values()))
    assert_part_of(result, design, "building.s", "building.girder_spans", "piles.side", "diaphragms")


@pytest.mark.parametrize("style", ["plain", "mapped"])
def test_space_frame_of_solid_bars(style):
    nodes, bars = lattice((4, 3))
    design = imported(solid_lattice(bars), style).design
    found = [(node["x"], node["y"], node["z"]) for node in design["nodes"]]
    assert sorted(found) == sorted((x, y, round(z - 7.2, 3)) for x, y, z in nodes)
    assert len(design["bars"]) == len(bars) == 96
    assert {layer: member["section"] for layer, member in design["members"].items()} == {
        "top": "Тр. 114×5",
        "bottom": "Тр. 89×4",
        "braces": "Тр. 76×3.5",
    }


def test_a_chord_that_runs_through_nodes_is_cut_at_them():
    _, bars = lattice((4, 3))
    others = [bar for bar in bars if not (bar[0][1] == bar[1][1] == 3 and bar[0][2] > 9)]
    result = imported(solid_lattice([*others, ((0, 3, 9.32), (12, 3, 9.32), (0.114, 0.005))]))
    assert (len(others), result.found["nodes"], result.found["bars"]) == (92, 32, 96)


def test_bars_that_miss_their_nodes_give_no_nodes():
    structure = solid_lattice(lattice((4, 3))[1])
    last = structure.parts[-1]
    structure.parts[-1] = replace(last, end=(last.end[0] - 0.15, last.end[1] + 0.1, last.end[2]))
    data = imported(structure).data()
    assert "nodes" not in data["design"]
    assert guid(95) in data["blanks"]["nodes"]


def test_each_value_names_its_elements():
    structure = columns_hall(WAREHOUSE)
    braces = {guid(n) for n, part in enumerate(structure.parts) if part.mark == "С50" and part.start[1] == 24}
    result = imported(structure)
    assert set(result.data()["sources"]["rows.middle.lower_brace"]["elements"]) == braces
    line = [line for line in result.draft.splitlines() if "lower_brace" in line][1]
    assert all(brace in line for brace in braces)


def changed(structure, position, **changes):
    structure.parts[position] = replace(structure.parts[position], **changes)
    return structure


def test_elements_that_disagree_leave_a_blank_and_are_named():
    data = imported(changed(columns_hall(WAREHOUSE), 2, mark="КДБ7")).data()
    assert "column" not in data["design"]["rows"]["edge"]
    assert f"КДБ7 ({guid(2)})" in data["blanks"]["rows.edge.column"]


def test_braces_that_were_not_drawn_are_not_taken_for_none():
    structure = columns_hall(WAREHOUSE)
    structure.parts = [part for part in structure.parts if part.kind != "Member"]
    data = imported(structure).data()
    assert data["design"]["blocks"] == [{"length": 72}, {"length": 60}]
    assert "not drawn" in data["blanks"]["blocks.1.braced_bays.edge"]


def test_wall_posts_and_a_platform_make_no_spans():
    structure = columns_hall(WAREHOUSE)
    structure.grids = [(xs, [0, 12, 24, 36, 48]) for xs, _ in structure.grids]
    structure.parts += [
        Part("Column", (x, y, 0), (x, y, 10.8), (0.3, 0.3)) for x in (0, 132) for y in (12, 36)
    ]
    structure.parts += [Part("Column", (x, 12, 0), (x, 12, 4), (0.3, 0.3)) for x in (12, 24, 36)]
    data = imported(structure).data()
    assert data["design"]["building"]["spans"] == [24, 24]
    assert "were not described: 3" in data["not_carried"][0]


def test_a_lower_span_is_a_span_and_leaves_the_height_open():
    columns = [(x, y, 12 if y else 5) for x in (0, 6, 12, 18) for y in (0, 18, 42)]
    structure = Structure([Part("Column", (x, y, 0), (x, y, top), (0.4, 0.4)) for x, y, top in columns])
    building = imported(structure, series="ke-01-56").design["building"]
    assert building == {"spans": [18, 24], "rafter_step": 6}


def test_a_building_of_no_series_gets_an_account_and_no_draft():
    places = [(x, y) for x in (0, 5.4, 10.8, 15) for y in (0, 7.5, 12)]
    structure = Structure(
        [Part("Column", (x, y, 0), (x, y, 7), (0.4, 0.4)) for x, y in places], levels=[0, 3.5, 7]
    )
    data = imported(structure, "mapped").data()
    assert data["design"] is None
    assert data["found"]["grids"][0]["spacings"] == [[5.4, 5.4, 4.2], [7.5, 4.5]]
    assert data["found"]["levels"] == [-1.35, 0, 3.5, 7]
    assert (data["found"]["columns"], data["found"]["column_points"]) == (24, 12)


def test_a_square_grid_does_not_show_which_way_its_frames_run():
    places = [(x, y) for x in range(0, 31, 6) for y in (0, 6, 12)]
    parts = [Part("Column", (x, y, 0), (x, y, 14.3), (0.4, 0.4)) for x, y in places]
    result = imported(Structure(parts, levels=[0, 4.8, 9.6, 14.4]))
    assert result.design["series"] == "iis20-1"
    assert result.design["building"] == {"storeys": [4.8, 4.8, 4.8]}


def test_columns_filed_as_beams_count_but_piles_and_plates_do_not():
    structure = columns_hall(WAREHOUSE)
    structure.parts = [replace(part, kind="Beam") if "КДБ" in part.mark else part for part in structure.parts]
    structure.parts.append(Part("Beam", (5, 5, -9), (5, 5, -1), (0.4, 0.4)))
    structure.parts.append(Part("Column", (9, 5, 0), (9, 5, 3), (0.01, 0.4)))
    assert imported(structure).found["columns"] == 39
