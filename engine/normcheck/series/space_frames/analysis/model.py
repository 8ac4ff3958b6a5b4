"""The pin-jointed model of a slab, solved once for loads of unit size."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Literal

import numpy as np

from normcheck.expressions.calculations import Undecided
from normcheck.facts.fields import Force
from normcheck.facts.kinds import Measure
from normcheck.quantities.known_units import GRAVITY
from normcheck.series.space_frames.arrays import BOTTOM, SAME_PLACE, TOP, Floats, as_ranges
from normcheck.series.space_frames.facts import Hanger, Loads, Modulus, RoofLoad
from normcheck.series.space_frames.grid import Grid, require_all
from normcheck.series.space_frames.measures import Lifting
from normcheck.series.space_frames.sections import BarSections
from normcheck.text import Text

if TYPE_CHECKING:
    from normsolve.truss import Modes, Response, Solver

UnitWeight = Annotated[float, Measure("kN/m3")]
Level = Literal["design", "normative"]

_MECHANISM = Text(
    "the bar model is a mechanism, so it has no forces to check (see SF-4.6)",
    "стержневая модель геометрически изменяема, и усилия в ней не определены (см. SF-4.6)",
)
_UNSOLVED = Text(
    "the bar model is too ill-conditioned to solve accurately",
    "стержневая модель настолько плохо обусловлена, что точно решить её нельзя",
)
_NO_CHORD = Text("a hanger has no chord layer to hang from", "для подвески нет поясной сетки")


class Structure:
    """A factorised truss, or the nodes that move if it is a mechanism."""

    def __init__(self, grid: Grid, sections: BarSections, modulus: float) -> None:
        from normsolve.errors import Mechanism, SolverError
        from normsolve.truss import Solver, Truss

        self.grid, self.sections, self.modulus = grid, sections, modulus
        self.moving: tuple[int, ...] = ()
        try:
            self.truss = Truss(grid.nodes, grid.bars, modulus * sections.area, grid.fixed)
            self._solver = Solver(self.truss)
        except Mechanism as mechanism:
            self.moving = mechanism.nodes
        except SolverError:
            raise Undecided(_UNSOLVED) from None

    @property
    def solver(self) -> "Solver":
        if self.moving:
            raise Undecided(_MECHANISM)
        return self._solver

    def solve(self, forces: list[Floats], strains: Floats | None = None) -> "list[Response]":
        from normsolve.errors import SolverError
        from normsolve.truss import LoadCase

        try:
            return list(self.solver.solve_all([LoadCase(forces=each, strains=strains) for each in forces]))
        except SolverError:
            raise Undecided(_UNSOLVED) from None

    def vertical_modes(self, weights: Floats, count: int) -> "Modes":
        """With the nodes' weights, in kN, as masses that act vertically only."""
        from normsolve.errors import SolverError

        try:
            return self.solver.modes(np.outer(weights / GRAVITY, [0, 0, 1]), count)
        except SolverError:
            raise Undecided(_UNSOLVED) from None


@dataclass(frozen=True, eq=False)
class State:
    """One loading: downward nodal loads, bar forces (tension positive) and downward movements."""

    weights: Floats
    forces: Floats
    sags: Floats

    def __add__(self, other: "State") -> "State":
        return State(self.weights + other.weights, self.forces + other.forces, self.sags + other.sags)

    def __rmul__(self, factor: float) -> "State":
        return State(factor * self.weights, factor * self.forces, factor * self.sags)


@dataclass(frozen=True, eq=False)
class Envelope:
    """The greatest and least force of each bar, tension positive."""

    greatest: Floats
    least: Floats

    def widened(self, either_way: Floats) -> "Envelope":
        return Envelope(self.greatest + np.abs(either_way), self.least - np.abs(either_way))


@dataclass(frozen=True, eq=False)
class Alteration:
    """What an optional analysis adds to the plain slab, by variant and by loading of `every_pattern`."""

    forces: Floats
    sags: Floats
    passing: Envelope | None = None
    """Whole forces in a passing state, such as tensioning."""


def worst_additions(changes: list[Floats], like: Floats) -> tuple[Floats, Floats]:
    """Upward and downward. An alteration may worsen the plain slab, but is never counted on to relieve it."""
    nothing = np.zeros_like(like)
    return (
        sum((np.maximum(change.max(axis=0), 0) for change in changes), nothing),
        sum((np.minimum(change.min(axis=0), 0) for change in changes), nothing),
    )


def greatest_additions(alterations: list[Alteration], like: Floats) -> tuple[Floats, Floats]:
    """For a state that is not a design loading, each alteration adds the most that it does under any."""
    return worst_additions([each.forces.reshape(-1, len(like)) for each in alterations], like)


class Model:
    """`patterns` hold 1 kPa on the whole roof ("full"), on each half and quarter, the span and the overhangs."""

    def __init__(
        self,
        structure: Structure,
        loads: Loads,
        hangers: list[Hanger],
        unit_weight: float,
        weight_factor: float,
    ) -> None:
        self.structure, self.grid, self.sections = structure, structure.grid, structure.sections
        self.loads, self.weight_factor = loads, weight_factor
        grid = self.grid
        if structure.moving:
            raise Undecided(_MECHANISM)
        plan = grid.nodes[:, :2]
        east, north = _share_beyond(plan - (plan.min(axis=0) + plan.max(axis=0)) / 2).T
        quarters = [x * y * grid.areas for x in (east, 1 - east) for y in (north, 1 - north)]
        halves = np.repeat(unit_weight * self.sections.area * grid.lengths / 2, 2)
        own = np.asarray(np.bincount(grid.bars.ravel(), halves, grid.node_count), dtype=float)
        states = self.states(
            [*quarters, _overhang_share(grid) * grid.areas, own, hung_weights(grid, hangers)]
        )
        a, b, c, d, overhangs, self.self_weight, self.hung = states
        full = a + b + c + d
        self.patterns = {"full": full, "east": a + b, "west": c + d, "north": a + c, "south": b + d}
        self.patterns |= {f"quarter {number}": state for number, state in enumerate((a, b, c, d), 1)}
        if overhangs.weights.any():
            self.patterns |= {"overhangs": overhangs, "span": full + -1.0 * overhangs}

    def states(self, weights: list[Floats]) -> list[State]:
        responses = self.structure.solve([np.outer(each, [0, 0, -1]) for each in weights])
        return [State(w, r.forces, -r.displacements[:, 2]) for w, r in zip(weights, responses, strict=True)]

    def combine(
        self,
        level: Level = "design",
        permanent: float = 1,
        long_term: float = 1,
        snow: float = 1,
        pattern: str = "full",
    ) -> State:
        """The loads times these factors. Long-term load and snow lie in `pattern`; hangers are long-term."""
        dead, lasting, snowfall = (
            float(getattr(load, level))
            for load in (self.loads.permanent, self.loads.long_term, self.loads.snow)
        )
        return (
            permanent * dead * self.patterns["full"]
            + permanent * (self.weight_factor if level == "design" else 1.0) * self.self_weight
            + long_term * self.hung
            + (long_term * lasting + snow * snowfall) * self.patterns[pattern]
        )

    def every_pattern(
        self, level: Level = "design", permanent: float = 1, long_term: float = 1, snow: float = 1
    ) -> Iterator[State]:
        bare = self.combine(level, permanent, 0, 0)
        loaded = [self.combine(level, permanent, long_term, snow, pattern) for pattern in self.patterns]
        yield from (bare, *loaded)
        if self.hung.weights.any():
            # A hanger may relieve what the snow loads, and the reverse, so each also acts without the other.
            yield bare + long_term * self.hung
            yield from (state + -long_term * self.hung for state in loaded)

    def envelope(self, permanent: float = 1, long_term: float = 1, snow: float = 1) -> Envelope:
        forces = np.array(
            [state.forces for state in self.every_pattern("design", permanent, long_term, snow)]
        )
        return Envelope(forces.max(axis=0), forces.min(axis=0))


def assemble(grid: Grid, sections: BarSections, modulus: Modulus) -> Structure:
    return Structure(grid, sections, modulus)


def moving_node_count(structure: Structure) -> int:
    return len(structure.moving)


def moving_node_numbers(structure: Structure) -> str:
    return as_ranges(np.array(structure.moving, dtype=np.intp))


def bar_weight(grid: Grid, sections: BarSections, unit_weight: UnitWeight) -> RoofLoad:
    return float(unit_weight * (sections.area * grid.lengths).sum() / grid.roof_area)


def weight_of(mass: Lifting) -> Force:
    return mass / 1000 * GRAVITY


def load_model(
    structure: Structure,
    loads: Loads,
    hangers: list[Hanger] | None,
    unit_weight: UnitWeight,
    weight_factor: float,
) -> Model:
    kinds = (loads.permanent, loads.long_term, loads.snow)
    require_all([(load, level) for load in kinds for level in ("normative", "design")])
    require_all([(hanger, name) for hanger in hangers or () for name in ("x", "y", "chord", "force")])
    return Model(structure, loads, hangers or [], unit_weight, weight_factor)


def design_envelope(model: Model, alterations: list[Alteration], added_load: RoofLoad) -> Envelope:
    forces = np.array([state.forces for state in model.every_pattern()])
    changes = [*(each.forces for each in alterations), added_load * model.patterns["full"].forces[None]]
    up, down = worst_additions(changes, forces)
    passing = [side for each in alterations if each.passing for side in vars(each.passing).values()]
    every = np.vstack([forces + up, forces + down, *passing])
    return Envelope(every.max(axis=0), every.min(axis=0))


def nearest_node(grid: Grid, hanger: Hanger) -> tuple[int, float]:
    """The node of its chord layer that takes a hanger, and how far off it is in plan."""
    candidates = grid.nodes_of(TOP if hanger.chord == "top" else BOTTOM)
    if not len(candidates):
        raise Undecided(_NO_CHORD)
    distances = np.linalg.norm(grid.nodes[candidates, :2] - np.array([hanger.x, hanger.y]), axis=1)
    return int(candidates[distances.argmin()]), float(distances.min())


def hung_weights(grid: Grid, hangers: list[Hanger]) -> Floats:
    weights = np.zeros(grid.node_count)
    for hanger in hangers:
        weights[nearest_node(grid, hanger)[0]] += hanger.force or 0
    return weights


def _share_beyond(offsets: Floats) -> Floats:
    """1 past a dividing line and 0 before it; a node on the line has half its area on each side."""
    return np.where(np.abs(offsets) < SAME_PLACE, 0.5, offsets > 0)


def _overhang_share(grid: Grid) -> Floats:
    plan, held = grid.nodes[:, :2], grid.nodes[grid.fixed[:, 2], :2]
    low, high = held.min(axis=0), held.max(axis=0)
    before = _share_beyond(low - plan) * (plan.min(axis=0) < low - SAME_PLACE)
    after = _share_beyond(plan - high) * (plan.max(axis=0) > high + SAME_PLACE)
    return np.asarray(1 - (1 - before - after).prod(axis=1))
