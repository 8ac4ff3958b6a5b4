"""The pin-jointed truss of a slab on its supports, factorised once. Loads and results are in the plan's own axes."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, TypeVar

import numpy as np

from normcheck.expressions.calculations import Undecided
from normcheck.facts.fields import Stiffness
from normcheck.quantities.known_units import GRAVITY
from normcheck.series.space_frames.arrays import BRACES, SAME_PLACE, Floats, Indices, as_ranges
from normcheck.series.space_frames.geometry.grid import Grid
from normcheck.series.space_frames.measures import Modulus
from normcheck.series.space_frames.reuse import reused
from normcheck.series.space_frames.steel.sections import BarSections
from normcheck.text import Text

if TYPE_CHECKING:
    from normsolve.truss import LoadCase, Modes, Response, Solver, Truss

_Result = TypeVar("_Result")

# Cases are solved in lots, to bound the memory.
_FEWEST_SOLVED_TOGETHER, _ENTRIES_SOLVED_TOGETHER = 16, 100_000
# Of a shape; its period is good to about the square of this.
_MODE_TOLERANCE = 1e-6
_MECHANISM = Text(
    "the bar model is a mechanism, so it has no forces to check (see SF-4.6)",
    "стержневая модель геометрически изменяема, и усилия в ней не определены (см. SF-4.6)",
)
_UNSOLVED = Text(
    "the bar model is too ill-conditioned to solve accurately",
    "стержневая модель настолько плохо обусловлена, что точно решить её нельзя",
)


class Rows:
    """Where each result lies in a vector of effects. Being linear, such vectors add up as their loads do."""

    def __init__(self, grid: Grid, supports: Indices, tie_count: int) -> None:
        sizes = (grid.bar_count, 3 * grid.node_count, 3 * len(supports), grid.node_count, tie_count)
        ends = np.cumsum([0, *sizes]).tolist()
        self.bars, self.movements, self.reactions, self.pressures, self.ties = map(slice, ends, ends[1:])
        self.rises = slice(self.movements.start + 2, self.movements.stop, 3)
        self.supports, self.node_count, self.count = supports, grid.node_count, ends[-1]

    def movement(self, node: int, axis: int = 2) -> int:
        return int(self.movements.start + 3 * node + axis)

    def reaction(self, support: int, axis: int) -> int:
        return int(self.reactions.start + 3 * support + axis)


@dataclass(frozen=True, eq=False)
class Applied:
    """What acts. `pressures` is the load on the roofing over each node, which `forces` already include."""

    forces: Floats
    pressures: Floats | None = None
    strains: Floats | None = None
    tie_strains: Floats | None = None
    offsets: Floats | None = None


def downward(weights: Floats, pressures: Floats | None = None) -> Applied:
    forces = np.zeros((len(weights), 3))
    forces[:, 2] -= weights
    return Applied(forces, pressures)


@dataclass(frozen=True, eq=False)
class Ties:
    ends: Indices
    rigidity: Floats


@dataclass(frozen=True)
class Springs:
    """Of one support. With no `vertical` it is rigid that way; with none in plan it is as the grid has it."""

    transverse: float
    longitudinal: float
    vertical: float | None = None


class Structure:
    """`moving` has the nodes that move if it is a mechanism."""

    def __init__(
        self,
        grid: Grid,
        sections: BarSections,
        modulus: float,
        springs: Springs | None = None,
        ties: Ties | None = None,
    ) -> None:
        from normsolve.errors import Mechanism, SolverError
        from normsolve.truss import Solver

        self.grid, self.sections, self.modulus = grid, sections, modulus
        self.springs, self.ties = springs, ties
        self._columns = np.flatnonzero(grid.fixed[:, 2])
        self._is_sprung = bool(springs and springs.transverse)
        self._is_loose = not (self._is_sprung or grid.is_held_in_plan)
        # Where the nodes tell the held supports from the sliding ones, only the held get springs.
        self._held = grid.fixed if grid.is_held_in_plan or not self._is_sprung else grid.fixed[:, [2, 2, 2]]
        supports = np.flatnonzero(self._held.any(axis=1))
        self.rows = Rows(grid, supports, len(ties.ends) if ties else 0)
        # The solver's springs lie along its axes, so a slab on springs is solved in the plan's own.
        self._to_own = np.eye(3)
        if not self._is_sprung:
            self._to_own[:2, :2] = grid.axes.T
        self.moving: tuple[int, ...] = ()
        try:
            self.truss = self._truss_with(modulus * sections.area)
            self._solver = self.reused(lambda: Solver(self.truss), "solver")
        except Mechanism as mechanism:
            self.moving = mechanism.nodes
        except SolverError:
            raise Undecided(_UNSOLVED) from None

    @property
    def solver(self) -> "Solver":
        if self.moving:
            raise Undecided(_MECHANISM)
        return self._solver

    def reused(self, make: Callable[[], _Result], name: Hashable) -> _Result:
        """A result that rests only on the stiffness of this structure, and on what is in its `name`."""
        content = name, self.grid, self.sections.area.tobytes(), self.modulus, self.springs, self.ties
        return reused(make, content, self.grid.bar_count)

    def solver_with(self, rigidity: Floats | None) -> "Solver":
        """With this EA for each bar of the grid, if it is given."""
        return self.solver if rigidity is None else self.solver.with_rigidity(self._with_ties(rigidity))

    def _with_ties(self, rigidity: Floats) -> Floats:
        return np.append(rigidity, self.ties.rigidity) if self.ties else rigidity

    def _truss_with(self, rigidity: Floats) -> "Truss":
        """The ties follow the bars."""
        from normsolve.truss import Truss

        grid, rigidity = self.grid, self._with_ties(rigidity)
        bars = np.vstack([grid.bars, self.ties.ends]) if self.ties else grid.bars
        if not self.springs:
            return Truss(grid.nodes, bars, rigidity, grid.fixed)
        if not self._is_sprung:
            upright = grid.fixed * np.array([0, 0, self.springs.vertical or 0])
            return Truss(grid.nodes, bars, rigidity, grid.fixed & (upright == 0), upright)
        in_plan = [self.springs.longitudinal, self.springs.transverse][:: 1 if long_axis(grid) == 0 else -1]
        stiffness = self._held * np.array([*in_plan, self.springs.vertical or 0])
        fixed = self._held & (stiffness == 0)
        return Truss(np.column_stack([grid.plan, grid.nodes[:, 2]]), bars, rigidity, fixed, stiffness)

    def solve(self, applied: list[Applied], rigidity: Floats | None = None) -> Floats:
        """A vector of effects for each, with other bars if `rigidity` is given."""
        from normsolve.errors import SolverError

        effects = np.empty((len(applied), self.rows.count))
        together = max(_ENTRIES_SOLVED_TOGETHER // self.rows.count, _FEWEST_SOLVED_TOGETHER)
        try:
            solver = self.solver_with(rigidity)
            for first in range(0, len(applied), together):
                some = applied[first : first + together]
                effects[first : first + together] = self.effects(
                    some, solver.solve_all(self.load_cases(some))
                )
        except SolverError:
            raise Undecided(_UNSOLVED) from None
        return effects

    def load_cases(self, applied: list[Applied]) -> "list[LoadCase]":
        from normsolve.truss import LoadCase

        forces = np.array([each.forces for each in applied], dtype=float)
        forces[:, self._columns, :2] += self._column_shares(applied)
        return [
            LoadCase(own, self._strains(each), each.offsets)
            for each, own in zip(applied, forces @ self._to_own.T, strict=True)
        ]

    def effects(self, applied: list[Applied], responses: "list[Response]") -> Floats:
        """A vector of effects for each."""
        rows, count, bars = self.rows, len(applied), self.grid.bar_count
        movements = np.array([each.displacements for each in responses]) @ self._to_own
        reactions = np.array([each.reactions for each in responses]) @ self._to_own
        reactions[:, self._columns, :2] += self._column_shares(applied)
        if self._is_loose:
            movements[..., :2] -= self._disc.fitted_to(movements[:, self._columns, :2])
        effects = np.zeros((count, rows.count))
        effects[:, rows.movements] = movements.reshape(count, -1)
        effects[:, rows.reactions] = reactions[:, rows.supports].reshape(count, -1)
        for own, each, response in zip(effects, applied, responses, strict=True):
            own[rows.bars], own[rows.ties] = response.forces[:bars], response.forces[bars:]
            if each.pressures is not None:
                own[rows.pressures] = each.pressures
        return effects

    def vertical_modes(self, weights: Floats, count: int) -> "Modes":
        """With the nodes' weights, in kN, as masses that act vertically only."""
        from normsolve.errors import SolverError

        try:
            return self.solver.modes(np.outer(weights / GRAVITY, [0, 0, 1]), count, _MODE_TOLERANCE)
        except SolverError:
            raise Undecided(_UNSOLVED) from None

    @cached_property
    def _disc(self) -> "_Disc":
        return _Disc(self.grid.plan, self._columns)

    def _column_shares(self, applied: list[Applied]) -> Floats | float:
        """A slab that is free to spread hands its horizontal load to all its columns alike, as a rigid disc.

        The three restraints that only stop its motion in plan then carry nothing.
        """
        if not self._is_loose:
            return 0.0
        return -self._disc.shared_out(np.array([each.forces[:, :2] for each in applied]))

    def _strains(self, applied: Applied) -> Floats | None:
        """A tie is as warm as the chords at its ends."""
        if not self.ties:
            return applied.strains
        grid = self.grid
        strains = np.zeros(grid.bar_count) if applied.strains is None else applied.strains
        weights = np.repeat(np.where(grid.layers == BRACES, 1e-9, 1), 2)
        sums = [
            np.bincount(grid.bars.ravel(), each * weights, grid.node_count) for each in (strains.repeat(2), 1)
        ]
        in_ties = (sums[0] / np.maximum(sums[1], 1e-9))[self.ties.ends].mean(axis=1)
        return np.append(strains, in_ties + (0 if applied.tie_strains is None else applied.tie_strains))


class _Disc:
    """The slab as a rigid body in plan, on columns that are all alike. Vectors are by case, node and axis."""

    def __init__(self, plan: Floats, columns: Indices) -> None:
        arms = plan - plan[columns].mean(axis=0)
        # Its two shifts and its turn about the centre of the columns.
        motions = np.array([*(np.broadcast_to(axis, arms.shape) for axis in np.eye(2)), quarter_turn(arms)])
        self._at_nodes, self._at_columns = motions.reshape(3, -1), motions[:, columns].reshape(3, -1)
        self._stiffness = np.maximum((self._at_columns**2).sum(axis=1), SAME_PLACE)

    def shared_out(self, forces: Floats) -> Floats:
        """The forces at the columns that have the same sum and moment as these at the nodes."""
        return self._passed(forces, self._at_nodes, self._at_columns)

    def fitted_to(self, movements: Floats) -> Floats:
        """The rigid motion of all the nodes that is nearest to these movements of the columns."""
        return self._passed(movements, self._at_columns, self._at_nodes)

    def _passed(self, vectors: Floats, source: Floats, target: Floats) -> Floats:
        amounts = vectors.reshape(len(vectors), -1) @ source.T / self._stiffness
        return np.asarray(amounts @ target).reshape(len(vectors), -1, 2)


def quarter_turn(arms: Floats) -> Floats:
    return np.column_stack([-arms[:, 1], arms[:, 0]])


def long_axis(grid: Grid) -> int:
    """Of the plan's own two; the first in a square."""
    first, second = np.ptp(grid.plan, axis=0)
    return int(second > first + SAME_PLACE)


def column_springs(transverse: Stiffness, longitudinal: Stiffness, vertical: Stiffness) -> Springs:
    return Springs(transverse, longitudinal, vertical or None)


def assemble(grid: Grid, sections: BarSections, modulus: Modulus) -> Structure:
    return Structure(grid, sections, modulus)


def assemble_on_springs(grid: Grid, sections: BarSections, modulus: Modulus, springs: Springs) -> Structure:
    return Structure(grid, sections, modulus, springs)


def moving_node_count(structure: Structure) -> int:
    return len(structure.moving)


def moving_node_numbers(structure: Structure) -> str:
    return as_ranges(np.array(structure.moving, dtype=np.intp))
