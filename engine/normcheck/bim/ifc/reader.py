"""Reads an IFC file's elements, grids and levels. As a program: the file in, the pickled model out."""

import os
import pickle
import re
import sys
from itertools import product
from statistics import median
from typing import Any

import ifcopenshell
import numpy as np

from normcheck.bim import omissions
from normcheck.bim.grids import grid_of_lines
from normcheck.bim.ifc.analysis import read_analysis
from normcheck.bim.ifc.descriptions import Descriptions, profile_of
from normcheck.bim.ifc.placements import Entity, Placements, moved, straight_line
from normcheck.bim.ifc.shapes import Shapes, tightest_box
from normcheck.bim.ifc.units import size_of_unit
from normcheck.bim.model import MOST_ELEMENTS, Element, Floats, Kind, Level, Model
from normcheck.bim.reading import DAMAGED
from normcheck.errors import Refusal
from normcheck.text import Text

_KINDS: dict[str, Kind] = {
    "IfcColumn": "column",
    "IfcBeam": "beam",
    "IfcMember": "member",
    "IfcSlab": "slab",
    "IfcWall": "wall",
    "IfcPile": "pile",
    "IfcBuildingElementProxy": "other",
    "IfcBuildingElementPart": "other",
    "IfcElementAssembly": "other",
}
_NOT_STRUCTURE = ("IfcCurtainWall", "IfcStair", "IfcRailing", "IfcRamp", "IfcWall", "IfcDoor", "IfcWindow")
_NOT_SOLID = {"Axis", "FootPrint", "Annotation", "Profile", "Clearance", "CoG", "Lighting"}
_SHAPE_FAULTS = (
    ArithmeticError, AttributeError, LookupError, RuntimeError, StopIteration, TypeError, ValueError,
)  # fmt: skip
_CORNERS = np.array(list(product((-0.5, 0.5), repeat=3)))
_FOOT, _FARTHEST = 0.3, 1e8
_CUT_SHORT = Text(
    "the file breaks off before its end; copy or export it again",
    "файл обрывается, не дойдя до конца; скопируйте или экспортируйте его ещё раз",
)
_SCHEMA = Text(
    "the schema “{schema}” is not read; export the model as IFC2X3 or IFC4",
    "схема «{schema}» не читается; экспортируйте модель в IFC2X3 или IFC4",
)
_NO_UNIT = Text(
    "the model states no unit of length; export it again with its project's units",
    "в модели не указана единица длины; экспортируйте её заново с единицами проекта",
)
_TOO_MANY = Text(f"more than {MOST_ELEMENTS} elements", f"больше {MOST_ELEMENTS} элементов")


def read_ifc(step: bytes) -> Model:
    file = _parsed(step)
    if (metres := size_of_unit(file, "LENGTHUNIT")) is None:
        raise Refusal(_NO_UNIT)
    with np.errstate(all="raise", under="ignore"):
        return _Reader(file, metres).read()


def _parsed(step: bytes) -> Any:
    text = _in_ascii(step)
    text = text[text.index("ISO-10303-21") :]
    if "END-ISO-10303-21" not in text[-4096:]:
        raise Refusal(_CUT_SHORT)
    schema = re.search(r"FILE_SCHEMA\s*\(\s*\(\s*'([^']{0,40})", text[:65536])
    if schema and not schema[1].upper().startswith(("IFC2X3", "IFC4")):
        raise Refusal(_SCHEMA, schema=schema[1])
    try:
        return ifcopenshell.file.from_string(text)
    except (ifcopenshell.Error, RuntimeError, OSError):
        raise Refusal(DAMAGED) from None


def _in_ascii(step: bytes) -> str:
    """The standard wants escapes, but some programs write Cyrillic as it is, and the parser would drop it."""
    try:
        text = step.decode("utf-16" if step[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        text = step.decode("cp1251", "replace")
    return re.sub(r"[^\0-\x7f]+", lambda run: f"\\X2\\{run[0].encode('utf-16-be').hex().upper()}\\X0\\", text)


class _Reader:
    def __init__(self, file: Any, metres: float) -> None:
        self.file, self.metres = file, metres
        self.placements, self.shapes = Placements(), Shapes(file, metres)
        self.descriptions = Descriptions(file)
        self.omissions = omissions.Omissions()

    def placed(self, product: Entity) -> Floats:
        return np.diag([self.metres] * 3 + [1]) @ self.placements.of(product.ObjectPlacement)

    def read(self) -> Model:
        named = (*self.file.by_type("IfcBuilding"), *self.file.by_type("IfcProject"))
        model = Model(self.file.schema, next((str(each.Name) for each in named if each.Name), ""))
        found = [(each, kind) for name, kind in _KINDS.items() for each in self.file.by_type(name)]
        if len(found) > MOST_ELEMENTS:
            raise Refusal(_TOO_MANY)
        for entity, kind in found:
            try:
                model.elements += filter(None, [self._element(entity, kind)])
            except _SHAPE_FAULTS:
                self.omissions.add(omissions.NO_SHAPE, str(entity.GlobalId))
        self._levels(model)
        self._grids(model)
        read_analysis(self.file, model, self.placed, self.descriptions, self.omissions)
        model.left_out = self.omissions.worded()
        return model

    def _element(self, entity: Entity, kind: Kind) -> Element | None:
        whole = self.descriptions.whole(entity)
        if entity.Representation is None or (
            kind != "wall" and whole and any(map(whole.is_a, _NOT_STRUCTURE))
        ):
            return None
        drawn = {each.RepresentationIdentifier: each for each in entity.Representation.Representations}
        solids = sorted(
            drawn.keys() - _NOT_SOLID, key=lambda name: (name != "Body", name == "Box", str(name))
        )
        matrix = self.placed(entity)
        body = self.shapes.of(drawn[solids[0]]).placed(matrix)
        if not np.abs(body.points).max() < _FARTHEST:
            raise ValueError("nowhere on Earth")
        centre, axes, sizes = tightest_box(body)
        ends = centre + np.outer((-0.5, 0.5), axes[:, 0] * sizes[0])
        if "Axis" in drawn and len(items := drawn["Axis"].Items) == 1 and items[0].is_a("IfcBoundedCurve"):
            line = None if items[0].is_a("IfcTrimmedCurve") else straight_line(items[0])
            ends = ends if line is None else moved(matrix, line)
        heights = body.points[:, 2]
        corners = centre + (_CORNERS * sizes) @ axes.T
        corners[:, 2] = corners[:, 2].clip(heights.min(), heights.max())
        marks = self.descriptions.marks(entity)
        kind = "column" if whole and whole.is_a("IfcColumn") else kind
        foot = body.points[heights < heights.min() + _FOOT]
        return Element(
            id=str(entity.GlobalId),
            name=str(entity.Name or entity.is_a()),
            kind=kind,
            ends=ends,
            corners=corners,
            sizes=(float(sizes[0]), float(sizes[1]), float(sizes[2])),
            foot=foot if sizes[0] < 2 * np.ptp(heights) else foot[:1],
            labels=tuple(dict.fromkeys(marks + self.descriptions.names(entity))),
            mark=next(iter(marks), None),
            assembly=str(whole.GlobalId) if whole else None,
            profile=profile_of(body.profile, self.metres),
            material=self.descriptions.material(entity),
        )

    def _levels(self, model: Model) -> None:
        for building in self.file.by_type("IfcBuilding")[:1]:
            matrix = self.placed(building)
            model.datum, model.heading = float(matrix[2, 3]), float(np.degrees(np.arctan2(*matrix[1::-1, 0])))
        storeys = self.file.by_type("IfcBuildingStorey")
        heights = [float(self.placed(storey)[2, 3]) for storey in storeys]
        stated = [None if storey.Elevation is None else storey.Elevation * self.metres for storey in storeys]
        shifts = [z - level for z, level in zip(heights, stated, strict=True) if level is not None]
        # Where they differ, the storeys have no placements of their own, and the building's holds.
        if shifts and max(shifts) - min(shifts) < 0.01:
            model.datum = median(shifts)
        levels = {}
        for storey, z, level in zip(storeys, heights, stated, strict=True):
            elevation = round(z - model.datum if level is None else level, 3) + 0.0
            levels[elevation] = Level(str(storey.Name or ""), elevation, str(storey.GlobalId))
        model.levels = [levels[elevation] for elevation in sorted(levels)]

    def _grids(self, model: Model) -> None:
        for entity in self.file.by_type("IfcGrid"):
            try:
                self._grid(entity, model)
            except _SHAPE_FAULTS:
                self.omissions.add(omissions.NO_SHAPE, str(entity.GlobalId))

    def _grid(self, entity: Entity, model: Model) -> None:
        lines, matrix = [], self.placed(entity)
        for axis in (*(entity.UAxes or ()), *(entity.VAxes or ()), *(entity.WAxes or ())):
            line = None if axis.AxisCurve is None else straight_line(axis.AxisCurve)
            lines.append((str(axis.AxisTag or ""), None if line is None else moved(matrix, line)[:, :2]))
        straight = [(label, line) for label, line in lines if line is not None]
        grid, skew = grid_of_lines(straight, str(entity.GlobalId))
        model.grids += [grid] if grid else []
        for label in (*skew, *(label for label, line in lines if line is None)):
            self.omissions.add(omissions.ODD_GRIDS, label or "?")


def _answer() -> None:
    # The parser may print, so the answer keeps the real output to itself.
    with os.fdopen(os.dup(1), "wb") as output:
        os.dup2(2, 1)
        try:
            answer: Model | Text = read_ifc(sys.stdin.buffer.read())
        except Refusal as refusal:
            answer = refusal.cause
        pickle.dump(answer, output)


if __name__ == "__main__":
    _answer()
