"""Sets the passages out for a proofreader."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from xlsxwriter import Workbook

from tools.russian.gathering import Passage

_COLUMNS = {"Русский текст": 70, "English": 70, "Исправление": 40, "Файл": 50, "Строка": 9}


def translated_differently(passages: Sequence[Passage]) -> list[Passage]:
    """One passage for each Russian wording of an English text that has several."""
    wordings: defaultdict[str, dict[str, Passage]] = defaultdict(dict)
    for passage in passages:
        if passage.english:
            wordings[passage.english.lower()].setdefault(passage.russian.lower(), passage)
    return [each for _, found in sorted(wordings.items()) if len(found) > 1 for each in found.values()]


def write_workbook(passages: Sequence[Passage], path: Path) -> None:
    sheets = {
        "Тексты": [passage for passage in passages if passage.english],
        "Разные переводы": translated_differently(passages),
        "Без английской пары": [passage for passage in passages if not passage.english],
    }
    with path.open("wb") as stream, Workbook(stream) as book:
        wrapped, bold = book.add_format({"text_wrap": True, "valign": "top"}), book.add_format({"bold": True})
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for column, (heading, width) in enumerate(_COLUMNS.items()):
                sheet.set_column(column, column, width, wrapped)
                sheet.write_string(0, column, heading, bold)
            for row, passage in enumerate(rows, 1):
                for column, text in ((0, passage.russian), (1, passage.english), (3, passage.file)):
                    sheet.write_string(row, column, text, wrapped)
                sheet.write_number(row, 4, passage.line, wrapped)
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, len(rows), len(_COLUMNS) - 1)
