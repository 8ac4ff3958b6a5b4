"""A truss away from its unloaded state: its forces, its balance and its tangent stiffness."""

from dataclasses import dataclass

import numpy as np

from normsolve.truss.arrays import Floats, Indices, column_norms
from normsolve.truss.assembly import Actions
from normsolve.truss.cholesky import Inverse
from normsolve.truss.model import Response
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
    lengths: Floats
    directions: Floats


class Structure:
    def __init__(self, stiffness: Stiffness, capacities: Capacities, *, large_displacements: bool) -> None:
        self.assembly = assembly = stiffness.assembly
        self.truss = truss = assembly.truss
        self.law = BarLaw(assembly, capacities)
        self.large_displacements = large_displacements
        # The share of its stiffness that a flowing bar keeps in the tangent matrix, and only there:
        # just enough for a plastic mechanism to factorise.
        self.trace_stiffness = max(1e-13 / max(stiffness.softest, 1e-10), 1e-9)
        self.unloaded = State(
            loads=np.zeros(truss.nodes.size),
            displacements=np.zeros(truss.nodes.size),
            forces=np.zeros(len(self.law.stiffness)),
            compression=self.law.compression,
            spans=np.ascontiguousarray(truss.spans.T),
            lengths=truss.lengths,
            directions=assembly.directions,
        )
        self._unloaded_inverse = stiffness.inverse

    def elongations(self, state: State, move: Floats) -> Floats:
        """Of each member, to first order."""
        in_bars = np.einsum("ij,ij->j", state.directions, self.assembly.span_changes(move))
        return np.concatenate([in_bars, move[self.assembly.sprung]])

    def resisted(self, state: State, forces: Floats) -> Floats:
        """The load at every DOF that these member forces balance, in the shape of `state`."""
        bars = len(state.lengths)
        return self.assembly.gathered(state.directions * forces[:bars], forces[bars:])

    def unbalanced(self, state: State) -> Floats:
        return self.resisted(state, state.forces) - state.loads

    def moved(self, state: State, flow: Indices, actions: Actions, step: float, move: Floats) -> State:
        """`state` after `step` more of the actions and a further displacement `move`, balanced or not."""
        spans, lengths, directions = state.spans, state.lengths, state.directions
        if self.large_displacements:
            spans = state.spans + (change := self.assembly.span_changes(move))
            lengths = column_norms(spans)
            directions = spans / lengths
            # From the difference of squares, which keeps the digits that l - l0 would lose.
            in_bars = np.einsum("ij,ij->j", spans + state.spans, change) / (lengths + state.lengths)
            stretch = np.concatenate([in_bars, move[self.assembly.sprung]])
        else:
            stretch = self.elongations(state, move)
        forces = self.law.forces_after(state.forces, flow, stretch - step * actions.elongations)
        return State(
            loads=state.loads + step * actions.forces,
            displacements=state.displacements + move,
            forces=forces,
            compression=np.where(self.law.shedding(flow), -forces, state.compression),
            spans=spans,
            lengths=lengths,
            directions=directions,
        )

    def utilisation(self, state: State) -> Floats:
        return np.maximum(state.forces / self.law.tension, -state.forces / state.compression)

    def at_capacity(self, state: State) -> Indices:
        """The sign of the force in members at their capacity, and zero in the rest."""
        return np.where(self.utilisation(state) >= 1 - AT_LIMIT, np.sign(state.forces), 0).astype(np.intp)

    def string_stiffness(self, state: State) -> Floats:
        """N/l, with which a bar resists turning."""
        return state.forces[: len(state.lengths)] / state.lengths

    def tangent_inverse(self, state: State, axial: Floats, string: Floats) -> Inverse | None:
        """Of k·nnᵀ + (N/l)·(I - nnᵀ); None unless that is positive definite."""
        # No bar flows or carries force in the unloaded truss, so its tangent is the linear stiffness.
        if state is self.unloaded and self._unloaded_inverse:
            return self._unloaded_inverse
        along = axial.copy()
        along[: len(string)] -= string
        return self.assembly.factorised(state.directions, along, string)

    def resisting(self, state: State, axial: Floats, string: Floats, move: Floats) -> Floats:
        """The same tangent times a motion of all DOFs."""
        stretch = self.elongations(state, move)
        across = self.assembly.span_changes(move) - state.directions * stretch[: len(string)]
        return self.resisted(state, axial * stretch) + self.assembly.gathered(string * across)

    def response(self, state: State) -> Response:
        rows = state.displacements[None], state.forces[None], self.unbalanced(state)[None]
        return self.assembly.responses(*rows)[0]
