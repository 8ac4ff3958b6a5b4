"""Writes the sample workbooks again: `python make.py`. LibreOffice saves the XLS and ODS from the XLSX."""

import datetime
import subprocess
from pathlib import Path

from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Border, Font, NamedStyle, Side

book = Workbook()
sheet = book.active
sheet.title = "Ячейки"
CELLS = {
    "text": "Тр  76",
    "number": 2.125,
    "percent": 0.25,
    "unit": 10800,
    "formula": "=6*2",
    "yes": True,
    "comment": "xyz",
    "bold part": CellRichText("x", TextBlock(InlineFont(b=True), "yz")),
    "red on condition": "xyz",
    "struck": "xyz",
    "struck number": 7,
    "struck part": CellRichText(TextBlock(InlineFont(strike=True), "xy"), "z"),
    "struck end": CellRichText("1", TextBlock(InlineFont(strike=True), "2")),
    "struck by name": "xyz",
    "crossed": "xyz",
    "struck on condition": "xyz",
    "hidden": "xyz",
    "merged": "xyz",
    "date": datetime.date(2026, 2, 7),
    "thousands": 1080,
    "error": "=1/0",
}
at = {name: sheet.cell(row, 2, value) for row, (name, value) in enumerate(CELLS.items(), 1)}
for name, cell in at.items():
    sheet.cell(cell.row, 1, name)
for name, code in (("percent", "0%"), ("unit", '0" mm";-0" mm"'), ("thousands", "0.0,")):
    at[name].number_format = code
at["comment"].comment = Comment("not the value", "")
at["struck"].font = at["struck number"].font = Font(strike=True)
at["struck by name"].style = NamedStyle("Cancelled cell", font=Font(strike=True))
at["crossed"].border = Border(diagonal=Side("thin"), diagonalUp=True, diagonalDown=True)
for name, font in (("red on condition", Font(color="FF0000")), ("struck on condition", Font(strike=True))):
    sheet.conditional_formatting.add(at[name].coordinate, FormulaRule(["$A$1>0"], font=font))
sheet.row_dimensions[at["hidden"].row].hidden = True
sheet.merge_cells(f"B{at['merged'].row}:C{at['merged'].row}")
sheet["E1"], sheet.column_dimensions["E"].hidden = "in a hidden column", True
hidden = book.create_sheet("Скрытый")
hidden["A1"], hidden.sheet_state = "on a hidden sheet", "hidden"

nodes = book.create_sheet("Узлы")
nodes.append(["x", "y", "z", "опора"])
for row in [
    (0, 0, 2.125, "xyz"),
    (3, 0, 2.125, "xyz"),
    (3, 3, 2.125, "xyz"),
    (0, 3, 2.125, "xyz"),
    (1.5, 1.5, 0),
]:
    nodes.append(row)

here = Path(__file__).parent
book.save(here / "source.xlsx")
for ending in ("xls", "ods", "xlsx"):
    subprocess.run(
        ["soffice", "--headless", "--convert-to", ending, "--outdir", "saved", "source.xlsx"], cwd=here
    )
    (here / "saved" / f"source.{ending}").replace(here / f"cells.{ending}")
(here / "source.xlsx").unlink()
(here / "saved").rmdir()
