"""Gives the entities of a drawing their points, and sets a block's entities in their place."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from itertools import product
from typing import Any

Point = tuple[float, float, float]

_NAME, _HANDLE, _LAYER, _ELEVATION, _BULGE, _ROTATION, _INVISIBLE, _ON_PAPER, _FLAGS = (
    2,
    5,
    8,
    38,
    42,
    50,
    60,
    67,
    70,
)
_NORMAL = 210
_CLOSED, _FITTED, _SPATIAL, _MESH = 1, 2 | 4, 8, 16 | 64
_UP = (0.0, 0.0, 1.0)
_FARTHEST = 1e15
_KEPT_CODES = frozenset(
    {2, 5, 8, 10, 11, 20, 21, 30, 31, 38, 41, 42, 43, 44, 45, 50, 60, 62, 67, 70, 71, 210, 220, 230, 330}
)


class BadNumber(Exception):
    def __init__(self, kind: str, line: int) -> None:
        self.kind, self.line = kind, line


@dataclass(slots=True)
class Record:
    kind: str
    line: int
    tags: dict[int, Any] = field(default_factory=dict)
    """The first value of each group code."""
    vertices: "list[Record] | None" = None
    """Those of a light polyline, which holds them among its own tags."""
    _bad_lines: dict[int, int] | None = None

    def add(self, code: int, value: Any, line: int) -> None:
        if self.kind == "LWPOLYLINE" and code in (10, 20, _BULGE):
            self.vertices = self.vertices or []
            self.vertices += [Record("VERTEX", line - 1)] if code == 10 else []
            self.vertices[-1].add(code, value, line)
        elif code in _KEPT_CODES and code not in self.tags:
            if 10 <= code < 60 or _NORMAL <= code <= _NORMAL + 20:
                value = _number(value)
                if not abs(value) < _FARTHEST:
                    self._bad_lines = (self._bad_lines or {}) | {code: line}
            self.tags[code] = value

    def first(self, code: int, default: Any) -> Any:
        return self.tags.get(code, default)

    def number(self, code: int, default: float = math.nan) -> float:
        number: float = self.tags.get(code, default)
        if not abs(number) < _FARTHEST:
            raise BadNumber(self.kind, (self._bad_lines or {}).get(code, self.line))
        return number


@dataclass(frozen=True, slots=True)
class Placement:
    block: str
    handle: str
    at: Point
    """In the plane of the reference, like the steps of its array."""
    normal: Point
    scales: Point
    angle: float
    counts: tuple[int, int]
    steps: tuple[float, float]


@dataclass(frozen=True, slots=True)
class Entity:
    kind: str
    layer: str
    line: int
    points: tuple[Point, ...]
    """The ends of a line or of a polyline's straight pieces, a point, or where a block is set; else none."""
    on_paper: bool
    invisible: bool
    placement: Placement | None = None


@dataclass(frozen=True, slots=True)
class Block:
    base: Point
    entities: list[Entity]


def point_of(record: Record, code: int, may_be_absent: bool = False) -> Point:
    """Else only z may be left out, as flat drawings do."""
    default = 0 if may_be_absent else math.nan
    return record.number(code, default), record.number(code + 10, default), record.number(code + 20, 0)


def entity_of(record: Record, vertices: list[Record], name: Callable[[str], str]) -> Entity:
    points: tuple[Point, ...] = ()
    placement = None
    if record.kind in ("LINE", "POINT"):
        points = tuple(point_of(record, code) for code in ((10, 11) if record.kind == "LINE" else (10,)))
    elif record.kind in ("POLYLINE", "LWPOLYLINE"):
        points = _corners(record, record.vertices or vertices)
    elif record.kind == "INSERT":
        placement = _placement(record, name(record.first(_NAME, "")))
        points = _in_space([placement.at], placement.normal)
    on_paper, invisible = (bool(int(record.first(code, 0))) for code in (_ON_PAPER, _INVISIBLE))
    return Entity(
        record.kind, name(record.first(_LAYER, "0")), record.line, points, on_paper, invisible, placement
    )


def placed_entities(reference: Entity, block: Block) -> Iterator[Entity]:
    """What is on layer 0 takes the layer of the reference. The references among them stay as they are drawn."""
    for entity in block.entities:
        layer = reference.layer if entity.layer == "0" else entity.layer
        yield replace(entity, layer=layer, invisible=entity.invisible or reference.invisible)


def transforms(placement: Placement, base: Point) -> Iterator[Any]:
    """From the block's own axes to those around it: one matrix, or one for each copy in an array."""
    from ezdxf.math import OCS, Matrix44

    plane = OCS(placement.normal)
    scaled = Matrix44.translate(*(-c for c in base)) @ Matrix44.scale(*placement.scales)
    set_down = Matrix44.chain(
        Matrix44.z_rotate(math.radians(placement.angle)),
        Matrix44.translate(*placement.at),
        Matrix44.ucs(plane.ux, plane.uy, plane.uz),
    )
    for column, row in product(*map(range, placement.counts)):
        yield scaled @ Matrix44.translate(column * placement.steps[0], row * placement.steps[1], 0) @ set_down


def _corners(record: Record, vertices: list[Record]) -> tuple[Point, ...]:
    flags = int(record.first(_FLAGS, 0))
    bent = vertices if flags & _CLOSED else vertices[:-1]
    if flags & (_FITTED | _MESH) or len(vertices) < 2 or any(abs(v.number(_BULGE, 0)) > 1e-9 for v in bent):
        return ()
    points = [point_of(vertex, 10) for vertex in vertices + vertices[:1] * (flags & _CLOSED)]
    if flags & _SPATIAL:
        return tuple(points)
    elevation = record.number(_ELEVATION, record.number(30, 0))
    return _in_space([(x, y, elevation or z) for x, y, z in points], _normal(record))


def _placement(record: Record, block: str) -> Placement:
    columns, rows = (max(1, int(record.first(code, 1))) for code in (_FLAGS, _FLAGS + 1))
    if max(columns, rows) >= 2**15:
        raise BadNumber(record.kind, record.line)
    return Placement(
        block.casefold(),
        str(record.first(_HANDLE, "")).strip(),
        point_of(record, 10),
        _normal(record),
        (record.number(41, 1), record.number(42, 1), record.number(43, 1)),
        record.number(_ROTATION, 0),
        (columns, rows),
        (record.number(44, 0), record.number(45, 0)),
    )


def _normal(record: Record) -> Point:
    x, y, z = (record.number(_NORMAL + 10 * axis, _UP[axis]) for axis in range(3))
    if math.hypot(x, y, z) < 1e-9:
        raise BadNumber(record.kind, record.line)
    return x, y, z


def _in_space(points: list[Point], normal: Point) -> tuple[Point, ...]:
    """Flat entities keep their points in the axes of their own plane."""
    if normal == _UP:
        return tuple(points)
    from ezdxf.math import OCS

    return tuple(point.xyz for point in OCS(normal).points_to_wcs(points))


def _number(value: Any) -> float:
    try:
        return float(value)
    except ValueError:
        return math.nan
