"""A structure with its table of load cases, each solved once."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Annotated

from normcheck.facts.fields import Force
from normcheck.facts.kinds import Measure
from normcheck.quantities.known_units import GRAVITY
from normcheck.series.space_frames.analysis import actions
from normcheck.series.space_frames.analysis.cases import Case, Level, Loading, Term
from normcheck.series.space_frames.analysis.parts import Part, parts_of
from normcheck.series.space_frames.analysis.structure import Structure
from normcheck.series.space_frames.geometry.grid import Grid
from normcheck.series.space_frames.inputs.base_code import Expansion
from normcheck.series.space_frames.inputs.loads import Hanger, Loads
from normcheck.series.space_frames.measures import Lifting, RoofLoad
from normcheck.series.space_frames.steel.sections import BarSections

UnitWeight = Annotated[float, Measure("kN/m3")]


class Model:
    def __init__(self, structure: Structure, parts: list[Part], cases: list[Case]) -> None:
        self.structure, self.grid, self.sections = structure, structure.grid, structure.sections
        self.rows, self.parts = structure.rows, parts
        self.cases = self.solved(cases)
        self.while_built: Loading | None = None
        """For a prestressed slab, the load that stands on it when it is tensioned."""

    def solved(self, cases: list[Case]) -> list[Case]:
        """With their effects on this structure."""
        distinct = list(dict.fromkeys(case.applied for case in cases))
        effects = dict(zip(distinct, self.structure.solve(distinct), strict=True))
        return [replace(case, effects=effects[case.applied]) for case in cases]

    def on(self, structure: Structure) -> "Model":
        return Model(structure, self.parts, self.cases)

    def loading(self, cases: Iterable[Case], factor: float = 1, level: Level = "design") -> Loading:
        return Loading(self.rows, tuple(Term(case, factor, level) for case in cases))

    def combine(self, level: Level = "design") -> Loading:
        """Every weight at once, on the whole roof."""
        return self.loading((case for case in self.cases if case.has_mass), level=level)

    @property
    def even_load(self) -> Case:
        """Its effects are those of 1 kPa on the whole roof."""
        return self.cases[0]

    @property
    def is_prestressed(self) -> bool:
        return self.while_built is not None


def load_model(
    structure: Structure,
    loads: Loads,
    hangers: list[Hanger] | None,
    unit_weight: UnitWeight,
    weight_factor: float,
    expansion: Expansion = 0,
    fan_load: RoofLoad = 0,
    relief: float = 0,
) -> Model:
    structure.solver  # noqa: B018  # a mechanism is reported before any gap in the loads
    grid, parts = structure.grid, parts_of(structure.grid)
    cases = list(actions.roof_cases(grid, parts, loads, fan_load))
    if unit_weight:
        bar_weights = unit_weight * structure.sections.area * grid.lengths
        cases.insert(1, actions.own_weight_case(grid, bar_weights, weight_factor))
    cases += actions.hanger_cases(grid, hangers or [])
    cases += actions.drift_cases(grid, loads.drifts or [])
    cases += actions.nodal_cases(grid, loads.nodal or [], relief)
    cases += actions.wind_cases(grid, loads.wind or [])
    if loads.temperature and expansion:
        cases.append(actions.heat_case(grid, loads.temperature, expansion))
    return Model(structure, parts, cases)


def bar_weight(grid: Grid, sections: BarSections, unit_weight: UnitWeight) -> RoofLoad:
    return float(unit_weight * (sections.area * grid.lengths).sum() / grid.roof_area)


def weight_of(mass: Lifting) -> Force:
    return mass / 1000 * GRAVITY
