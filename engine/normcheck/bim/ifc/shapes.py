"""The outline of a body as points. Meshing a hall takes a minute, so the usual solids are read directly."""

from dataclasses import dataclass
from importlib import import_module
from itertools import product
from typing import Any

import numpy as np

from normcheck.bim.ifc.placements import Entity, cross, moved, position, transformation, unit, vector
from normcheck.bim.model import Floats

_SIDES = (
    ("XDim", "YDim"),
    ("OverallWidth", "OverallDepth"),
    ("BottomFlangeWidth", "OverallDepth"),
    ("FlangeWidth", "Depth"),
    ("Width", "Depth"),
    ("Depth", "Depth"),
    ("BottomXDim", "YDim"),
)
_BY_VERTICES = ("IfcFacetedBrep", "IfcFaceBasedSurfaceModel", "IfcShellBasedSurfaceModel")
_SQUARE = np.array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)]) / 2
_CUBE = np.array(list(product((0.0, 1.0), repeat=3)))
_MOST_POINTS = 2_000_000


@dataclass(frozen=True)
class Body:
    points: Floats
    axes: Floats
    """Columns: the directions in which it was drawn."""
    profile: Entity = None
    """If it is one extrusion."""

    def placed(self, matrix: Floats) -> "Body":
        return Body(moved(matrix, self.points), matrix[:3, :3] @ self.axes, self.profile)


def joined(bodies: list[Body]) -> Body:
    if len(bodies) == 1:
        return bodies[0]
    if sum(len(body.points) for body in bodies) > _MOST_POINTS:
        raise ValueError("too intricate")
    return Body(np.vstack([body.points for body in bodies]), bodies[0].axes)


class Shapes:
    def __init__(self, file: Any, metres: float) -> None:
        self._file, self._metres = file, metres
        self._known: dict[int, Body] = {}

    def of(self, representation: Entity) -> Body:
        if (key := representation.id()) not in self._known:
            self._known[key] = joined([self._item(item) for item in representation.Items])
        return self._known[key]

    def _item(self, item: Entity) -> Body:
        if item.is_a("IfcMappedItem"):
            source = item.MappingSource
            matrix = transformation(item.MappingTarget) @ position(source.MappingOrigin)
            return self.of(source.MappedRepresentation).placed(matrix)
        if item.is_a("IfcBooleanResult"):
            return self._boolean(item)
        if item.is_a("IfcExtrudedAreaSolid"):
            outline = self._outline(item.SweptArea)
            along = item.Depth * unit(vector(item.ExtrudedDirection.DirectionRatios))
            body = Body(np.vstack([outline, outline + along]), _own_axes(item.SweptArea), item.SweptArea)
            return body.placed(position(item.Position))
        if item.is_a("IfcBoundingBox"):
            return Body(
                vector(item.Corner.Coordinates) + _CUBE * (item.XDim, item.YDim, item.ZDim), np.eye(3)
            )
        if item.is_a("IfcTessellatedFaceSet"):
            return Body(np.array(item.Coordinates.CoordList, dtype=float), np.eye(3))
        if any(map(item.is_a, _BY_VERTICES)):
            return Body(self._vertices(item), np.eye(3))
        return Body(self._meshed(item), np.eye(3))

    def _boolean(self, item: Entity) -> Body:
        """Holes and notches leave the outline as it is; a plane cuts the edges of an extrusion short."""
        cuts = []
        while item.is_a("IfcBooleanResult") and item.Operator != "UNION":
            cuts.append(item.SecondOperand)
            item = item.FirstOperand
            if len(cuts) > 10_000:
                raise ValueError("cut without end")
        if item.is_a("IfcBooleanResult"):
            return joined([self._item(item.FirstOperand), self._item(item.SecondOperand)])
        body = self._item(item)
        if not item.is_a("IfcExtrudedAreaSolid"):
            return body
        edges = body.points.reshape(2, -1, 3).copy()
        for cut in cuts:
            if cut.is_a("IfcHalfSpaceSolid"):
                self._cut(edges, cut)
        return Body(edges.reshape(-1, 3), body.axes, body.profile)

    def _cut(self, edges: Floats, cut: Entity) -> None:
        plane = position(cut.BaseSurface.Position)
        # Positive in what is cut away, which lies behind the plane if the flag agrees.
        depths = (edges - plane[:3, 3]) @ plane[:3, 2] * (-1 if cut.AgreementFlag else 1)
        is_gone = depths > 0
        if cut.is_a("IfcPolygonalBoundedHalfSpace"):
            bounds = self._vertices(cut.PolygonalBoundary)[:, :2]
            within = moved(np.linalg.inv(position(cut.Position)).astype(float), edges)[..., :2]
            slack = 1e-4 / self._metres
            is_gone &= ((within >= bounds.min(0) - slack) & (within <= bounds.max(0) + slack)).all(axis=2)
        for end, edge in np.argwhere(is_gone & (depths[::-1] < 0)):
            share = depths[end, edge] / (depths[end, edge] - depths[1 - end, edge])
            edges[end, edge] += share * (edges[1 - end, edge] - edges[end, edge])

    def _outline(self, profile: Entity) -> Floats:
        if profile.is_a("IfcDerivedProfileDef"):
            parent = self._outline(profile.ParentProfile)
            if profile.is_a("IfcMirroredProfileDef"):
                return parent * (-1, 1, 1)
            return moved(transformation(profile.Operator), parent)
        if profile.is_a("IfcCompositeProfileDef"):
            return np.vstack([self._outline(each) for each in profile.Profiles])
        if not profile.is_a("IfcParameterizedProfileDef"):
            return self._curve(getattr(profile, "OuterCurve", None) or profile.Curve)
        if profile.is_a("IfcCircleProfileDef"):
            sides = [2 * profile.Radius] * 2
        elif profile.is_a("IfcEllipseProfileDef"):
            sides = [2 * profile.SemiAxis1, 2 * profile.SemiAxis2]
        else:
            sides = next(s for names in _SIDES if all(s := [getattr(profile, n, None) for n in names]))
        return moved(position(profile.Position), _SQUARE * (*sides, 0))

    def _curve(self, curve: Entity) -> Floats:
        if curve.is_a("IfcCircle"):
            return moved(position(curve.Position), _SQUARE * 2 * curve.Radius)
        if curve.is_a("IfcCompositeCurve"):
            # Its arcs are fillets, whose centres may lie far outside.
            straight = [s.ParentCurve for s in curve.Segments if not s.ParentCurve.is_a("IfcTrimmedCurve")]
            curves = straight or [segment.ParentCurve.BasisCurve for segment in curve.Segments]
            return np.vstack([self._curve(each) for each in curves])
        return self._vertices(curve)

    def _vertices(self, entity: Entity) -> Floats:
        if entity.is_a("IfcIndexedPolyCurve"):
            return np.array([vector(point) for point in entity.Points.CoordList])
        points = (part for part in self._file.traverse(entity) if part.is_a() == "IfcCartesianPoint")
        return np.array([(*point[0], 0.0)[:3] for point in points], dtype=float)

    def _meshed(self, item: Entity) -> Floats:
        geometry = import_module("ifcopenshell.geom")
        mesh = geometry.create_shape(geometry.settings(), item)
        return np.asarray(np.reshape(mesh.verts, (-1, 3)) / self._metres)


def _own_axes(profile: Entity) -> Floats:
    return position(getattr(profile, "Position", None))[:3, :3]


def tightest_box(body: Body) -> tuple[Floats, Floats, Floats]:
    """Its centre, its axes as columns, and its sizes, the longest first."""
    middle = body.points.mean(axis=0)
    points = body.points - middle
    drawn = body.axes / np.linalg.norm(body.axes, axis=0)
    principal = np.linalg.eigh(points.T @ points)[1]
    candidates = [drawn, principal]
    if body.profile is None:
        candidates += _along_edges(points, principal[:, 2])
    pad = 1e-3 * float(np.ptp(points))
    volumes = [float(np.prod(np.ptp(points @ axes, axis=0) + pad)) for axes in candidates]
    # The drawn axes are exact, so only a clear gain displaces them.
    axes = drawn if volumes[0] < 1.15 * min(volumes) else candidates[int(np.argmin(volumes))]
    spread = points @ axes
    order = np.argsort(-np.ptp(spread, axis=0), kind="stable")
    centre = middle + axes @ (spread.max(axis=0) + spread.min(axis=0)) / 2
    return centre, axes[:, order], np.ptp(spread, axis=0)[order]


def _along_edges(points: Floats, principal: Floats) -> list[Floats]:
    """A corbel or a mitred end tilts the principal axis. A mesh in site coordinates has no other to go by."""
    upright = [_framed(points, np.array([0.0, 0.0, 1.0]))]
    runs = points @ principal
    first, far = points[runs.argmin()], points[runs > (runs.min() + runs.max()) / 2]
    if not len(far):
        return upright
    ways = (far - first) / np.linalg.norm(far - first, axis=1)[:, None]
    return [*upright, _framed(points, ways[(ways @ principal).argmax()])]


def _framed(points: Floats, along: Floats) -> Floats:
    """Axes about a given one, turned to the narrowest fit."""
    across = unit(cross(along, np.eye(3)[int(np.abs(along).argmin())]))
    plane = np.array([across, cross(along, across)])
    flat = points @ plane.T
    steps = np.diff(flat[:24], axis=0)
    angles = np.arctan2(steps[:, 1], steps[:, 0]) if len(steps) else np.zeros(1)
    cos, sin = np.cos(angles), np.sin(angles)
    best = int((np.ptp(flat @ [cos, sin], axis=0) * np.ptp(flat @ [-sin, cos], axis=0)).argmin())
    return np.array([[cos[best], sin[best]] @ plane, [-sin[best], cos[best]] @ plane, along]).T
