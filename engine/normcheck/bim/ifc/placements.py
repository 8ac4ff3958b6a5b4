"""IFC's placements as 4 × 4 matrices, in the file's unit of length."""

import math
from typing import Any

import numpy as np

from normcheck.bim.model import Floats

Entity = Any
_X, _Y, _Z = np.eye(3)
_STRAIGHT = 1e-4


def vector(values: Any) -> Floats:
    return np.array((*values, 0.0, 0.0)[:3], dtype=float)


def moved(matrix: Floats, points: Floats) -> Floats:
    return points @ matrix[:3, :3].T + matrix[:3, 3]


def cross(a: Floats, b: Floats) -> Floats:
    """Ten times as fast as numpy's on one pair."""
    return np.array([a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]])


def unit(along: Floats) -> Floats:
    return along / math.sqrt(along @ along)


def _direction(entity: Entity, default: Floats) -> Floats:
    return unit(vector(entity.DirectionRatios)) if entity else default


def _matrix(origin: Floats, z: Floats, towards_x: Floats) -> Floats:
    x = towards_x - (towards_x @ z) * z
    x = unit(x if x @ x > 1e-12 else _Y - (_Y @ z) * z)
    matrix = np.eye(4)
    matrix[:3, 0], matrix[:3, 1], matrix[:3, 2], matrix[:3, 3] = x, cross(z, x), z, origin
    return matrix


def position(axes: Entity) -> Floats:
    """Of an IfcAxis2Placement, in two dimensions or three."""
    if axes is None:
        return np.eye(4)
    z = _direction(axes.Axis, _Z) if axes.is_a("IfcAxis2Placement3D") else _Z
    return _matrix(vector(axes.Location.Coordinates), z, _direction(axes.RefDirection, _X))


def transformation(operator: Entity) -> Floats:
    """It may also scale and mirror."""
    z = _direction(getattr(operator, "Axis3", None), _Z)
    matrix = _matrix(vector(operator.LocalOrigin.Coordinates), z, _direction(operator.Axis1, _X))
    if operator.Axis2 and _direction(operator.Axis2, _Y) @ matrix[:3, 1] < 0:
        matrix[:3, 1] *= -1
    scale = operator.Scale or 1.0
    matrix[:3, :3] *= [scale, *(getattr(operator, name, None) or scale for name in ("Scale2", "Scale3"))]
    return matrix


def straight_line(curve: Entity) -> Floats | None:
    """Two points on it, unless it bends."""
    if curve.is_a("IfcTrimmedCurve"):
        return straight_line(curve.BasisCurve)
    if curve.is_a("IfcCompositeCurve") and len(curve.Segments) == 1:
        return straight_line(curve.Segments[0].ParentCurve)
    if curve.is_a("IfcOffsetCurve2D"):
        line = straight_line(curve.BasisCurve)
        return None if line is None else line + curve.Distance * cross(_Z, unit(line[1] - line[0]))
    if curve.is_a("IfcLine"):
        start = vector(curve.Pnt.Coordinates)
        return np.array([start, start + _direction(curve.Dir.Orientation, _X)])
    if curve.is_a("IfcPolyline"):
        points = np.array([vector(point.Coordinates) for point in curve.Points])
    elif curve.is_a("IfcIndexedPolyCurve"):
        points = np.array([vector(point) for point in curve.Points.CoordList])
    else:
        return None
    chord = points[-1] - points[0]
    bulge = max(float(np.abs(cross(chord, point - points[0])).max()) for point in points)
    return points[[0, -1]] if bulge < _STRAIGHT * (chord @ chord) else None


class Placements:
    def __init__(self) -> None:
        self._known: dict[int, Floats] = {}

    def of(self, placement: Entity) -> Floats:
        if placement is None:
            return np.eye(4)
        if (key := placement.id()) not in self._known:
            if placement.is_a("IfcGridPlacement"):
                self._known[key] = self._on_a_grid(placement)
            else:
                self._known[key] = self.of(placement.PlacementRelTo) @ position(placement.RelativePlacement)
        return self._known[key]

    def _on_a_grid(self, placement: Entity) -> Floats:
        axis = placement.PlacementLocation.IntersectingAxes[0]
        grid = (*axis.PartOfU, *axis.PartOfV, *axis.PartOfW)[0]
        origin, along = _intersection(placement.PlacementLocation)
        if towards := placement.PlacementRefDirection:
            is_a_point = towards.is_a("IfcVirtualGridIntersection")
            along = _intersection(towards)[0] - origin if is_a_point else _direction(towards, _X)
        return self.of(grid.ObjectPlacement) @ _matrix(origin, _Z, along)


def _intersection(crossing: Entity) -> tuple[Floats, Floats]:
    """The point, and the direction of its first axis."""
    offsets, starts, ways = vector(crossing.OffsetDistances or ()), [], []
    for axis, offset in zip(crossing.IntersectingAxes, offsets, strict=False):
        if (line := straight_line(axis.AxisCurve)) is None:
            raise ValueError("a curved axis")
        ways.append(unit(line[1] - line[0]) * (1 if axis.SameSense else -1))
        starts.append(line[0] + offset * cross(_Z, ways[-1]))
    run = np.linalg.solve(np.array([ways[0][:2], -ways[1][:2]]).T, (starts[1] - starts[0])[:2])[0]
    return starts[0] + run * ways[0] + offsets[2] * _Z, ways[0]
