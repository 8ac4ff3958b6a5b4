"""Nodes and bars from CSV, XLSX and DXF. The drawings are written by ezdxf's document model."""

import hashlib
import io
import json
import re

import ezdxf
import openpyxl
import pytest
from ezdxf.math import Matrix44
from ezdxf.xclip import XClip

from harness import example
from normcheck import InputError, check, render
from normcheck.loading.design import linked_files, load_bytes, load_file, load_mapping
from normcheck.loading.form_writer import starting_workbook
from normcheck.loading.slots import slots_of
from normcheck.rulebase.catalogue import rule_base

# A square pyramid, apex down, held at its four corners.
NODES = [(0, 0, 2.125), (3, 0, 2.125), (3, 3, 2.125), (0, 3, 2.125), (1.5, 1.5, 0)]
BARS = [(1, 2), (2, 3), (3, 4), (4, 1), (1, 5), (2, 5), (3, 5), (4, 5)]
LISTED = {
    "nodes": [{"x": x, "y": y, "z": z, "support": "xyz" if z else None} for x, y, z in NODES],
    "bars": [{"start": start, "end": end} for start, end in BARS],
}
NODES_CSV = "x,y,z,support\n" + "".join(f"{x},{y},{z},{'xyz' if z else ''}\n" for x, y, z in NODES)
BARS_CSV = "start,end\n" + "".join(f"{start},{end}\n" for start, end in BARS)
SUPPORTS = {"Опоры": {"support": "xyz"}}


def geometry(design):
    return [(n.x, n.y, n.z, n.support) for n in design.nodes], [(bar.start, bar.end) for bar in design.bars]


EXPECTED = [(*point, "xyz" if point[2] else None) for point in NODES], BARS


@pytest.fixture
def design(tmp_path):
    def saved(files=(), **keys):
        for name, content in ({"n.csv": NODES_CSV, "b.csv": BARS_CSV} | dict(files)).items():
            (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        data = {"series": "space-frames", "nodes": "n.csv", "bars": "b.csv"} | keys
        (tmp_path / "d.json").write_text(json.dumps(data))
        return tmp_path / "d.json"

    return saved


def refusal(path):
    with pytest.raises(InputError) as refused:
        load_file(path)
    return str(refused.value)


def drawing(scale=1000, unit=4, version="R2010", upright=lambda x, y, z: (x, y, z), layer="0"):
    document = ezdxf.new(version, units=unit or 6)
    document.header["$INSUNITS"] = unit
    points = [upright(*(scale * c for c in point)) for point in NODES]
    for start, end in BARS:
        document.modelspace().add_line(points[start - 1], points[end - 1], {"layer": layer})
    for point in points[:4]:
        document.modelspace().add_point(point, {"layer": "Опоры"})
    return document


def set_block(document):
    document.blocks.new("Б").add_line((0, 0, 0), (0, 0, 500), {"layer": "top"})
    return document.modelspace().add_blockref("Б", (0, 0), {"layer": "Блоки"})


@pytest.fixture
def drawn(design, tmp_path):
    def saved(document, form="asc", keys=(), **options):
        document.saveas(tmp_path / "roof.dxf", fmt=form)
        return design(
            **{"nodes": None, "bars": {"file": "roof.dxf", "layers": SUPPORTS} | options, **dict(keys)}
        )

    return saved


def test_lists_tables_and_a_drawing_give_the_same_findings(design, drawn):
    """A second pyramid, with a free corner, puts the bars to work."""
    more_nodes = [(6, 0, 2.125), (6, 3, 2.125), (4.5, 1.5, 0)]
    more_bars = [(2, 6), (6, 7), (7, 3), (2, 8), (6, 8), (7, 8), (3, 8), (5, 8), (2, 7)]
    listed = {
        "nodes": LISTED["nodes"] + [dict(zip("xyz", point, strict=True)) for point in more_nodes],
        "bars": LISTED["bars"] + [{"start": start, "end": end} for start, end in more_bars],
    }
    listed["nodes"][5]["support"] = "z"
    tables = {
        "n.csv": NODES_CSV + "6,0,2.125,z\n6,3,2.125\n4.5,1.5,0\n",
        "b.csv": BARS_CSV + "".join(f"{start},{end}\n" for start, end in more_bars),
    }
    document = drawing()
    for ends in more_bars:
        document.modelspace().add_line(*([1000 * c for c in (NODES + more_nodes)[n - 1]] for n in ends))
    rest = example("space-frames-sports-hall.yaml", {"slab.span": 3})
    expected = check(rest | listed).findings
    assert any(finding.status == "pass" and finding.utilisation for finding in expected)
    assert check(design(tables, **rest)).findings == expected
    report = check(drawn(document, keys=rest | {"nodes": listed["nodes"][5:6]}))
    assert report.findings == expected
    for form in ("text", "html", "json"):
        assert "coordinates in mm, as the drawing states; the vertical axis is z" in " ".join(
            render(report, form).split()
        )


@pytest.mark.parametrize(
    "table",
    [
        NODES_CSV.replace(",", ";").replace(".", ",").replace("\n", "\r\n").encode("utf-8-sig"),
        NODES_CSV.replace(",", "\t").replace(".", ",").encode("utf-16"),
        NODES_CSV.replace("\n", "\ncm,cm,cm,-\n", 1)
        .replace("2.125", "212.5")
        .replace("3", "300")
        .replace("1.5", "150")
        .encode(),
        ("sep=;\n" + NODES_CSV.replace(",", ";")).encode(),
        ("Узлы покрытия, лист 1\n\n" + NODES_CSV.replace("x,y,z,support", " Х , У ,Z,Опора\n,,,")).encode(
            "cp1251"
        ),
        "№;x, мм;Y (mm);z [мм];опора;Примечание\n5;1\xa0500;1500;0;;низ\n1;0;0;2125;XYZ\n2;3000;0;2125;xyz\n"
        "3;3000;3000;2125;xyz\n4;0;3000;2125;xyz\n".encode(),
    ],
    ids=range(6),
)
def test_a_table_as_people_save_it(design, table):
    assert geometry(load_file(design({"n.csv": table})).design) == EXPECTED


def test_nodes_may_have_numbers_of_their_own(design):
    rows = NODES_CSV.splitlines()
    nodes = "\n".join(f"{number},{row}" for number, row in zip(("node", 0, 1, 2, 3, 4), rows, strict=True))
    bars = "i,j\n" + "".join(f"{start - 1},{end - 1}\n" for start, end in BARS)
    submission = load_file(design({"n.csv": nodes, "b.csv": bars}))
    assert geometry(submission.design) == EXPECTED
    assert "numbers them from 1" in submission.sources[0].en
    assert "b.csv:6: bars.5.end: “nodes” has no number “5”" in refusal(design({"n.csv": nodes}))


def test_a_table_with_y_upward_is_turned_but_never_unasked(design):
    nodes = "x,z,y,support\n" + NODES_CSV.partition("\n")[2].replace("xyz", "xy")
    assert "state `vertical: y`" in refusal(design({"n.csv": nodes}))
    submission = load_file(design({"n.csv": nodes}, nodes={"File": "n.csv", "vertical": "y", "units": "м"}))
    assert geometry(submission.design)[0] == [(*point, "xz" if point[2] else None) for point in NODES]
    assert "coordinates in m; the vertical axis is y" in submission.sources[0].en


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        (
            "n.csv",
            NODES_CSV.replace("1.5,1.5,0,", "1,5,1,5,0,"),
            "n.csv:6: nodes: cell E6: its column has no heading",
        ),
        ("n.csv", NODES_CSV.replace("1.5,1.5", "1.5,abc"), "n.csv:6: nodes.5.y: “abc” is not"),
        ("n.csv", NODES_CSV.replace("support", "suport"), "unknown column “suport”"),
        ("n.csv", NODES_CSV.replace("support", "X"), "given twice"),
        ("n.csv", NODES_CSV.replace("x,y", "x (mm),y", 1), "not all in one unit"),
        ("n.csv", "Координаты в мм\n" + NODES_CSV, "the title speaks of “мм”"),
        (
            "n.csv",
            NODES_CSV.replace(",", ";").replace("1.5", "1,5").replace("3;", "3,0;"),
            "the point in “2.125” may mark thousands",
        ),
        ("n.csv", NODES_CSV.replace("2.125", '"2,125"'), "thousands or decimals"),
        ("n.csv", NODES_CSV.partition("\n")[2], "no row names the columns"),
        ("b.csv", BARS_CSV + "1,9\n", "b.csv:10: bars.9: there is no node 9"),
        ("n.csv", NODES_CSV.replace(",", ";").replace("1.5", "1,5"), "n.csv:6: nodes: cell A6: “1,5” has a"),
        ("n.csv", NODES_CSV.replace("3", "3000").replace("1.5", "1500"), "state `units: mm`"),
        ("b.csv", BARS_CSV.replace("2,3", "2,0"), "b.csv:3: bars.2.end: must be at least 1"),
        ("b.csv", "№,start,end\n1,1,2\n1,2,3\n", "b.csv:3: bars: every row needs a number of its own"),
        ("b.csv", "№,start,end\n1,1,2\nИтого\n", "“Итого” is not a row"),
        ("b.csv", "№,start,end\n1,1,2\nTotal,1,3\n", "b.csv:3: bars: “Total” is not a row"),
        ("n.csv", NODES_CSV.replace("xyz", "xyz\0", 1), "n.csv:2: nodes.1.support"),
        ("b.csv", 'start,end\n"1,2', "CSV syntax"),
    ],
    ids=range(18),
)
def test_a_table_that_is_refused(design, name, content, cause):
    assert cause in refusal(design({name: content}))


def test_too_many_bars_are_refused(design, drawn, monkeypatch):
    monkeypatch.setattr(slots_of(rule_base("space-frames").series.design)["bars"], "most_items", 7)
    assert "more than 7 rows" in refusal(design())
    assert "more than 7 lines" in refusal(drawn(drawing()))
    monkeypatch.setattr("normcheck.files.dxf_reader.MAX_RECORDS", 100)
    assert "objects and vertices" in refusal(drawn(drawing()))


def test_a_workbook_carries_its_own_nodes_and_bars(design, tmp_path):
    book = openpyxl.load_workbook(io.BytesIO(starting_workbook(rule_base("space-frames"), "ru")))
    for number, point in enumerate(EXPECTED[0], 1):
        book["nodes"].append([number, *point])
    for ends in BARS:
        book["bars"].append([None, *ends])
    book["bars"].title = "Стержни"
    book.save(tmp_path / "t.xlsx")
    assert geometry(load_bytes((tmp_path / "t.xlsx").read_bytes(), "t.xlsx").design) == EXPECTED
    assert geometry(load_file(design(nodes="t.xlsx", bars={"file": "t.xlsx"})).design) == EXPECTED
    assert "name one sheet" in refusal(design(nodes={"file": "t.xlsx", "sheet": "Лист9"}))
    book["Стержни"].row_dimensions[4].hidden = True
    book.save(tmp_path / "t.xlsx")
    assert "t.xlsx[Стержни]:4: bars: cell B4: it is hidden" in refusal(tmp_path / "t.xlsx")


def test_the_digest_covers_the_files_referred_to(design, tmp_path):
    first = load_file(path := design())
    assert first.attachments == (tmp_path / "n.csv", tmp_path / "b.csv") == tuple(linked_files(path))
    assert (
        load_file(design({"b.csv": BARS_CSV + "1,3\n"})).sha256 != first.sha256 == load_file(design()).sha256
    )
    assert load_file(design(**LISTED)).sha256 == hashlib.sha256(path.read_bytes()).hexdigest()
    assert linked_files(tmp_path / "n.csv") == []


def test_a_link_cannot_lead_out_of_the_folder(design, tmp_path, tmp_path_factory):
    outside = tmp_path_factory.mktemp("outside") / "n.csv"
    outside.write_text(NODES_CSV)
    try:
        (tmp_path / "link.csv").symlink_to(outside)
    except OSError:
        pytest.skip("Windows makes links only in Developer Mode")
    assert "outside the design's folder" in refusal(design(nodes="link.csv"))


def test_only_a_design_on_disk_follows_references_and_only_in_its_folder(
    design, tmp_path, tmp_path_factory, monkeypatch
):
    outside = tmp_path_factory.mktemp("outside") / "n.csv"
    outside.write_text(NODES_CSV)
    (tmp_path / "folder.csv").mkdir()
    for name in (str(outside), f"../{outside.parent.name}/n.csv", "C:\\n.csv"):
        assert "outside the design's folder" in refusal(design(nodes=name))
    for name in ("folder.csv", "lost.csv", "a\0.csv", "a" * 999 + ".csv"):
        assert "there is no file" in refusal(design(nodes=name))
    assert (
        geometry(load_file(design({"folder.csv/n.csv": NODES_CSV}, nodes="folder.csv\\n.csv")).design)
        == EXPECTED
    )
    monkeypatch.chdir(tmp_path)
    content = design().read_bytes()
    with pytest.raises(InputError, match="cannot refer to"):
        load_bytes(content, str(tmp_path / "d.json"))
    with pytest.raises(InputError, match="cannot refer to"):
        load_mapping(json.loads(content))


@pytest.mark.parametrize(
    ("made", "options", "said"),
    [
        ({"scale": 1, "unit": 6}, {}, "in m, as the drawing states"),
        ({"scale": 1 / 0.0254, "unit": 1}, {"form": "bin"}, "in inches"),
        ({"version": "R12"}, {"units": "mm"}, "in mm, as the design states"),
        ({"scale": 1}, {"units": "m"}, "though the drawing says mm"),
        ({"upright": lambda x, y, z: (x, z, y)}, {"vertical": "y"}, "the vertical axis is y"),
    ],
)
def test_a_drawing_in_any_units_and_form(drawn, made, options, said):
    submission = load_file(drawn(drawing(**made), **options))
    assert geometry(submission.design) == EXPECTED
    assert said in submission.sources[0].en


@pytest.mark.parametrize("made", [{"unit": 0}, {"version": "R12"}])
def test_the_unit_of_a_drawing_is_never_guessed(drawn, made):
    assert "states no usable unit" in refusal(drawn(drawing(**made)))


def test_a_layer_names_the_section_or_the_chord(drawn):
    sections = {"sections": [{"name": "Тр 76", "tube": "76x4 mm"}]}
    old = drawing(layer="Тр 76", version="R2000")
    old.encoding = "cp1251"
    assert load_file(drawn(old, keys=sections)).design.bars[0].section == "Тр 76"
    assert load_file(drawn(drawing(layer="РАСКОСЫ"))).design.bars[0].layer == "braces"
    layers = SUPPORTS | {"a": {"layer": "top", "section": "Тр 76"}}
    bar = load_file(drawn(drawing(layer="A"), keys=sections, layers=layers)).design.bars[0]
    assert (bar.layer, bar.section) == ("top", "Тр 76")
    assert re.search(
        r"roof.dxf:\d+: bars.1.section: no section is named “A”", refusal(drawn(drawing(layer="A")))
    )


def test_supports_may_be_listed_beside_the_drawing(drawn):
    held, layers = LISTED["nodes"][:4], {"Опоры": "ignore"}
    assert geometry(load_file(drawn(drawing(), keys={"nodes": held}, layers=layers)).design) == EXPECTED
    astray = {"nodes": [held[0] | {"x": 1}]}
    assert "nodes.1: no line ends at this point" in refusal(drawn(drawing(), keys=astray, layers=layers))


def test_a_messy_drawing_is_tidied_and_the_report_says_how(drawn):
    document = drawing()
    space = document.modelspace()
    space.add_line((3000.6, 0, 2125), (0, 0.6, 2125))
    space.add_line((7, 7, 7), (7, 7, 7))
    space.add_text("План")
    space.add_circle((0, 0), 400, {"layer": "Оси"})
    document.paperspace().add_line((0, 0), (420, 0))
    submission = load_file(drawn(document, layers=SUPPORTS | {"оси": "пропустить"}))
    assert geometry(submission.design) == EXPECTED
    assert submission.sources[0].en.endswith(
        "left out: TEXT on layer “0” (1), CIRCLE on layer “Оси” (1), objects in paper space (1), "
        "repeated lines (1), lines of no length (1)"
    )


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda d: d.modelspace().add_lwpolyline([(0, 0, 1), (1, 1, 0)], "xyb"), "LWPOLYLINE (1) other than"),
        (lambda d: d.modelspace().add_polymesh((2, 2)), "POLYLINE (1) other than"),
        (lambda d: d.modelspace().add_blockref("Ферма", (0, 0)), "lost or kept in another drawing"),
        (lambda d: XClip(set_block(d)).set_block_clipping_path([(0, 0), (1, 1)]), "that are clipped"),
        (lambda d: (set_block(d), d.layers.add("Блоки").freeze()), "that the drawing does not show"),
        (lambda d: set_block(d).block().add_blockref("Б", (0, 0)), "nest more than 20 deep"),
        (lambda d: set_block(d).grid((30_000, 30_000), (1, 1)), "unfold into more than"),
        (lambda d: d.modelspace().add_point((0, 0)), "holds POINT (1)"),
        (lambda d: d.modelspace().add_point((9, 9), {"layer": "Опоры"}), "no line ends at this point"),
        (lambda d: d.modelspace().add_line((0, 0, 2125), (3000, 3004, 2125)), "misses another by 4 mm"),
        (
            lambda d: d.modelspace().add_line((1500, 0, 2125), (1500, 1500, 0)),
            "through the node at (1.5; 0; 2.125) m",
        ),
        (lambda d: d.modelspace().add_line((0, 0, float("nan")), (1, 1, 1)), "is not a number"),
        (lambda d: d.layers.get("0").off(), "that the drawing does not show"),
        (
            lambda d: [point.destroy() for point in d.modelspace().query("POINT")],
            "nothing on a layer “Опоры”",
        ),
    ],
    ids=range(14),
)
def test_a_drawing_that_is_refused(drawn, spoil, cause):
    document = drawing()
    spoil(document)
    assert cause in refusal(drawn(document))


def test_a_flat_turned_or_cut_off_drawing_is_refused(drawn, tmp_path):
    assert "is flat" in refusal(drawn(drawing(upright=lambda x, y, z: (x, y, 0))))
    assert "state `vertical: y`" in refusal(drawn(drawing(upright=lambda x, y, z: (x, z, y))))
    path, whole = drawn(drawing()), (tmp_path / "roof.dxf").read_bytes()
    (tmp_path / "roof.dxf").write_bytes(whole[: whole.rindex(b"  0\nLINE")])
    assert "cut-off" in refusal(path)
    assert "not a whole design" in refusal(tmp_path / "roof.dxf")


def lines_of(design):
    points = [tuple(round(c, 6) for c in (node.x, node.y, node.z)) for node in design.nodes]
    return {frozenset((points[bar.start - 1], points[bar.end - 1])) for bar in design.bars}


LINES = {frozenset((NODES[start - 1], NODES[end - 1])) for start, end in BARS}


def without_lines(document):
    for line in document.modelspace().query("LINE"):
        line.destroy()
    return document


@pytest.mark.parametrize("kind", ["lwpolyline", "polyline2d", "mirrored"])
def test_polylines_are_bars(drawn, kind):
    document = without_lines(drawing(scale=1, unit=6))
    space, square = document.modelspace(), [point[:2] for point in NODES[:4]]
    if kind == "polyline2d":
        space.add_polyline2d(square, close=True, dxfattribs={"elevation": (0, 0, 2.125)})
    elif kind == "lwpolyline":
        space.add_lwpolyline(square, close=True, dxfattribs={"elevation": 2.125})
    else:
        seen_from_below = {"elevation": -2.125, "extrusion": (0, 0, -1)}
        space.add_lwpolyline([(-x, y) for x, y in square], close=True, dxfattribs=seen_from_below)
    space.add_polyline3d([NODES[0], NODES[4], NODES[2]])
    space.add_polyline3d([NODES[1], NODES[4], NODES[3]])
    assert lines_of(load_file(drawn(document)).design) == LINES


@pytest.mark.parametrize("form", ["asc", "bin"])
def test_nested_blocks_land_where_ezdxf_puts_them(drawn, form):
    document = without_lines(drawing(scale=1, unit=6))
    inner, outer = document.blocks.new("Ячейка", (5, 6, 7)), document.blocks.new("Плита", (1, 0, 0))
    turned = {"rotation": 30, "xscale": -2, "yscale": 2, "zscale": 2, "extrusion": (1, 2, 3)}
    references = (
        outer.add_blockref("Ячейка", (4, 4, 4), turned),
        document.modelspace().add_blockref("Плита", (9, 8, 7), {"rotation": 100, "layer": "web"}),
    )
    back = Matrix44.chain(*(reference.matrix44() for reference in references))
    back.inverse()
    for ends in BARS:
        inner.add_line(*(back.transform(NODES[end - 1]) for end in ends))
    design = load_file(drawn(document, form)).design
    assert (lines_of(design), {bar.layer for bar in design.bars}) == (LINES, {"braces"})


def test_an_array_of_blocks_and_blocks_as_supports(drawn):
    document = drawing(scale=1, unit=6)
    space = document.modelspace()
    for entity in [*space.query("POINT"), space[0], space[2]]:
        entity.destroy()
    document.blocks.new("Пояс").add_line((0, 0), (3, 0))
    space.add_blockref("Пояс", NODES[0]).grid((2, 1), (3, 0))
    document.blocks.new("Шарнир").add_lwpolyline([(0, 0), (-1, -1), (1, -1)], close=True)
    for point in NODES[:4]:
        space.add_blockref("Шарнир", point, {"layer": "Опоры"})
    design = load_file(drawn(document)).design
    assert (lines_of(design), set(geometry(design)[0])) == (LINES, set(EXPECTED[0]))


def test_a_star_ignores_the_layers_that_nothing_else_explains(drawn):
    document = drawing(layer="top")
    space = document.modelspace()
    space.move_to_layout(space[0], document.blocks.new("Пояс"))
    space.add_blockref("Пояс", (0, 0))
    space.add_circle((0, 0), 400, {"layer": "Оси"})
    space.add_line((0, 0), (9000, 0), {"layer": "Рамка"})
    submission = load_file(drawn(document, layers=SUPPORTS | {"*": "ignore"}))
    assert lines_of(submission.design) == LINES
    assert submission.sources[0].en.endswith("CIRCLE on layer “Оси” (1), LINE on layer “Рамка” (1)")
    assert len(load_file(drawn(document, layers=SUPPORTS | {"*": "ignore", "0": "ignore"})).design.bars) == 7


def test_a_section_outranks_a_loose_name_of_a_layer(drawn):
    sections = {"sections": [{"name": "ВП", "tube": "76x4 mm"}]}
    assert load_file(drawn(drawing(layer="ВП"))).design.bars[0].layer == "top"
    assert load_file(drawn(drawing(layer="ВП"), keys=sections)).design.bars[0].section == "ВП"


@pytest.mark.parametrize("declared", ["ANSI_1251", "ANSI_1252", "DOS866", "ANSI_936", "ANSI_9"])
@pytest.mark.parametrize("actual", ["cp1251", "cp866", "garbled"])
def test_the_names_of_layers_outrank_the_declared_code_page(drawn, tmp_path, declared, actual):
    path, text = drawn(document := drawing(layer="НП")), io.StringIO()
    document.write(text)
    text = text.getvalue().replace("ANSI_1252", declared)
    content = text.encode("cp1251").decode("cp1252").encode() if actual == "garbled" else text.encode(actual)
    (tmp_path / "roof.dxf").write_bytes(content)
    design = load_file(path).design
    assert (geometry(design), design.bars[0].layer) == (EXPECTED, "bottom")


def test_survey_coordinates_keep_their_millimetres(drawn):
    far = drawing(upright=lambda x, y, z: (x + 2_245_123_456, y + 6_512_345_678, z + 152_300))
    apex = load_file(drawn(far)).design.nodes[4]
    assert (apex.x, apex.y, apex.z) == (2_245_124.956, 6_512_347.178, 152.3)


def test_a_bad_coordinate_is_blamed_on_its_own_line(drawn, tmp_path):
    path, lines = drawn(drawing()), (tmp_path / "roof.dxf").read_text(encoding="utf-8").split("\n")
    lines[place := lines.index("1500.0")] = "1500,0"
    (tmp_path / "roof.dxf").write_text("\n".join(lines), encoding="utf-8")
    assert f"roof.dxf:{place + 1}: a coordinate" in refusal(path)


@pytest.mark.parametrize("numbers", [range(8), range(10, 90, 10)])
def test_bars_may_have_numbers_of_their_own(design, numbers):
    bars = "№,i,j\n" + "".join(f"{n},{start},{end}\n" for n, (start, end) in zip(numbers, BARS, strict=True))
    section = {"name": "Т", "tube": "76x4 mm", "bars": [numbers[0], numbers[5]]}
    read = load_file(design({"b.csv": bars}, sections=[section])).design
    assert (geometry(read), read.sections[0].bars) == (EXPECTED, [1, 6])
    assert "“bars” has no number “8”" in refusal(design({"b.csv": bars}, sections=[section | {"bars": [8]}]))


def test_unnumbered_nodes_count_from_zero_when_the_bars_say_so(design):
    bars = "i,j\n" + "".join(f"{start - 1},{end - 1}\n" for start, end in BARS)
    submission = load_file(design({"b.csv": bars}))
    assert geometry(submission.design) == EXPECTED
    assert "count the nodes from 0" in submission.sources[-1].en


@pytest.mark.parametrize("none", ["-", "—", "нет"])
def test_a_dash_in_a_table_is_an_empty_cell(design, none):
    bars = BARS_CSV.replace("\n", ",web,-\n").replace("end,web,-", "end,layer,section")
    read = load_file(design({"n.csv": NODES_CSV.replace("0,\n", f"0,{none}\n"), "b.csv": bars})).design
    assert (geometry(read), {(bar.layer, bar.section) for bar in read.bars}) == (EXPECTED, {("braces", None)})


def test_one_cause_is_told_once(design):
    bars = BARS_CSV.replace("\n", ",side\n").replace("end,side", "end,layer") + "1,x,top\n"
    first, second = refusal(design({"b.csv": bars})).split("\n")
    assert "b.csv:2: bars.1.layer" in first and "b.csv:10: bars.9.end" in second
    assert first.endswith("the same in 7 more places (lines 3, 4, 5, 6, 7, …)")


def test_the_one_sheet_that_holds_such_a_table_needs_no_name(design, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    for sheet, rows in (
        (book.create_sheet(), [("i", "j"), *BARS]),
        (book.create_sheet(), [(*"xyz", "опора"), *EXPECTED[0]]),
    ):
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "t.xlsx")
    assert geometry(load_file(design(nodes="t.xlsx", bars="t.xlsx")).design) == EXPECTED
