"""The rows of table 13 for one footing, and their adjustments. Forces are magnitudes; None is a lost one."""

from dataclasses import dataclass, replace
from typing import Annotated

from normcheck.expressions.calculations import OutOfScope, TableReader, Undecided
from normcheck.facts.fields import Force, Length, Moment, Pressure
from normcheck.facts.kinds import Choice
from normcheck.text import Text

Combination = Annotated[
    str,
    Choice(
        basic=("basic", "основное"),
        additional=("additional", "дополнительное"),
        seismic=("seismic", "особое"),
    ),
]
Group = Annotated[
    str,
    Choice(
        wind=("basic and additional combinations", "основное и дополнительное сочетания"),
        seismic=("seismic combination", "особое сочетание"),
    ),
]
Action = Annotated[str, Choice(across=("across", "поперёк"), along=("along", "вдоль"))]

_PRINTED_NAMES = {
    "axial": "N",
    "moment_across": "Mx",
    "moment_along": "My",
    "shear_across": "Qx",
    "shear_along": "Qy",
}
_ALONG = ("moment_along", "shear_along")
_NO_SHEET = Text("the album has no frame for this load", "рамы под такую нагрузку в альбоме нет")
_LOST = Text(
    "force {name} on this footing is lost from our copy of tables 13 and 14",
    "усилие {name} для этого фундамента утрачено в имеющейся копии табл. 13 и 14",
)


@dataclass(frozen=True)
class FootingRow:
    load_combination: Combination
    action: Action
    axial: Force | None
    moment_across: Moment | None
    moment_along: Moment | None
    shear_across: Force | None
    shear_along: Force | None

    def belongs_to(self, group: str) -> bool:
        return group in ("all", "seismic" if self.load_combination == "seismic" else "wind")


def combination_groups() -> list[Group]:
    return ["wind", "seismic"]


def _surviving(table: TableReader, key: tuple[object, ...], name: str) -> float | None:
    field = _PRINTED_NAMES[name]
    return abs(table.get(*key, field=field)) if table.has(*key, field=field) else None


def tabulated_forces(
    across: TableReader,
    along: TableReader,
    scheme: str,
    load: Pressure,
    footing: str,
    seismicity: int,
    has_sheet: bool,
) -> list[FootingRow]:
    """Where the frame has a sheet, a row that the table lacks is lost rather than out of scope."""
    if not has_sheet:
        raise OutOfScope(_NO_SHEET)
    columns = {"basic": "basic", "additional": "additional", "seismic": f"seismic_{seismicity}"}
    if not any(key[0] == scheme and key[3] == "additional" for key in across.listed_keys()):
        del columns["additional"]
    rows = []
    for combination, column in columns.items():
        for action, table in (("across", across), ("along", along)):
            forces = {
                name: 0.0
                if action == "across" and name in _ALONG
                else _surviving(table, (scheme, load, footing, column), name)
                for name in _PRINTED_NAMES
            }
            rows.append(FootingRow(combination, action, **forces))
    return rows


def scaled(rows: list[FootingRow], factor: float, forces: list[str], group: str) -> list[FootingRow]:
    """Multiplies the forces, named as table 13 names them, in a group of combinations or in "all"."""

    def changed(row: FootingRow) -> FootingRow:
        chosen = (name for name, printed in _PRINTED_NAMES.items() if printed in forces)
        return replace(row, **{name: getattr(row, name) and getattr(row, name) * factor for name in chosen})

    return [changed(row) if row.belongs_to(group) else row for row in rows]


def at_end_wall(
    rows: list[FootingRow],
    wall: TableReader,
    storeys: int,
    first: Length,
    upper: Length,
    footing: str,
    one_sided_moment: Moment,
    one_sided_shear: Force,
) -> list[FootingRow]:
    """Wind and earthquake act either way, so the magnitudes add."""
    one_sided = {"axial": 0.0, "moment_along": abs(one_sided_moment), "shear_along": abs(one_sided_shear)}

    def total(row: FootingRow, name: str) -> float | None:
        own, from_wall = getattr(row, name), _surviving(wall, (storeys, first, upper, footing), name)
        return None if own is None or from_wall is None else own + from_wall + one_sided[name]

    return [
        replace(
            row,
            axial=total(row, "axial"),
            moment_along=total(row, "moment_along"),
            shear_along=total(row, "shear_along"),
        )
        for row in rows
    ]


def survives(rows: list[FootingRow]) -> bool:
    return all(getattr(row, name) is not None for row in rows for name in _PRINTED_NAMES)


def _in_group(rows: list[FootingRow], force: str, group: str) -> list[float]:
    name = next(name for name, printed in _PRINTED_NAMES.items() if printed == force)
    values: list[float] = [getattr(row, name) for row in rows if row.belongs_to(group)]
    if None in values:
        raise Undecided(_LOST.format(name=force))
    return values


def largest_force(rows: list[FootingRow], force: str, group: str) -> Force:
    """One force at a time, so that a lost one leaves the others to be checked."""
    return max(_in_group(rows, force, group))


def least_axial_force(rows: list[FootingRow], action: str, group: str) -> Force:
    return min(_in_group([row for row in rows if row.action == action], "N", group))


def largest_moment(rows: list[FootingRow], moment: str, group: str) -> Moment:
    return largest_force(rows, moment, group)
