"""Files that are not sound models end in a message; IFC's less usual ways of drawing are read."""

import io
import json
import subprocess
import sys
import zipfile

import pytest
from typer.testing import CliRunner

import normcheck
from calculation_models import saf_sheets, workbook
from ifc_writer import Part, Raw, Step, Structure, Style, ifc
from normcheck.bim import reading
from normcheck.bim.reading import is_model, read_model
from normcheck.cli.app import app
from normcheck.queries.importing import import_model

PLACES = [(x, y) for x in (0, 6, 12) for y in (0, 9)]
COLUMNS = [Part("Column", (x, y, 0), (x, y, 4), (0.4, 0.4), "К1") for x, y in PLACES]
MODEL = ifc(Structure(COLUMNS, [([0, 6, 12], [0, 9])]))


def zipped(**files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(f"{name}.IFC", text)
    return content.getvalue()


def test_the_command_reads_a_zipped_model_apart(tmp_path):
    (tmp_path / "model.ifczip").write_bytes(zipped(model=MODEL))
    result = CliRunner().invoke(app, ["import", str(tmp_path / "model.ifczip"), "--format", "json"])
    data = json.loads(result.stdout)
    assert (result.exit_code, data["design"]) == (0, None)
    assert data["found"]["grids"][0]["spacings"] == [[6, 6], [9]]
    assert [data["found"][key] for key in ("levels", "columns", "nodes", "bars")] == [[0], 6, 0, 0]


def test_a_crash_or_a_hang_apart_ends_in_a_message(monkeypatch):
    monkeypatch.setattr(
        subprocess, "run", lambda command, **_: subprocess.CompletedProcess(command, -11, b"", b"")
    )
    with pytest.raises(normcheck.InputError, match="is damaged"):
        read_model(MODEL, "model.ifc")
    monkeypatch.undo()
    monkeypatch.setattr(reading, "MOST_SECONDS", 0.01)
    with pytest.raises(normcheck.InputError, match="was not read in"):
        read_model(MODEL, "model.ifc")


def test_apart_from_ifc_nothing_needs_the_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "ifcopenshell", None)
    with pytest.raises(normcheck.InputError) as error:
        import_model(MODEL, "model.ifc")
    assert str(error.value) == 'model.ifc: IFC needs an extra: pip install "normcheck[ifc]"'
    assert import_model(workbook(saf_sheets()), "roof.xlsx").found["bars"] == 96


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"", "is empty"),
        (b"%PDF-1.7", "export it as IFC"),
        (b"<?xml version='1.0'?><ifcXML/>", "not ifcXML"),
        (MODEL[:3000], "breaks off"),
        (MODEL.replace(b"'IFC4'", b"'CONFIG_CONTROL_DESIGN'"), "schema “CONFIG_CONTROL_DESIGN”"),
        (MODEL.replace(b".LENGTHUNIT.", b".AREAUNIT."), "no unit of length"),
        (zipped(a=MODEL, b=MODEL), "several models"),
        (zipped(a=MODEL)[:200], "archive is damaged"),
        (workbook({"Лист1": [["а", "б"]]}), "not a SAF workbook"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_what_is_no_model_is_refused_by_cause(content, said):
    with pytest.raises(normcheck.InputError, match=f"^model: .*{said}"):
        read_model(content, "model")


def test_an_archive_is_not_unpacked_without_limit(monkeypatch):
    monkeypatch.setattr(reading, "MOST_UNPACKED_MEGABYTES", 1)
    with pytest.raises(normcheck.InputError, match="unpacked"):
        read_model(zipped(a=MODEL + b" " * 2**20), "model.ifczip")


def test_a_model_is_told_from_a_design():
    assert (
        is_model(MODEL, "a")
        and is_model(zipped(a=MODEL), "a.zip")
        and is_model(workbook(saf_sheets()), "a.xlsx")
    )
    assert not is_model(b"series: ke-01-56", "a.yaml") and not is_model(
        workbook({"Проект": [["series"]]}), "a.xlsx"
    )
    assert not is_model(b"series: ke-01-56\nname: ISO-10303-21", "a.yaml")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1251", "utf-16"])
def test_cyrillic_that_is_not_escaped_is_kept(encoding):
    found = import_model(ifc(Structure(COLUMNS), Style(encoding=encoding)), "model.ifc").found
    assert found["marks"] == {"К1": 6}


def column(step, place, item):
    drawn = step.add("ProductDefinitionShape", None, None, [step.shape("Body", "SweptSolid", [item])])
    step.rooted("Column", "К", None, None, place, drawn, None, None)


def prism(step):
    return step.add("ExtrudedAreaSolid", step.profile(COLUMNS[0]), None, step.direction((0, 0, 1)), 4.0)


def test_a_column_placed_on_a_grid_with_offsets():
    step = Step(Style(origin=(100, 200, 0)))
    lines = [(0, 9), (12, 9)], [(6, 0), (6, 9)]
    axes = [
        step.add("GridAxis", None, step.add("Polyline", [*map(step.point, line)]), Raw(".T."))
        for line in lines
    ]
    step.rooted("Grid", None, None, None, step.building, None, axes[:1], axes[1:], None, None)
    # An offset lies to the left of its axis.
    column(
        step,
        step.add("GridPlacement", step.add("VirtualGridIntersection", axes, [0.25, 0.5, 1.0]), None),
        prism(step),
    )
    (element,) = read_model(step.bytes(), "model.ifc").elements
    assert element.corners.mean(axis=0) == pytest.approx([105.5, 209.25, 3])


def test_a_column_cut_by_a_plane_ends_there():
    step = Step(Style())
    above = step.add("HalfSpaceSolid", step.add("Plane", step.axes((0, 0, 3))), Raw(".F."))
    column(step, step.building, step.add("BooleanClippingResult", Raw(".DIFFERENCE."), prism(step), above))
    (element,) = read_model(step.bytes(), "model.ifc").elements
    assert (element.bottom, element.top) == pytest.approx((0, 3))


def test_a_solid_of_another_kind_is_meshed():
    step = Step(Style(unit="mm"))
    column(
        step,
        step.building,
        step.add("CsgSolid", step.add("Block", step.axes((1, 2, 0)), 400.0, 400.0, 5000.0)),
    )
    (element,) = read_model(step.bytes(), "model.ifc").elements
    assert element.corners.mean(axis=0) == pytest.approx([1.2, 2.2, 2.5])


def test_an_element_that_cannot_be_read_is_named_and_the_rest_are_kept():
    step = Step(Style())
    column(step, step.building, prism(step))
    within_itself = step.placement(Raw(f"#{len(step.lines) + 5}"), step.axes((0, 0, 0)))
    column(step, within_itself, prism(step))
    column(step, step.building, step.add("ExtrudedAreaSolid", None, None, step.direction((0, 0, 0)), 4.0))
    data = import_model(step.bytes(), "model.ifc").data()
    assert data["found"]["columns"] == 1
    assert data["not_carried"][0].startswith("elements whose shape cannot be read: 2")
