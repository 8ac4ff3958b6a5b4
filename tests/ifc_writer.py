"""Writes a structure as IFC, in the manners of several programs. It shares no code with the reader."""

import math
from dataclasses import dataclass, field
from itertools import pairwise, product

import numpy as np


@dataclass(frozen=True)
class Part:
    kind: str
    start: tuple
    end: tuple
    size: tuple = (0.1, 0.1)
    """Of a column: along x, then along y. Of the rest: across, then up."""
    mark: str = ""
    material: str = "Сталь С245"
    tube: tuple | None = None
    name: str = "Элемент"


@dataclass
class Structure:
    parts: list = field(default_factory=list)
    grids: list = field(default_factory=list)
    """One for each block: the places of the numbered axes, and of the lettered ones."""
    levels: list = field(default_factory=lambda: [0])


@dataclass(frozen=True)
class Style:
    schema: str = "IFC4"
    unit: str = "m"
    body: str = "extrusion"
    marks: str = "tag"
    grid: str = "whole"
    angle: float = 0
    origin: tuple = (0, 0, 0)
    splits_columns: bool = False
    encoding: str | None = None


STYLES = {
    "plain": Style(),
    "mapped": Style("IFC2X3", "mm", "mapped", "property", "none", 35.7, (140_000, 460_000, 112), True),
    "fabricator": Style("IFC2X3", "mm", "brep", "assembly", "repeated", 217, (-5_000, 6_200_000, 0)),
    "meshed": Style(
        "IFC4", "ft", "mesh", "name", "by_block", 100, (2_300_000, 500_000, -8), encoding="cp1251"
    ),
}
_METRES = {"m": 1, "mm": 0.001, "ft": 0.3048}
_FACES = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]


class Raw(str):
    pass


def guid(number):
    return f"0G{number:020d}"


class Step:
    def __init__(self, style):
        self.style, self.lines, self.scale = style, [], 1 / _METRES[style.unit]
        origin = self.axes((0, 0, 0))
        self.context = self.add("GeometricRepresentationContext", None, "Model", 3, 1e-5, origin, None)
        metre = self.add(
            "SIUnit",
            Raw("*"),
            Raw(".LENGTHUNIT."),
            Raw(".MILLI.") if style.unit == "mm" else None,
            Raw(".METRE."),
        )
        if style.unit == "ft":
            factor = self.add("MeasureWithUnit", Raw("IFCLENGTHMEASURE(0.3048)"), metre)
            powers = self.add("DimensionalExponents", 1, 0, 0, 0, 0, 0, 0)
            metre = self.add("ConversionBasedUnit", powers, Raw(".LENGTHUNIT."), "FOOT", factor)
        newton = self.add("SIUnit", Raw("*"), Raw(".FORCEUNIT."), None, Raw(".NEWTON."))
        units = self.add("UnitAssignment", [metre, newton])
        self.rooted("Project", "Проект", None, None, None, None, [self.context], units)
        turned = (math.cos(math.radians(style.angle)), math.sin(math.radians(style.angle)), 0)
        site = self.placement(None, self.axes(style.origin))
        self.building = self.placement(site, self.axes((0, 0, 0), x=turned))
        self.rooted("Building", "Корпус", None, None, self.building, *[None] * 6)

    def written(self, value):
        if value is None:
            return "$"
        if isinstance(value, Raw | int):
            return str(value)
        if isinstance(value, str):
            escaped = "".join(c if c.isascii() else f"\\X2\\{ord(c):04X}\\X0\\" for c in value)
            return "'" + (value if self.style.encoding else escaped).replace("'", "''") + "'"
        if isinstance(value, float):
            return f"{value:.14E}"
        return f"({','.join(map(self.written, value))})"

    def add(self, kind, *values):
        self.lines.append(f"#{len(self.lines) + 1}=IFC{kind.upper()}{self.written(values)};")
        return Raw(f"#{len(self.lines)}")

    def rooted(self, kind, *values, id=None):
        return self.add(kind, id or guid(10**6 + len(self.lines)), None, *values)

    def point(self, at):
        return self.add("CartesianPoint", [float(c * self.scale) for c in at])

    def direction(self, along):
        return self.add("Direction", [float(c) for c in along])

    def axes(self, at, z=(0, 0, 1), x=(1, 0, 0)):
        return self.add("Axis2Placement3D", self.point(at), self.direction(z), self.direction(x))

    def placement(self, within, axes):
        return self.add("LocalPlacement", within, axes)

    def shape(self, identifier, kind, items, entity="ShapeRepresentation"):
        return self.add(entity, self.context, identifier, kind, items)

    def profile(self, part):
        centre = self.add("Axis2Placement2D", self.point((0, 0)), None)
        if part.tube:
            radius, wall = part.tube[0] / 2 * self.scale, part.tube[1] * self.scale
            return self.add("CircleHollowProfileDef", Raw(".AREA."), "Труба", centre, radius, wall)
        return self.add(
            "RectangleProfileDef", Raw(".AREA."), None, centre, *(float(s * self.scale) for s in part.size)
        )

    def bytes(self):
        head = "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
        head += f"FILE_SCHEMA(('{self.style.schema}'));"
        text = f"ISO-10303-21;\nHEADER;\n{head}\nENDSEC;\nDATA;\n" + "\n".join(self.lines)
        return (text + "\nENDSEC;\nEND-ISO-10303-21;\n").encode(self.style.encoding or "ascii")


def ifc(structure, style=STYLES["plain"]):
    """The part at position n has the GlobalId `guid(n)`, unless columns are split."""
    step = Step(style)
    levels = [0] if style.marks == "assembly" else [*structure.levels, *[-1.35] * style.splits_columns]
    for level in levels:
        place = step.placement(step.building, step.axes((0, 0, level)))
        step.rooted(
            "BuildingStorey", f"Отм. {level}", None, None, place, None, None, None, float(level * step.scale)
        )
    _grids(step, structure)
    # Elements hang from a placement of their own, which is neither level with the building nor square to it.
    frame = step.placement(step.building, step.axes((10, 0, 3), x=(0, 1, 0)))
    parts = [piece for part in structure.parts for piece in _split(part, structure.levels, style)]
    by_material, maps = {}, {}
    for number, part in enumerate(parts):
        by_material.setdefault(part.material, []).append(_element(step, frame, part, guid(number), maps))
    for name, elements in by_material.items():
        material = step.add("Material", name, *[None] * 2 * (style.schema == "IFC4"))
        step.rooted("RelAssociatesMaterial", None, None, elements, material)
    return step.bytes()


def _split(part, levels, style):
    cuts = [z for z in levels if part.start[2] + 2.1 < z < part.end[2]] if part.kind == "Column" else []
    if not (style.splits_columns and cuts):
        return [part]
    # A splice stands above a floor; such a program moves it to the floor.
    heights = [part.start[2], *(z for z in cuts if z < part.end[2] - 2.1), part.end[2]]
    ends = [(*part.start[:2], z) for z in heights]
    return [Part(part.kind, a, b, part.size, part.mark, part.material) for a, b in pairwise(ends)]


def _grids(step, structure):
    style = step.style
    xs = sorted({x for grid in structure.grids for x in grid[0]})
    grids = structure.grids if style.grid == "by_block" else [(xs, ys) for _, ys in structure.grids[:1]]
    for level, (places, ys) in product({"none": [], "repeated": [0, 5, 9]}.get(style.grid, [0]), grids):
        numbered = [(str(xs.index(x) + 1), [(x, ys[0] - 2), (x, ys[-1] + 2)]) for x in places]
        lettered = [("АБВГДЕЖИКЛ"[n], [(places[-1] + 2, y), (places[0] - 2, y)]) for n, y in enumerate(ys)]
        families = [
            [
                step.add("GridAxis", label, step.add("Polyline", [*map(step.point, line)]), Raw(".T."))
                for label, line in family[1::2] + family[::2]
            ]
            for family in (lettered, numbered)
        ]
        place = step.placement(step.building, step.axes((0, 0, level)))
        step.rooted(
            "Grid", "Оси", None, None, place, None, *families, None, *[None] * (style.schema == "IFC4")
        )


def _element(step, frame, part, id, maps):
    style = step.style
    start, end = (np.array([y, 10 - x, z - 3], dtype=float) for x, y, z in (part.start, part.end))
    length = float(np.linalg.norm(end - start))
    z = (end - start) / length
    x = np.array([0, -1.0, 0]) if abs(z[2]) > 0.999 else np.cross((0, 0, 1), z) / math.hypot(z[0], z[1])
    body = "extrusion" if part.tube and style.body != "mapped" else style.body
    if body in ("brep", "mesh"):
        place = step.placement(frame, step.axes((0, 0, 0)))
        halves = product((-0.5, 0.5), (-0.5, 0.5), (0, length))
        corners = [
            start + a * part.size[0] * x + b * part.size[1] * np.cross(z, x) + c * z for a, b, c in halves
        ]
        shape = step.shape("Body", "Brep", [_brep(step, corners) if body == "brep" else _mesh(step, corners)])
    elif body == "mapped":
        place = step.placement(frame, step.axes(start - 2 * x, z, x))
        if (key := (part.size, part.tube, round(length, 9))) not in maps:
            drawn = step.shape("Body", "SweptSolid", [_extrusion(step, part, length)])
            maps[key] = step.add("RepresentationMap", step.axes((0, 0, 0)), drawn)
        target = step.add("CartesianTransformationOperator3D", None, None, step.point((2, 0, 0)), 1.0, None)
        shape = step.shape("Body", "MappedRepresentation", [step.add("MappedItem", maps[key], target)])
    else:
        place = step.placement(frame, step.axes(start, z, x))
        shape = step.shape("Body", "SweptSolid", [_extrusion(step, part, length)])
    kind = "Beam" if style.marks == "assembly" and part.kind == "Member" else part.kind
    name = f"{part.name}:{part.mark}:{id[-5:]}" if style.marks == "name" else part.name
    tag = {"tag": part.mark, "assembly": "поз. 1"}.get(style.marks, id[-6:])
    rest = 2 if kind == "Pile" else int(style.schema == "IFC4" or kind == "Slab")
    drawn = step.add("ProductDefinitionShape", None, None, [shape])
    element = step.rooted(kind, name, None, None, place, drawn, tag, *[None] * rest, id=id)
    if style.marks == "assembly":
        whole = step.rooted(
            "ElementAssembly", part.name, None, None, None, None, part.mark, None, Raw(".NOTDEFINED.")
        )
        step.rooted("RelAggregates", None, None, whole, [element])
    elif style.marks == "property" and part.mark:
        value = step.add(
            "PropertySingleValue", "Марка", None, Raw(f"IFCLABEL({step.written(part.mark)})"), None
        )
        step.rooted(
            "RelDefinesByProperties",
            None,
            None,
            [element],
            step.rooted("PropertySet", "Идентификация", None, [value]),
        )
    return element


def _extrusion(step, part, length):
    return step.add(
        "ExtrudedAreaSolid",
        step.profile(part),
        step.axes((0, 0, 0)),
        step.direction((0, 0, 1)),
        length * step.scale,
    )


def _brep(step, corners):
    points = [step.point(corner) for corner in corners]
    loops = (step.add("PolyLoop", [points[each] for each in face]) for face in _FACES)
    faces = [step.add("Face", [step.add("FaceOuterBound", loop, Raw(".T."))]) for loop in loops]
    return step.add("FacetedBrep", step.add("ClosedShell", faces))


def _mesh(step, corners):
    points = step.add("CartesianPointList3D", [[float(c * step.scale) for c in corner] for corner in corners])
    triangles = [[face[0] + 1, face[n] + 1, face[n + 1] + 1] for face in _FACES for n in (1, 2)]
    return step.add("TriangulatedFaceSet", points, None, Raw(".T."), triangles, None)
