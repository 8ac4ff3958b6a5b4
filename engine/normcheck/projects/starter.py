"""Writes a project to fill in, as YAML or as one workbook."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from normcheck.facts.sections import DESIGN_FORMAT
from normcheck.files.reader import read_file
from normcheck.folders import data_folder
from normcheck.loading.starter import commented_keys, example_of
from normcheck.projects.workbook import form_model
from normcheck.rulebase.catalogue import find_series
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Language, Text

_LONGEST_SHEET_NAME = 31
_HEADER = Text(
    "# A building of several parts. Fill in what you know and run `normcheck check` on this file.\n"
    "# The site is given once, for all the parts. A blank value is absent, never zero.\n"
    "# Lines that begin with # are optional: remove the # to use them.",
    "# Здание из нескольких частей. Заполните известные данные и выполните `normcheck check` для этого файла.\n"
    "# Площадка задаётся один раз для всех частей. Пустое значение означает «не задано», а не ноль.\n"
    "# Строки, начинающиеся с #, необязательны: чтобы использовать их, уберите #.",
)
_BUILDING = Text("Building", "Здание")
_TITLE = Text("A building of several parts", "Здание из нескольких частей")
_GUIDE = Text(
    "The site is given here, once for all the parts. Each part has its own sheets, which begin with its number. "
    "Below, name a part by that number. Each support or joint takes a column. A blank cell is absent, never zero.",
    "Площадка задаётся здесь, один раз для всех частей. У каждой части свои листы, их названия начинаются с её "
    "номера. Ниже указывайте часть этим номером. На каждое опирание и каждый шов отводится столбец. Пустая "
    "ячейка означает «не задано», а не ноль.",
)
_LINKS = {
    "supports": [{"roof": "2", "columns": "1"}],
    "joints": [{"between": ["1", "2"], "width": "100 mm", "faces": ["end", "side"]}],
}


@dataclass(frozen=True)
class Sample:
    """What a form takes its hints from, or is filled with."""

    building: dict[str, Any]
    parts: list[tuple[RuleBase, dict[str, Any]]]


def sample_of(bases: Sequence[RuleBase]) -> Sample:
    parts = [(base, example_of(base)) for base in bases]
    site = {
        key: value for _, example in reversed(parts) for key, value in (example.get("site") or {}).items()
    }
    return Sample({"site": site}, parts)


def example_project() -> Sample:
    folder = data_folder("examples") / "projects"
    building: Any = read_file(folder / "works.yaml").data
    designs: list[Any] = [read_file(folder / name).data for name in building["parts"]]
    return Sample(
        building, [(find_series(each["series"]), {"stages": ["design"]} | each) for each in designs]
    )


def starting_project(sample: Sample, language: Language, filled: bool) -> str:
    model = form_model(base for base, _ in sample.parts)
    lines = [
        _HEADER[language],
        "",
        *commented_keys(model, sample.building, language, filled, ("format", "parts")),
    ]
    lines += ["", "parts:"]
    for base, design in sample.parts:
        keys = commented_keys(base.series.design, design, language, filled, ("format", "series", "site"))
        lines += [
            "",
            f"  # {base.document.designation}. {base.document.title[language]}",
            f"  - series: {base.id}",
        ]
        lines.append(textwrap.indent("\n".join(keys), "    "))
    return "\n".join(lines) + "\n"


def starting_project_workbook(sample: Sample, language: Language, filled: bool) -> bytes:
    from normcheck.loading.form_layout import rows_of
    from normcheck.loading.form_writer import FormWriter

    firsts = [f"{n} {base.id}"[:_LONGEST_SHEET_NAME] for n, (base, _) in enumerate(sample.parts, 1)]
    given = _LINKS | sample.building | {"format": DESIGN_FORMAT, "parts": firsts}
    rows = list(rows_of(form_model(base for base, _ in sample.parts), "", 0, 0, {(): given}))
    writer = FormWriter(language)
    keys = {row.key for row in rows} if filled else {"format", "parts"}
    writer.page(_BUILDING[language], rows, _TITLE[language], _GUIDE, keys)
    for number, (base, design) in enumerate(sample.parts):
        writer.design(base, design, filled, firsts[number], f"{number + 1} ", without="site")
    return writer.finished()
