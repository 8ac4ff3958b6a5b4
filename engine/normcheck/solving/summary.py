"""The answer of a bar model as tables for people."""

from collections.abc import Sequence
from typing import Any

from normcheck.quantities.numbers import write_number
from normcheck.text import Language, Text

_NODE, _BAR, _MODE = Text("node", "узел"), Text("bar", "стержень"), Text("mode", "форма")
_DISPLACEMENTS = Text("Displacements", "Перемещения")
_FORCES = Text("Axial forces, tension positive", "Продольные силы, растяжение со знаком плюс")
_END_MOMENTS = Text(
    "End moments, anticlockwise positive", "Моменты по концам, против часовой стрелки со знаком плюс"
)
_REACTIONS = Text("Reactions", "Реакции")
_PERIODS = Text("Periods", "Периоды")
_WARNINGS = Text("Warnings", "Предупреждения")
_NOISE = 1e-11
_WIDTH = 14


def summary(answer: dict[str, Any], language: Language) -> str:
    def table(title: Text, item: Text, columns: Sequence[str], rows: dict[int, list[float]]) -> str:
        floor = _NOISE * max((abs(value) for row in rows.values() for value in row), default=0)
        lines = [[item[language], *columns]]
        lines += [
            [str(i), *(write_number(v if abs(v) > floor else 0, language, 6) for v in row)]
            for i, row in rows.items()
        ]
        return "\n".join([title[language], *("".join(cell.rjust(_WIDTH) for cell in line) for line in lines)])

    axes = answer["axes"]
    tables = [
        table(_DISPLACEMENTS, _NODE, axes, dict(enumerate(answer["displacements"]))),
        table(_FORCES, _BAR, "N", {i: [force] for i, force in enumerate(answer["forces"])}),
    ]
    if "end_forces" in answer:
        moments = {i: [first[2], second[2]] for i, (first, second) in enumerate(answer["end_forces"])}
        tables.append(table(_END_MOMENTS, _BAR, ("M1", "M2"), moments))
    tables.append(
        table(_REACTIONS, _NODE, axes, {i: row for i, row in enumerate(answer["reactions"]) if any(row)})
    )
    if "periods" in answer:
        tables.append(
            table(_PERIODS, _MODE, "T", {i: [period] for i, period in enumerate(answer["periods"], 1)})
        )
    if warnings := answer.get("warnings"):
        tables.insert(0, "\n".join([_WARNINGS[language], *(f"  {each['message']}" for each in warnings)]))
    return "\n\n".join(tables) + "\n"
