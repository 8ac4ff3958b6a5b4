"""A calculation model in the Structural Analysis Format: a workbook with a sheet for each kind of object."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from normcheck.bim import omissions
from normcheck.bim.model import MOST_ELEMENTS, Floats, Level, LoadCase, Model, NodalForce, Profile, stick
from normcheck.bim.wireframes import Assembler
from normcheck.errors import InputError, Problem, Refusal
from normcheck.files.sheets import Sheet
from normcheck.text import Text

_NODES, _MEMBERS = "StructuralPointConnection", "StructuralCurveMember"
_FOOT, _INCH, _KIP = 0.3048, 0.0254, 4.4482216152605
_UNITS = {
    "length": {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": _FOOT, "in": _INCH},
    "area": {"m2": 1.0, "cm2": 1e-4, "mm2": 1e-6, "ft2": _FOOT**2, "in2": _INCH**2},
    "force": {"kn": 1.0, "n": 0.001, "mn": 1000.0, "kip": _KIP},
}
_IMPERIAL = {"m": "ft", "mm": "in", "m2": "ft2", "kn": "kip"}
_UPRIGHT = {"z": (0, 1, 2), "x": (1, 2, 0), "y": (2, 0, 1)}
_SHAPES: dict[str, tuple[Any, tuple[int, ...]]] = {
    "pipe": ("tube", (0, 1)),
    "tube": ("box", (0, 1, 2)),
    "angle": ("angle", (0, 1, 2)),
    "irolled": ("i_beam", (0, 1, 3, 2)),
}
_DURATIONS: dict[str, Any] = {
    "long": "long_term",
    "medium": None,
    "short": "short_term",
    "instantaneous": "short_term",
}
_RESTRAINTS = {"rigid": True, "free": False} | dict.fromkeys(
    (
        "flexible",
        "nonlinear",
        "compressiononly",
        "tensiononly",
        "flexiblecompressiononly",
        "flexibletensiononly",
    )
)
_LEFT_OUT = {
    "structuralsurfacemember": omissions.PLATES,
    "structuralcurvememberrib": Text("ribs of plates", "рёбра пластин"),
    "structuralcurvemembervarying": Text("sections that vary along a bar", "переменные сечения стержней"),
    "relconnectsrigid": Text("rigid links and bodies", "жёсткие вставки и тела"),
    "structuralcurveconnection": omissions.ODD_SUPPORTS,
    "structuraledgeconnection": omissions.ODD_SUPPORTS,
    "structuralsurfaceconnection": omissions.ODD_SUPPORTS,
    "structuralcurveactionthermal": omissions.OTHER_LOADS,
    "structuralsurfaceactionthermal": omissions.OTHER_LOADS,
    "structuralpointsupportdef": omissions.OTHER_LOADS,
    "structuralcurveaction": omissions.SPREAD_LOADS,
    "structuralcurvemoment": omissions.SPREAD_LOADS,
    "structuralsurfaceaction": omissions.SPREAD_LOADS,
    "structuralpointactionfree": omissions.SPREAD_LOADS,
    "structuralpointmoment": omissions.MOMENTS,
}
_UNREAD = Text("sheets that were not read", "листы, которые не читались")
_NOT_SAF = Text(
    f"not a SAF workbook: it has no sheets {_NODES} and {_MEMBERS} with rows in them",
    f"это не книга SAF: в ней нет заполненных листов {_NODES} и {_MEMBERS}",
)
_NO_HEADINGS = Text("no row of headings with “Name”", "нет строки заголовков со столбцом «Name»")
_NO_COLUMN = Text("there is no such column", "такого столбца нет")
_COLUMN_TWICE = Text("the column is there twice", "столбец указан дважды")
_BLANK = Text("a value is needed", "нужно значение")
_NOT_A_NUMBER = Text("expected a number, not “{typed}”", "нужно число, а задано «{typed}»")
_NEEDS_NUMBERS = Text(
    "expected {count} numbers between semicolons", "нужно чисел через точку с запятой: {count}"
)
_UNKNOWN_UNIT = Text("unknown unit “{unit}”", "неизвестная единица «{unit}»")
_UNKNOWN_WORD = Text("unknown value “{typed}”", "неизвестное значение «{typed}»")
_NAME_TWICE = Text("the name “{name}” is used twice", "имя «{name}» использовано дважды")
_NO_SUCH = Text("“{name}” is not on the sheet {sheet}", "«{name}» нет на листе {sheet}")
_TOO_MANY = Text(f"more than {MOST_ELEMENTS} rows", f"больше {MOST_ELEMENTS} строк")
_NO_VERTICAL = Text(
    "which axis is vertical (the sheet Model does not say, so z was taken)",
    "какая ось вертикальна (на листе Model не указано, принята ось z)",
)


def _plain(text: object) -> str:
    """Headings and enumerations match in any case and spacing; a heading's brackets hold its unit or a hint."""
    return re.sub(r"\[.*?\]|\(.*?\)|[\W_]", "", str(text)[:200]).lower()


@dataclass(frozen=True)
class _Table:
    sheet: Sheet
    place: str
    headings: dict[str, tuple[int, str]]
    """Each column's number and unit."""
    is_imperial: bool


@dataclass(frozen=True)
class _Row:
    table: _Table
    line: int

    def fault(self, heading: str, cause: Text) -> InputError:
        return InputError([Problem(self.table.place, self.line, heading, cause)])

    def text(self, heading: str, is_needed: bool = False) -> str:
        column = self.table.headings.get(_plain(heading), (0, ""))[0]
        if column not in (cells := self.table.sheet.rows[self.line]):
            if is_needed:
                raise self.fault(heading, _BLANK if column else _NO_COLUMN)
            return ""
        if doubt := self.table.sheet.doubt(self.line, column):
            raise self.fault(heading, doubt)
        return str(cells[column])

    def word(self, heading: str) -> str:
        return _plain(self.text(heading))

    def choice(self, heading: str, meanings: dict[str, Any]) -> Any:
        if (word := _plain(typed := self.text(heading, True))) not in meanings:
            raise self.fault(heading, _UNKNOWN_WORD.format(typed=typed[:60]))
        return meanings[word]

    def parts(self, heading: str, is_needed: bool = False) -> list[str]:
        return [part.strip() for part in self.text(heading, is_needed).split(";") if part.strip()]

    def numbers(self, heading: str, usual_unit: str = "", count: int = 1) -> list[float]:
        typed = self.text(heading, True).strip("()").split(";")
        if len(typed) < count or (count == 1 and len(typed) > 1):
            raise self.fault(heading, _NEEDS_NUMBERS.format(count=count))
        return [self._read(heading, each) * self._scale(heading, usual_unit) for each in typed[:count]]

    def number(self, heading: str, usual_unit: str = "") -> float | None:
        return self.numbers(heading, usual_unit)[0] if self.text(heading) else None

    def _read(self, heading: str, typed: str) -> float:
        plain = "".join(typed.split()).replace(",", ".").replace("−", "-")
        if not re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?", plain) or abs(float(plain)) > 1e9:
            raise self.fault(heading, _NOT_A_NUMBER.format(typed=typed[:60]))
        return float(plain)

    def _scale(self, heading: str, usual_unit: str) -> float:
        if not usual_unit:
            return 1.0
        units = next(units for units in _UNITS.values() if usual_unit in units)
        unit = self.table.headings[_plain(heading)][1]
        unit = unit or (_IMPERIAL[usual_unit] if self.table.is_imperial else usual_unit)
        if unit not in units:
            raise self.fault(heading, _UNKNOWN_UNIT.format(unit=unit[:20]))
        return units[unit]

    def found(self, heading: str, name: str, among: dict[str, Any], sheet: str) -> Any:
        if name not in among:
            raise self.fault(heading, _NO_SUCH.format(name=name[:60], sheet=sheet))
        return among[name]

    def named(self, heading: str, among: dict[str, Any], sheet: str) -> Any:
        return self.found(heading, self.text(heading, True), among, sheet)


def read_saf(sheets: list[Sheet], file: str) -> Model:
    return _Workbook(sheets, file).read()


class _Workbook:
    def __init__(self, sheets: list[Sheet], file: str) -> None:
        self.file, self.unread = file, {_plain(sheet.name): sheet for sheet in sheets if sheet.rows}
        self.left_out = omissions.Omissions()
        self.frame = Assembler(self.left_out)
        self.settings = self._settings("project") | self._settings("model")
        self.upright = self._upright()

    def _settings(self, name: str) -> dict[str, str]:
        rows = self.unread.pop(name).rows.values() if name in self.unread else ()
        pairs = ([cell for _, cell in sorted(row.items()) if isinstance(cell, str)] for row in rows)
        return {_plain(cells[0]): cells[1] for cells in pairs if len(cells) > 1}

    def _upright(self) -> Floats:
        """Turns the model's axes so that z is up, and keeps them right-handed."""
        typed = self.settings.get("globalcoordinatesystem", "")
        if not typed:
            self.left_out.add(_NO_VERTICAL, "Global coordinate system")
        if not (found := re.fullmatch(r"(minus)?([xyz])vertical", _plain(typed or "z vertical"))):
            cause = _UNKNOWN_WORD.format(typed=typed[:60])
            raise InputError([Problem(f"{self.file}[Model]", None, "Global coordinate system", cause)])
        return np.eye(3)[:, _UPRIGHT[found[2]]] * ((1, -1, -1) if found[1] else (1, 1, 1))

    def rows(self, name: str) -> Iterator[_Row]:
        if (sheet := self.unread.pop(_plain(name), None)) is None:
            return
        place, lines = f"{self.file}[{sheet.name}]", sorted(sheet.rows)
        first = next((line for line in lines[:20] if "name" in map(_plain, sheet.rows[line].values())), None)
        if first is None or len(lines) > MOST_ELEMENTS:
            raise InputError([Problem(place, None, "", _NO_HEADINGS if first is None else _TOO_MANY)])
        headings: dict[str, tuple[int, str]] = {}
        for column, cell in sheet.rows[first].items():
            if _plain(cell) and _plain(cell) in headings:
                raise InputError([Problem(place, first, str(cell)[:60], _COLUMN_TWICE)])
            unit = re.search(r"\[(.*?)\]", str(cell)[:200])
            headings[_plain(cell)] = column, _plain(unit[1].replace("²", "2")) if unit else ""
        table = _Table(sheet, place, headings, _plain(self.settings.get("systemofunits")) == "imperial")
        yield from (_Row(table, line) for line in lines if line > first)

    def by_name(self, sheet: str) -> dict[str, _Row]:
        rows: dict[str, _Row] = {}
        for row in self.rows(sheet):
            if rows.setdefault(name := row.text("Name", True), row) is not row:
                raise row.fault("Name", _NAME_TWICE.format(name=name[:60]))
        return rows

    def read(self) -> Model:
        if not {_plain(_NODES), _plain(_MEMBERS)} <= self.unread.keys():
            raise Refusal(_NOT_SAF)
        model, nodes = Model("SAF", self.settings.get("name", "")), {}
        for name, row in self.by_name(_NODES).items():
            at = np.array([row.numbers(f"Coordinate {axis}", "m")[0] for axis in "XYZ"])
            nodes[name] = self.frame.separate_node(at @ self.upright, name)
        self._members(model, nodes)
        if not model.elements:
            raise Refusal(_NOT_SAF)
        for row in self.rows("StructuralPointSupport"):
            self._support(row, nodes)
        model.wireframe = self.frame.finished(self._cases(nodes))
        levels = (
            Level(n, r.numbers("Height level", "m")[0], n)
            for n, r in self.by_name("StructuralStorey").items()
        )
        model.levels = sorted(levels, key=lambda level: level.elevation)
        self._name_the_rest()
        model.left_out = self.left_out.worded()
        return model

    def _members(self, model: Model, nodes: dict[str, int]) -> None:
        sections = {name: _profile(row) for name, row in self.by_name("StructuralCrossSection").items()}
        members = self.by_name(_MEMBERS)
        hinges = self._hinges(members)
        for name, row in members.items():
            chain = row.parts("Nodes") or [row.text("Begin node", True), row.text("End node", True)]
            joined = [row.found("Nodes", each, nodes, _NODES) for each in chain]
            inner = [row.found("Internal nodes", each, nodes, _NODES) for each in row.parts("Internal nodes")]
            ends = np.array([self.frame.at(joined[0]), self.frame.at(joined[-1])])
            along = ends[1] - ends[0]
            bulges = (np.cross(self.frame.at(node) - ends[0], along) for node in joined[1:-1] + inner)
            is_bent = any(np.linalg.norm(bulge) > 0.002 * np.linalg.norm(along) for bulge in bulges)
            if is_bent or any(_plain(segment) != "line" for segment in row.parts("Segments")):
                self.left_out.add(omissions.CURVED_BARS, name)
                continue
            profile = row.named("Cross section", sections, "StructuralCrossSection")
            self.frame.bar(name, joined + inner, along, profile)
            model.elements.append(stick(name, name, "member", ends, profile))
            self._behaviour(name, row, hinges.get(name, set()))

    def _hinges(self, members: dict[str, _Row]) -> dict[str, set[str]]:
        """The ends at which each member is free to turn."""
        hinges: dict[str, set[str]] = {}
        for row in self.rows("RelConnectsStructuralMember"):
            row.named("Member", members, _MEMBERS)
            ends = row.choice("Position", {"begin": {"begin"}, "end": {"end"}, "both": {"begin", "end"}})
            if row.word("fiy") == row.word("fiz") == "free":
                hinges.setdefault(row.text("Member"), set()).update(ends)
            if any(row.word(f"u{axis}") not in ("rigid", "") for axis in "xyz"):
                self.left_out.add(omissions.SLIDING_ENDS, row.text("Member"))
        return hinges

    def _behaviour(self, name: str, row: _Row, hinges: set[str]) -> None:
        behaviour = row.word("Behaviour in analysis")
        if behaviour in ("tensiononly", "compressiononly"):
            self.left_out.add(omissions.ONE_WAY_BARS, name)
        elif behaviour != "axialforceonly" and len(hinges) < 2:
            self.left_out.add(omissions.RIGID_JOINTS, name)
        offsets = [each for each in row.table.headings if "eccentricity" in each and "structural" not in each]
        if any(map(row.number, offsets)) or row.word("System line") not in ("", "centre", "center"):
            self.left_out.add(omissions.ECCENTRICITIES, name)

    def _support(self, row: _Row, nodes: dict[str, int]) -> None:
        if row.word("Boundary condition") == "onbeam":
            self.left_out.add(omissions.ODD_SUPPORTS, row.text("Name"))
            return
        moves = [row.choice(f"u{axis}", _RESTRAINTS) for axis in "xyz"]
        turns = [_RESTRAINTS.get(row.word(f"fi{axis}") or "free") for axis in "xyz"]
        holds = [moves[axis] for axis in np.abs(self.upright).argmax(axis=0)]
        self.frame.support(row.named("Node", nodes, _NODES), holds + turns, row.text("Name"))

    def _cases(self, nodes: dict[str, int]) -> list[LoadCase]:
        cases = {name: _case(name, row) for name, row in self.by_name("StructuralLoadCase").items()}
        for row in self.rows("StructuralLoadCombination"):
            self.left_out.add(omissions.COMBINATIONS, row.text("Name"))
            numbers = [
                each.removeprefix("loadcasename") for each in row.table.headings if "loadcasename" in each
            ]
            for number in numbers if row.word("Category") == "uls" else ():
                if row.text(f"Load case name {number}"):
                    case = row.named(f"Load case name {number}", cases, "StructuralLoadCase")
                    factor, multiplier = (
                        row.number(f"{each} {number}") for each in ("Load factor", "Multiplier")
                    )
                    if factor and multiplier != 0:
                        case.combine(factor * math.copysign(max(1, abs(multiplier or 1)), multiplier or 1))
        for row in self.rows("StructuralPointAction"):
            name, case = row.text("Name"), row.named("Load case", cases, "StructuralLoadCase")
            if row.word("Force action") == "onbeam":
                self.left_out.add(omissions.SPREAD_LOADS, name)
            elif row.word("Coordinate system") == "local":
                self.left_out.add(omissions.OTHER_LOADS, name)
            else:
                axis = row.choice("Direction", {"x": 0, "y": 1, "z": 2, "vector": None})
                force = (
                    row.numbers("Vector", "kn", 3)
                    if axis is None
                    else np.eye(3)[axis] * row.numbers("Value", "kn")
                )
                x, y, z = (np.array(force) @ self.upright).tolist()
                case.forces.append(NodalForce(name, row.named("Reference node", nodes, _NODES), (x, y, z)))
        return list(cases.values())

    def _name_the_rest(self) -> None:
        for key, sheet in list(self.unread.items()):
            what = next((what for start, what in _LEFT_OUT.items() if key.startswith(start)), None)
            for cells in list(sheet.rows.values())[1:] if what else ():
                self.left_out.add(what or _UNREAD, str(cells[min(cells)]))
            if what is None and len(sheet.rows) > 1:
                self.left_out.add(_UNREAD, sheet.name)


def _profile(row: _Row) -> Profile:
    kind, area = row.word("Cross-section type"), row.number("A", "m2")
    if kind == "parametric" and row.word("Shape") in _SHAPES:
        shape, order = _SHAPES[row.word("Shape")]
        sizes = row.numbers("Parameters", "mm", len(order))
        return Profile(row.text("Name"), shape, tuple(round(sizes[each], 6) for each in order), area)
    # A compound section's profile is only one of its parts.
    name = row.text("Profile") if kind == "manufactured" else ""
    return Profile(
        name or f"{row.text('Name')} ({row.text('Shape') or row.text('Cross-section type')})", area=area
    )


def _case(name: str, row: _Row) -> LoadCase:
    action = row.choice("Action type", {word: word for word in ("permanent", "variable", "accidental")})
    kind = row.word("Load type")
    return LoadCase(
        name,
        "permanent" if action == "permanent" else _DURATIONS.get(row.word("Duration")),
        is_self_weight=kind == "selfweight",
        is_static=action != "accidental" and kind not in ("seismic", "dynamic", "fire"),
    )
