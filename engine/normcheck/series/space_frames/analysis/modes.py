"""Vertical vibration under any state of mass, by the Rayleigh-Ritz method on one set of shapes."""

from dataclasses import dataclass

import numpy as np

from normcheck.quantities.known_units import GRAVITY
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.analysis.samples import Weights
from normcheck.series.space_frames.analysis.structure import Structure, downward
from normcheck.series.space_frames.arrays import Floats

# Up to this many nodes with mass, each gets a shape of its own, and the method is exact.
_FEW_NODES = 200
_MOST_STATIC_SHAPES = 48
# With fewer shapes than this to each mode wanted, it is as quick to find all the modes.
_SHAPES_TO_A_MODE = 7
_DEPENDENT = 1e-11


@dataclass(frozen=True, eq=False)
class Modal:
    """Longest period first; `mixes` has a column of the shapes' shares for each mode."""

    flexibilities: Floats
    """1/ω²."""
    mixes: Floats

    @property
    def periods(self) -> Floats:
        return 2 * np.pi * np.sqrt(self.flexibilities)


class Shapes:
    """Deflected shapes of unit stiffness that do no work on each other, with their effects.

    They hold the given modes exactly, and the response to each weight and to a force at each of `nodes`.
    """

    def __init__(self, model: Model, weights: Weights, modes: Floats, nodes: tuple[int, ...] = ()) -> None:
        structure, heaviest = model.structure, weights.whole.weights
        massive = np.flatnonzero(~structure.truss.fixed[:, 2] & (heaviest > 0))
        if len(massive) <= _FEW_NODES:
            nodes = (*massive.tolist(), *nodes)
            basis = structure.reused(lambda: _basis(structure, [], nodes), ("shapes", nodes))
        else:
            basis = _basis(structure, _shaping_loads(structure, weights, modes), nodes)
        self._effects, self._mix, self.sags = basis

    def mass(self, weights: Floats) -> Floats:
        loaded = np.flatnonzero(weights)
        sags = self.sags.take(loaded, axis=1)
        return np.asarray((sags * (weights[loaded] / GRAVITY)) @ sags.T)

    def effects(self, shares: Floats) -> Floats:
        """A vector of effects for each column of the shapes' shares."""
        return np.asarray((self._mix @ shares).T @ self._effects)


def _shaping_loads(structure: Structure, weights: Weights, modes: Floats) -> list[Floats]:
    loads = list(weights.whole.weights * modes)
    if weights.local.terms:
        # Heavy hangers bend the modes about themselves, so those of the roof alone are needed too.
        roof = (weights.staying + weights.spread).weights
        if roof[~structure.truss.fixed[:, 2]].any():
            loads += list(roof * structure.vertical_modes(roof, len(modes)).shapes[:, :, 2])
    for group in (weights.staying, weights.local, weights.spread):
        applied = list(dict.fromkeys(term.case.applied for term in group.terms))
        loads += [-each.forces[:, 2] for each in applied[:_MOST_STATIC_SHAPES]]
    return loads


def _basis(
    structure: Structure, loads: list[Floats], nodes: tuple[int, ...]
) -> tuple[Floats, Floats, Floats]:
    """The effects of these loads and of a force at each node, their mix in each shape, and the shapes' sags."""
    at_nodes = np.equal.outer(nodes, np.arange(structure.grid.node_count))
    moving = np.vstack([*loads, at_nodes], dtype=float) * ~structure.truss.fixed[:, 2]
    moving = moving[moving.any(axis=1)]
    effects = structure.solve([downward(load) for load in moving])
    sags = -effects[:, structure.rows.rises]
    work = moving @ sags.T
    scale = 1 / np.sqrt(work.diagonal())
    values, vectors = np.linalg.eigh(scale * (work + work.T) / 2 * scale[:, None])
    kept = values > _DEPENDENT * values[-1]
    mix = scale[:, None] * vectors[:, kept] / np.sqrt(values[kept])
    return effects, mix, mix.T @ sags


def modes_of(mass: Floats, count: int | None = None) -> Modal:
    """All the modes, or at least the first `count`."""
    if count and len(mass) > _SHAPES_TO_A_MODE * count:
        from scipy.linalg import eigh

        values, vectors = eigh(mass, subset_by_index=(len(mass) - count, len(mass) - 1))
    else:
        values, vectors = np.linalg.eigh(mass)
    return Modal(np.maximum(values[::-1], 0), vectors[:, ::-1])


def resonant_shares(light: Floats, heavy: Floats, frequency: float) -> Floats:
    """How far from the `light` mass to the `heavy` one a mode has this frequency."""
    squared = (2 * np.pi * frequency) ** 2
    start, added = modes_of(light), modes_of(heavy - light)
    roots = start.mixes.T @ added.mixes * np.sqrt(squared * added.flexibilities)
    stiffness_left = 1 - squared * start.flexibilities
    stiffness_left[stiffness_left == 0] = _DEPENDENT
    inverse_shares = np.linalg.eigvalsh(roots.T @ (roots / stiffness_left[:, None]))
    return np.unique((1 / inverse_shares[inverse_shares >= 1]).round(10))
