"""The analytical members of an IFC file, with their supports and loads."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

import numpy as np

from normcheck.bim import omissions
from normcheck.bim.ifc.descriptions import Descriptions, profile_of
from normcheck.bim.ifc.placements import Entity, moved, vector
from normcheck.bim.ifc.units import size_of_unit
from normcheck.bim.model import Floats, LoadCase, Model, NodalForce, Profile, stick
from normcheck.bim.omissions import Omissions
from normcheck.bim.wireframes import Assembler
from normcheck.text import Text

_PINNED = ("PIN_JOINED_MEMBER", "CABLE", "TENSION_MEMBER", "COMPRESSION_MEMBER")
_DYNAMIC = ("EARTHQUAKE_E", "IMPACT", "IMPULSE", "FIRE")
_RIGID = 1e15
"""A spring this stiff, in any unit, is its author's way to say “fixed”."""
_NO_FORCE_UNIT = Text(
    "forces, as the model states no unit of force", "силы, так как в модели нет единицы силы"
)


def read_analysis(
    file: Any, model: Model, placed: Callable[[Entity], Floats], described: Descriptions, left_out: Omissions
) -> None:
    for plate in file.by_type("IfcStructuralSurfaceMember"):
        left_out.add(omissions.PLATES, _name(plate))
    if file.by_type("IfcStructuralCurveMember"):
        _Analysis(file, placed, described, left_out).read(model)


def _name(entity: Entity) -> str:
    return str(entity.Name or entity.GlobalId)


def _holds(condition: Entity) -> list[bool | None]:
    """Three movements, then three rotations: fixed, free, or None for a spring. IFC2X3 writes fixed as −1."""
    values = [getattr(value, "wrappedValue", value) for value in tuple(condition)[1:7]]
    return [False if not v else True if v is True or v < 0 or v >= _RIGID else None for v in values]


def _is_turned(connection: Entity) -> bool:
    axes = getattr(connection, "ConditionCoordinateSystem", None)
    given = ((axes.Axis, (0, 0, 1)), (axes.RefDirection, (1, 0, 0))) if axes else ()
    return any(way and not np.allclose(way.DirectionRatios, plain) for way, plain in given)


class _Analysis:
    def __init__(
        self, file: Any, placed: Callable[[Entity], Floats], described: Descriptions, left_out: Omissions
    ) -> None:
        self.file, self.placed, self.described, self.left_out = file, placed, described, left_out
        self.metres = size_of_unit(file, "LENGTHUNIT") or 1.0
        self.frame = Assembler(left_out)
        self.nodes: dict[int, int] = {}

    def read(self, model: Model) -> None:
        for connection in self.file.by_type("IfcStructuralConnection"):
            self._connection(connection)
        sticks = []
        for member in self.file.by_type("IfcStructuralCurveMember"):
            if (ends := self._points(member, "IfcEdge")) is None:
                self.left_out.add(omissions.CURVED_BARS, _name(member))
                continue
            profile = self._profile(member)
            sticks.append(stick(str(member.GlobalId), _name(member), "member", ends, profile))
            self._member(member, ends, profile)
        model.wireframe = self.frame.finished(self._cases())
        if not any(element.is_bar for element in model.elements):
            model.elements += sticks

    def _points(self, product: Entity, kind: str) -> Floats | None:
        shapes = product.Representation.Representations if product.Representation else ()
        items = [item for shape in shapes for item in shape.Items if item.is_a(kind)]
        if len(items) != 1:
            return None
        item = items[0].EdgeElement if items[0].is_a("IfcOrientedEdge") else items[0]
        if item.is_a("IfcEdgeCurve") and item.EdgeGeometry.is_a() not in ("IfcLine", "IfcPolyline"):
            return None
        vertices = (item.EdgeStart, item.EdgeEnd) if kind == "IfcEdge" else (item,)
        return moved(self.placed(product), np.array([vector(v.VertexGeometry.Coordinates) for v in vertices]))

    def _connection(self, connection: Entity) -> None:
        point, condition = self._points(connection, "IfcVertexPoint"), connection.AppliedCondition
        if point is not None:
            self.nodes[connection.id()] = self.frame.node(point[0], str(connection.GlobalId))
        if condition is None:
            return
        holds = _holds(condition)
        if point is None or (_is_turned(connection) and len(set(holds[:3])) > 1):
            self.left_out.add(omissions.ODD_SUPPORTS, _name(connection))
        else:
            self.frame.support(self.nodes[connection.id()], holds, _name(connection))

    def _member(self, member: Entity, ends: Floats, profile: Profile | None) -> None:
        name, links = _name(member), member.ConnectedBy
        joined = [
            self.nodes[key] for link in links if (key := link.RelatedStructuralConnection.id()) in self.nodes
        ]
        if any(link.is_a("IfcRelConnectsWithEccentricity") for link in links):
            self.left_out.add(omissions.ECCENTRICITIES, name)
        if len(joined) < 2 or not any(link.is_a("IfcRelConnectsWithEccentricity") for link in links):
            joined += [self.frame.node(end, str(member.GlobalId)) for end in ends]
        self.frame.bar(str(member.GlobalId), joined, ends[1] - ends[0], profile)
        releases = [_holds(link.AppliedCondition) for link in links if link.AppliedCondition]
        is_hinged = len(releases) >= 2 and all(holds[4:] == [False, False] for holds in releases)
        if member.PredefinedType not in _PINNED and not is_hinged:
            self.left_out.add(omissions.RIGID_JOINTS, name)
        if member.PredefinedType in _PINNED[1:]:
            self.left_out.add(omissions.ONE_WAY_BARS, name)
        if any(holds[:3] != [True] * 3 for holds in releases):
            self.left_out.add(omissions.SLIDING_ENDS, name)

    def _profile(self, member: Entity) -> Profile | None:
        related = (
            getattr(link, "RelatingMaterial", None) or getattr(link, "RelatingProfileProperties", None)
            for link in member.HasAssociations
        )
        parts = [part for each in related if each for part in self.file.traverse(each)]
        profiles = [part for part in parts if part.is_a("IfcProfileDef")]
        return profile_of(profiles[0], self.metres) if len(profiles) == 1 else None

    def _cases(self) -> list[LoadCase]:
        groups = self.file.by_type("IfcStructuralLoadGroup")
        combinations = [group for group in groups if group.PredefinedType == "LOAD_COMBINATION"]
        factors: dict[int, list[float]] = defaultdict(list)
        for combination in combinations:
            self.left_out.add(omissions.COMBINATIONS, _name(combination))
            for link in combination.IsGroupedBy:
                factor = getattr(link, "Factor", 1.0) * (combination.Coefficient or 1.0)
                for each in link.RelatedObjects:
                    factors[each.id()].append(factor)
        cases, taken = [], set()
        stated = [group for group in groups if group.PredefinedType == "LOAD_CASE"]
        for group in stated or [group for group in groups if group not in combinations]:
            case = LoadCase(
                _name(group),
                "permanent" if group.ActionType == "PERMANENT_G" else None,
                is_self_weight=any(getattr(group, "SelfWeightCoefficients", None) or ()),
                is_static=group.ActionSource not in _DYNAMIC,
            )
            # IFC does not say which combinations are for strength, so a factor of 1 may be a service one.
            for factor in factors[group.id()] if any(abs(f) > 1 for f in factors[group.id()]) else ():
                case.combine(factor)
            if group.ActionType == "VARIABLE_Q" and group.ActionSource in ("SNOW_S", "WIND_W"):
                case.duration = "short_term"
            for action, scale in self._actions(group, 1.0):
                taken.add(action.id())
                self._action(action, scale, case)
            cases.append(case)
        for action in self.file.by_type("IfcStructuralAction"):
            if action.id() not in taken:
                self.left_out.add(omissions.OTHER_LOADS, _name(action))
        return cases

    def _actions(self, group: Entity, scale: float) -> list[tuple[Entity, float]]:
        found = []
        for link in group.IsGroupedBy:
            factor = scale * (group.Coefficient or 1.0) * getattr(link, "Factor", 1.0)
            for item in link.RelatedObjects:
                if item.is_a("IfcStructuralLoadGroup"):
                    found += self._actions(item, factor)
                elif item.is_a("IfcStructuralAction"):
                    found.append((item, factor))
        return found

    def _action(self, action: Entity, scale: float, case: LoadCase) -> None:
        links = action.AssignedToStructuralItem
        link: Entity = next(iter(links), None) if isinstance(links, tuple) else links
        node = self.nodes.get(link.RelatingElement.id()) if link else None
        load, newtons = action.AppliedLoad, size_of_unit(self.file, "FORCEUNIT")
        if node is None:
            self.left_out.add(omissions.SPREAD_LOADS, _name(action))
        elif not load.is_a("IfcStructuralLoadSingleForce") or action.GlobalOrLocal != "GLOBAL_COORDS":
            self.left_out.add(omissions.OTHER_LOADS, _name(action))
        elif newtons is None:
            self.left_out.add(_NO_FORCE_UNIT, _name(action))
        else:
            given = np.array([value or 0.0 for value in tuple(load)[1:7]])
            # Global means the analysis model's axes, which its items share.
            x, y, z = (
                self.placed(link.RelatingElement)[:3, :3] / self.metres @ given[:3] * scale * newtons / 1e3
            )
            case.forces += [NodalForce(str(action.GlobalId), node, (x, y, z))] if given[:3].any() else []
            if given[3:].any():
                self.left_out.add(omissions.MOMENTS, _name(action))
