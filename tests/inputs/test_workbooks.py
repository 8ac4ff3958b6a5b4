"""One workbook as LibreOffice saves it in each format (see samples/make.py), and what other writers do."""

import io
import struct
import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from normcheck import InputError
from normcheck.files.reader import read_sheets
from normcheck.loading.design import load_bytes

SAMPLES = Path(__file__).parent / "samples"
every_format = pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
READ = {
    "text": "Тр  76",
    "number": "2.125",
    "percent": "25 %",
    "unit": "10800 mm",
    "formula": "12",
    "comment": "xyz",
    "bold part": "xyz",
    "red on condition": "xyz",
}
REFUSED = {
    **dict.fromkeys(
        ("struck", "struck number", "struck part", "struck end", "struck by name", "crossed"),
        "is struck through",
    ),
    "struck on condition": "may strike it through",
    "hidden": "hidden",
    "merged": "merged",
    "date": "a date",
    "thousands": "in thousands",
    "error": "the error #DIV/0!",
}


def sample(ending):
    return (SAMPLES / f"cells.{ending}").read_bytes()


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def zipped(parts):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return stream.getvalue()


def ods(rows, styles=""):
    table = f"<table:table table:name='a'>{rows}</table:table>"
    return zipped(
        {"content.xml": f"<d><office:automatic-styles>{styles}</office:automatic-styles>{table}</d>"}
    )


def refusal(content, name="d.xlsx"):
    with pytest.raises(InputError) as refused:
        load_bytes(content, name)
    return str(refused.value)


@every_format
def test_cells_are_read_as_shown_or_doubted(ending):
    sheet, hidden, _ = read_sheets(sample(ending), "no ending")
    rows = {cells[1]: row for row, cells in sheet.rows.items()}
    assert {name: sheet.doubt(rows[name], 2) or sheet.rows[rows[name]][2] for name in READ} == READ
    assert sheet.rows[rows["yes"]][2] == "true"
    for name, cause in REFUSED.items():
        assert cause in sheet.doubt(rows[name], 2).en, name
    assert "hidden" in sheet.doubt(1, 5).en
    assert (hidden.name, "hidden" in hidden.doubt(1, 1).en) == ("Скрытый", True)


@every_format
def test_a_design_takes_its_nodes_from_a_workbook(ending):
    design = f"series: space-frames\nnodes: m.{ending}".encode()
    nodes = load_bytes(design, "d.yaml", beside={f"m.{ending}": sample(ending)}).design.nodes
    assert [(node.x, node.z, node.support) for node in nodes[3:]] == [(0, 2.125, "xyz"), (1.5, 0, None)]


def test_a_strike_by_row_column_or_run_in_xlsx():
    book = openpyxl.Workbook()
    for _ in range(3):
        book.active.append(["a", "b", "c"])
    book.active.row_dimensions[2].font = book.active.column_dimensions["C"].font = Font(strike=True)
    book.active["A1"] = CellRichText("1", TextBlock(InlineFont(strike=True), "2"))
    book.active["B1"].font = Font(strike=False)
    book.active["C3"].font = Font(bold=True)
    assert read_sheets(saved(book), "")[0].struck == {(1, 1), (1, 3), (2, 1), (2, 2), (2, 3)}


def test_a_strike_by_row_or_column_in_ods():
    struck = "<style:style style:name='s'><style:text-properties style:text-line-through-style='solid'/></style:style>"
    cells = "<table:table-cell table:number-columns-repeated='2'><text:p>a</text:p></table:table-cell>"
    content = ods(
        "<table:table-column/><table:table-column table:default-cell-style-name='s'/>"
        f"<table:table-row table:number-rows-repeated='2'>{cells}</table:table-row>"
        f"<table:table-row table:default-cell-style-name='s'>{cells}</table:table-row>",
        struck,
    )
    assert read_sheets(content, "")[0].struck == {(1, 2), (2, 2), (3, 1), (3, 2)}


@pytest.mark.parametrize("rename", [str.upper, str.title, lambda name: name.replace("/", "\\")], ids=range(3))
def test_parts_are_found_in_any_case(rename):
    with zipfile.ZipFile(io.BytesIO(sample("xlsx"))) as archive:
        renamed = zipped({rename(name): archive.read(name) for name in archive.namelist()})
    assert read_sheets(renamed, "") == read_sheets(sample("xlsx"), "")


def test_a_few_bytes_cannot_repeat_into_endless_cells():
    row = (
        "<table:table-row table:number-rows-repeated='1000000'>"
        "<table:table-cell table:number-columns-repeated='16000'>{}</table:table-cell></table:table-row>"
    )
    assert read_sheets(ods(row.format("")), "")[0].rows == {}
    assert "more than 3000000 cells" in refusal(ods(row.format("<text:p>a</text:p>")))


def test_a_loop_among_the_short_sectors_of_an_xls_ends():
    content = bytearray(sample("xls"))
    (links,) = struct.unpack_from("<i", content, 60)
    struct.pack_into("<i", content, 56, 2**30)
    struct.pack_into("<128i", content, 512 + 512 * links, *[0] * 128)
    assert "damaged" in refusal(bytes(content))


@pytest.mark.parametrize(
    ("content", "name", "cause"),
    [
        (b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n", "d.pdf", "a PDF document"),
        (b"%PDF-1.4\n", "d.xlsx", "a PDF document"),
        (b"\x89PNG\r\n\x1a\n", "d.png", "a picture"),
        (b"AC1032\0\0\0", "d.yaml", "save the drawing as DXF"),
        (b"  0\r\nSECTION\r\n", "roof", "says `bars: roof.dxf`"),
        (b"<html><table>", "d.xls", "a web page"),
        (zipped({"word/document.xml": ""}), "d.docx", "a text document"),
        (zipped({"d.yaml": ""}), "d.zip", "unpack it"),
        (zipped({"xl/workbook.bin": ""}), "d.xlsb", "this kind of workbook"),
        (zipped({"content.xml": "?", "META-INF/manifest.xml": "<encryption-data/>"}), "d.ods", "password"),
        (sample("xls").replace(b"\xe1\0\2\0\xb0\4", b"\x2f\0\2\0\xb0\4"), "d.xls", "password"),
        (sample("xls")[:3000], "d.xls", "damaged"),
        (bytes(range(256)) + b"\0\0\0\0\xd8\xd8\1", "d.spr", "not a text file"),
    ],
    ids=range(13),
)
def test_a_file_of_another_kind_is_named_for_what_it_is(content, name, cause):
    assert cause in refusal(content, name)
