"""The project's units."""

from typing import Any

from normcheck.bim.ifc.placements import Entity

_PREFIXES = {
    None: 1,
    "MEGA": 1e6,
    "KILO": 1e3,
    "HECTO": 100,
    "DECA": 10,
    "DECI": 0.1,
    "CENTI": 0.01,
    "MILLI": 1e-3,
}


def size_of_unit(file: Any, kind: str) -> float | None:
    """In metres or newtons; None if the model does not say."""
    assigned = [project.UnitsInContext for project in file.by_type("IfcProject") if project.UnitsInContext]
    for assignment in assigned or file.by_type("IfcUnitAssignment"):
        for unit in assignment.Units or ():
            if getattr(unit, "UnitType", None) == kind:
                return _size(unit)
    return None


def _size(unit: Entity) -> float:
    if unit.is_a("IfcConversionBasedUnit"):
        factor = unit.ConversionFactor
        return float(factor.ValueComponent.wrappedValue) * _size(factor.UnitComponent)
    return float(_PREFIXES[unit.Prefix])
