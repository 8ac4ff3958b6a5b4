"""The workbook that `new` writes, as people fill it in."""

import csv
import datetime
import io
import re
import subprocess
import sys
import zipfile
from functools import cache

import openpyxl
import pytest
from openpyxl.styles import Font
from typer.testing import CliRunner

from harness import example
from normcheck import InputError, check
from normcheck.cli.app import app
from normcheck.facts.types import inputs_of
from normcheck.files import packages
from normcheck.folders import example_file, example_files
from normcheck.loading import form_layout, form_writer
from normcheck.loading.design import load_bytes, load_file, load_mapping, read_design
from normcheck.loading.slots import slots_of
from normcheck.rulebase.catalogue import document, find_series, rule_base, series_ids

EXAMPLES = list(example_files())


def written(series, language="en", filled=True):
    return form_writer.starting_workbook(find_series(series), language, filled)


written_once = cache(written)


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def refusal(content, name="d.xlsx"):
    with pytest.raises(InputError) as refused:
        load_bytes(content, name)
    return str(refused.value)


def with_part(content, part, change):
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(content)) as old,
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == part else old.read(name))
    return stream.getvalue()


class Form:
    def __init__(self, series="ke-01-56"):
        self.book = openpyxl.load_workbook(io.BytesIO(written_once(series)))
        self.sheet = self.book.worksheets[0]
        self.rows = {cell.value: cell.row for cell in self.sheet["C"]}

    def cell(self, key, item=1):
        return self.sheet.cell(self.rows[key], 4 + item)

    def set(self, key, value, item=1, number_format="General"):
        self.cell(key, item).value, self.cell(key, item).number_format = value, number_format

    @property
    def design(self):
        return load_bytes(saved(self.book), "d.xlsx").design

    @property
    def refusal(self):
        return refusal(saved(self.book))


@pytest.fixture
def form():
    return Form()


@pytest.mark.parametrize("series", series_ids())
def test_the_command_writes_a_form_that_checks_like_the_example(tmp_path, series):
    path = tmp_path / "проект.xlsx"
    result = CliRunner().invoke(app, ["new", series, "--example", "--lang", "ru", "-o", str(path)])
    assert result.exit_code == 0
    assert check(path).findings == check(example(document(series).example)).findings
    assert CliRunner().invoke(app, ["new", series, "--format", "xlsx", "-o", str(path)]).exit_code == 2


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_survives_the_form(monkeypatch, name):
    design = example(name)
    monkeypatch.setattr(form_writer, "example_of", lambda _: design)
    read_back, expected = load_bytes(written(design["series"]), "d.xlsx"), load_mapping(design)
    assert read_back.design.model_copy(update={"series": design["series"]}) == expected.design


@pytest.mark.parametrize("series", series_ids())
def test_a_blank_form_has_every_key_and_says_nothing(series):
    content, model = written(series, filled=False), rule_base(series).series.design
    assert load_bytes(content, "d.xlsx").design == load_mapping({"series": series}).design
    keys = {cell.value for sheet in openpyxl.load_workbook(io.BytesIO(content)) for cell in sheet["C"]}
    on_sheets = tuple(f"{slot.name}." for slot in slots_of(model).values() if slot.tabular)
    assert {key for key in inputs_of(model) if not key.startswith(on_sheets)} <= keys
    assert max(row.lists for row in form_layout.rows_of(model, "", 0, 0, {})) <= form_layout.MOST_LISTS


def test_a_choice_has_a_drop_down_and_a_measure_its_unit(form):
    rules = form.sheet.data_validations.dataValidation
    (rule,) = (rule for rule in rules if form.cell("building.rafters").coordinate in rule.sqref)
    offered = [cell.value for (cell,) in form.book["_lists"][rule.formula1.split("!")[1]]]
    assert offered == ["reinforced concrete", "steel"]
    assert form.cell("loads.roof", 0).value == "kgf/m²"
    assert form.cell("building.height").number_format == "@"


def test_lists_grow_to_the_right_beyond_the_marked_cells(form):
    for item in range(3, 21):
        form.set("blocks.length", "66,0", item)
    form.set("blocks.braced_bays.edge", "2; 5", 20)
    form.set("rows.edge.embeds", "М31, С7,С152")
    form.set("rows.edge.embeds", None, 2)
    form.set("rows.edge.embeds", None, 3)
    design = form.design
    assert [block.length for block in design.blocks] == [72, 60, *[66] * 18]
    assert design.blocks[19].braced_bays.edge == [2, 5]
    assert design.rows.edge.embeds == ["М31", "С7", "С152"]


def test_a_key_may_number_its_item(form):
    form.sheet.append([None, None, " Blocks.3.Length ", "mm", 48000])
    assert form.design.blocks[2].length == 48


def test_a_value_takes_the_unit_of_its_row_unless_it_has_its_own(form):
    form.set("loads.roof", "kPa", item=0)
    form.set("loads.roof", 4)
    form.set("loads.snow", "0,7 кПа")
    form.set("building.height", 10800, number_format='0" mm"')
    assert (form.design.loads.roof, form.design.loads.snow, form.design.building.height) == (4, 0.7, 10.8)


@pytest.mark.parametrize(
    ("stored", "number_format"), [(0.25, "0%"), (0.25, "0.0 %"), (25, '0"%"'), (25, "0")]
)
def test_a_percentage_is_read_as_it_is_shown(form, stored, number_format):
    form.set("details.bars_spliced_in_one_section", stored, number_format=number_format)
    assert form.design.details.bars_spliced_in_one_section == 0.25


@pytest.mark.parametrize(
    ("key", "value", "item", "number_format", "cause"),
    [
        ("building.height", datetime.date(2026, 2, 7), 1, "dd.mmm", "holds a date"),
        ("details.force_share", 46056, 1, "d-mmm", "holds a date"),
        ("rows.edge.column", 0.5, 1, "[h]", "holds a date"),
        ("building.height", 0.108, 1, "0.0%", "wrong unit “%”"),
        ("building.height", 1080, 1, "0.0,", "in thousands"),
        ("building.height", "=5.4*2", 1, "General", "no calculated value"),
        ("rows.edge.column", "#N/A", 1, "General", "the error #N/A"),
        ("building.height", 12, 2, "General", "takes one value"),
        ("blocks.length", 48, 4, "General", "item 3 is empty"),
        ("blocks", "none", 1, "General", "contradicts another row"),
        ("loads.roof", None, 0, "General", "needs its unit"),
    ],
)
def test_a_cell_that_cannot_be_trusted(form, key, value, item, number_format, cause):
    form.set(key, value, item, number_format)
    assert re.search(rf"d\.xlsx:\d+: {key.split('.')[0]}.*{re.escape(cause)}", form.refusal)


def test_a_formula_counts_only_once_it_has_been_calculated(form):
    form.set("building.height", "=6*2")
    form.book.calculation.fullCalcOnLoad = False
    content = with_part(
        saved(form.book),
        "xl/worksheets/sheet1.xml",
        lambda xml: re.sub(rb"</f><v\b.*?</c>", b"</f><v>12</v></c>", xml),
    )
    assert load_bytes(content, "d.xlsx").design.building.height == 12
    stale = with_part(content, "xl/workbook.xml", lambda xml: xml.replace(b'OnLoad="0"', b'OnLoad="1"'))
    assert "no calculated value" in refusal(stale)


def test_what_is_hidden_is_neither_used_nor_dropped(form):
    form.sheet.column_dimensions["C"].hidden = True
    form.sheet.row_dimensions[form.rows["building"]].hidden = True
    assert form.design.building.height == 10.8
    form.sheet.row_dimensions[form.rows["loads.snow"]].hidden = True
    form.sheet.column_dimensions["F"].hidden = True
    assert re.search(r"blocks.length: cell F\d+: it is hidden(?s:.*)loads.snow: cell .* hidden", form.refusal)


def test_a_cell_merged_across_items_is_refused(form):
    form.sheet.merge_cells(f"E{form.rows['building.spans']}:G{form.rows['building.spans']}")
    assert "merged" in form.refusal


def test_rows_that_were_added_are_never_lost(form):
    form.sheet.append(["Snow again", None, None, None, 200])
    form.sheet.append([None, None, "loads.snow", "kPa", 2])
    form.sheet.append([None, None, "loads.sno", "kPa", 2])
    assert re.search(r"no key\n.*given twice\n.*did you mean “snow”", form.refusal)


def test_other_sheets_are_named_and_a_second_design_is_refused(form, tmp_path):
    form.book.create_sheet("Расчёт", 0).append(["scratch"])
    form.book.save(tmp_path / "d.xlsx")
    assert check(tmp_path / "d.xlsx").sources == ["sheets that were not read: Расчёт"]
    form.book.copy_worksheet(form.sheet)
    assert "keep one design" in form.refusal


def test_a_form_saved_as_russian_csv(tmp_path):
    rows = "Склад;;\r\n\r\nКлюч;Значение;Ед. изм.\r\nSeries;КЭ-01-56;\r\nbuilding.height;10,125;\r\nloads.roof;4;кПа"
    (tmp_path / "d.csv").write_bytes(rows.encode("cp1251"))
    design = load_file(tmp_path / "d.csv").design
    assert (design.building.height, design.loads.roof) == (10.125, 4)


def test_an_editor_gets_the_data_as_typed(form):
    form.set("building.height", "tall")
    assert read_design(saved(form.book), "d.xlsx").data["building"]["height"] == "tall"
    assert (
        read_design(b"Series: ke-01-56\nBuilding: {spans: [7,2]}", "d.yaml").problems[0].key
        == "building.spans"
    )


def test_text_is_never_written_as_a_formula(monkeypatch):
    monkeypatch.setattr(form_writer, "example_of", lambda _: {"name": "=1+1"})
    assert load_bytes(written("ke-01-56"), "d.xlsx").name == "=1+1"


def test_a_workbook_that_is_refused_whole(monkeypatch):
    content, part = written("ke-01-56"), "xl/worksheets/sheet1.xml"
    assert "damaged" in refusal(content[:-200])
    assert "damaged" in refusal(b"series: ke-01-56")
    assert "damaged" in refusal(with_part(content, part, lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml))
    assert "writes a form" in refusal(saved(openpyxl.Workbook()))
    assert "upgrade Normcheck" in refusal(b"key,value\nformat,2\nseries,ke-01-56", "d.csv")
    monkeypatch.setattr(packages, "MAX_CELLS", 100)
    assert "cells" in refusal(content)
    monkeypatch.setattr(packages, "MAX_UNPACKED_MEGABYTES", 1)
    assert "unpacks to more" in refusal(with_part(content, part, lambda xml: xml + b" " * 2**20))


def test_a_plain_design_imports_no_heavy_reader():
    script = (
        "import sys, normcheck, normcheck.cli.app; normcheck.check(sys.argv[1]);"
        "sys.exit(bool({'xlsxwriter', 'xlrd', 'ezdxf'} & sys.modules.keys()))"
    )
    design = example_file("ke-01-56-warehouse.yaml")
    assert subprocess.run([sys.executable, "-c", script, design]).returncode == 0


@pytest.mark.parametrize(
    ("key", "column"),
    [("loads.roof", column) for column in "ACDE"] + [("building.spans", "F"), ("loads", "A"), ("Key", "F")],
)
def test_nothing_is_read_from_under_a_strike(form, key, column):
    form.sheet[f"B{form.rows['loads.snow']}"].font = Font(strike=True)
    assert form.design.loads.snow
    form.sheet[f"{column}{form.rows[key]}"].font = Font(strike=True)
    assert f"cell {column}{form.rows[key]}: it is struck through" in form.refusal


def test_shorthand_in_a_form(form):
    for item, typed in enumerate(("2х24", "18", "-"), 1):
        form.set("building.spans", typed, item)
    form.set("blocks.braced_bays.edge", "—", 2)
    form.set("loads.snow", "-")
    form.set("building.height", "-", 2)
    design = form.design
    assert design.building.spans == [24, 24, 18]
    assert (design.blocks[1].braced_bays.edge, design.loads.snow) == ([], None)
    form.set("building.height", 9600)
    assert "write “9600 mm”" in form.refusal


@pytest.mark.parametrize("encoding", ["cp1251", "cp866"])
@pytest.mark.parametrize("series", series_ids())
def test_a_form_saved_by_excel_as_csv_loses_signs_but_no_value(series, encoding):
    content, text = written(series, "ru"), io.StringIO()
    csv.writer(text, delimiter=";").writerows(
        openpyxl.load_workbook(io.BytesIO(content)).worksheets[0].values
    )
    as_csv = load_bytes(text.getvalue().encode(encoding, "replace"), "d.csv")
    assert as_csv.design.model_dump(exclude={"name"}) == load_bytes(content, "d.xlsx").design.model_dump(
        exclude={"name"}
    )
    assert any("CSV keeps one sheet" in source.en for source in as_csv.sources) == (series == "space-frames")


def test_a_long_form_has_its_topics_on_sheets_that_print():
    form = Form("space-frames")
    assert form.sheet.max_row < 300
    for sheet in form.book.worksheets[:-1]:
        assert sheet.sheet_properties.pageSetUpPr.fitToPage and sheet.print_title_rows
    form.book["Fire resistance"].append([None, None, "site.seismicity", None, 7])
    form.book["Other topics"]["E5"] = "wide"
    assert re.fullmatch(
        r"d.xlsx\[Fire resistance\]:\d+: site.seismicity: .* twice\nd.xlsx\[Other topics\]:5: eccentricities.top: .*",
        form.refusal,
    )
