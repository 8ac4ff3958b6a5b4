"""A truss away from its unloaded state: its forces, its balance and its tangent stiffness."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array, vstack

from normsolve.truss.arrays import Floats, Indices
from normsolve.truss.assembly import Actions, Assembly
from normsolve.truss.model import Response, Truss
from normsolve.truss.nonlinear.bar_law import BarLaw, Capacities
from normsolve.truss.stiffness import Stiffness

AT_LIMIT = 1e-7
"""A force or a deflection within this share of its limit has reached it."""


@dataclass(frozen=True, eq=False)
class State:
    """`loads` and `displacements` run over all DOFs; `compression` is the capacity left in each member."""

    loads: Floats
    displacements: Floats
    forces: Floats
    compression: Floats
    spans: Floats
    compatibility: csr_array

    @property
    def unbalanced(self) -> Floats:
        unbalanced: Floats = self.compatibility.T @ self.forces - self.loads
        return unbalanced


class Structure:
    def __init__(self, truss: Truss, capacities: Capacities, *, large_displacements: bool) -> None:
        self.truss = truss
        self.assembly = Assembly(truss)
        self.law = BarLaw(self.assembly, capacities)
        self.large_displacements = large_displacements
        # The share of its stiffness that a flowing bar keeps in the tangent matrix, and only there:
        # just enough for a plastic mechanism to factorise.
        softest = max(Stiffness(self.assembly).softest, 1e-10)
        self.trace_stiffness = max(1e-13 / softest, 1e-9)
        bars, dimension = truss.spans.shape
        along_axes = [
            self.assembly.compatibility_along(np.tile(axis, (bars, 1))) for axis in np.eye(dimension)
        ]
        self._span_changes = csr_array(vstack([matrix[:bars] for matrix in along_axes]))

    def unloaded(self) -> State:
        dofs, members = self.truss.nodes.size, len(self.law.stiffness)
        return State(
            loads=np.zeros(dofs),
            displacements=np.zeros(dofs),
            forces=np.zeros(members),
            compression=self.law.compression,
            spans=self.truss.spans,
            compatibility=self.assembly.full_compatibility,
        )

    def span_changes(self, move: Floats) -> Floats:
        changes: Floats = (self._span_changes @ move).reshape(-1, len(self.truss.bars)).T
        return changes

    def moved(self, state: State, flow: Indices, actions: Actions, step: float, move: Floats) -> State:
        """`state` after `step` more of the actions and a further displacement `move`, balanced or not."""
        spans, compatibility = state.spans, state.compatibility
        stretch = compatibility @ move
        if self.large_displacements:
            spans = state.spans + (change := self.span_changes(move))
            before, lengths = np.linalg.norm(state.spans, axis=1), np.linalg.norm(spans, axis=1)
            # From the difference of squares, which keeps the digits that l - l0 would lose.
            stretch[: len(spans)] = ((spans + state.spans) * change).sum(axis=1) / (lengths + before)
            compatibility = self.assembly.compatibility_along(spans / lengths[:, None])
        forces = self.law.forces_after(state.forces, flow, stretch - step * actions.elongations)
        return State(
            loads=state.loads + step * actions.forces,
            displacements=state.displacements + move,
            forces=forces,
            compression=np.where(self.law.shedding(flow), -forces, state.compression),
            spans=spans,
            compatibility=compatibility,
        )

    def utilisation(self, state: State) -> Floats:
        return np.maximum(state.forces / self.law.tension, -state.forces / state.compression)

    def at_capacity(self, state: State) -> Indices:
        """The sign of the force in members at their capacity, and zero in the rest."""
        return np.where(self.utilisation(state) >= 1 - AT_LIMIT, np.sign(state.forces), 0).astype(np.intp)

    def with_string_stiffness(self, state: State, axial: Floats) -> tuple[csr_array, Floats]:
        """R and w such that Rᵀ·diag(w)·R is the tangent k·nnᵀ + (N/l)·(I - nnᵀ) over all DOFs."""
        bars, dimension = state.spans.shape
        string = state.forces[:bars] / np.linalg.norm(state.spans, axis=1)
        weights = np.concatenate([axial[:bars] - string, axial[bars:], np.tile(string, dimension)])
        return csr_array(vstack([state.compatibility, self._span_changes])), weights

    def response(self, state: State) -> Response:
        return self.assembly.response(state.displacements, state.forces, state.unbalanced)
