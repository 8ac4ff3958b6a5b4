"""The factorised equations of a frame, shared by statics and vibration."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from normsolve.errors import Mechanism, SolverError
from normsolve.frame.element import axial_stiffness, basic_stiffness, compatibility
from normsolve.frame.model import Frame
from normsolve.frame.stability import idle_rotations, refuse_mechanism
from normsolve.truss.arrays import Floats

# Bars whose directions differ by less than this are in line.
_IN_LINE = 1e-10
# Out-of-balance force, as a share of the load, that refinement aims for and that is accepted.
_BALANCED = 1e-11
_ACCEPTED = 1e-8
_REFINEMENTS = 20
_ILL_CONDITIONED = "the stiffnesses differ too widely to solve the frame accurately"


class System:
    """Solves for nodal loads. `basis` spans the movements that supports and inextensible bars allow."""

    def __init__(self, frame: Frame) -> None:
        refuse_mechanism(frame)
        self._idle = np.flatnonzero(idle_rotations(frame))
        self._free = ~frame.fixed.ravel()
        self._free[3 * self._idle + 2] = False
        self._as_force = np.tile([1.0, 1.0, 1 / frame.size], len(frame.nodes))[:, None]
        self._compatibility = compatibility(frame)
        self._stiffness = basic_stiffness(frame)
        self._tensions: Floats | None = None
        if frame.axial_strain:
            self.basis = self._selection(np.flatnonzero(self._free))
        else:
            self.basis, self._tensions = self._inextensible(frame)

        strains = self._compatibility @ self.basis
        matrix = strains.T @ self._stiffness @ strains
        diagonal = matrix.diagonal()
        if not (np.isfinite(diagonal) & (diagonal > 0)).all():
            raise SolverError(_ILL_CONDITIONED)
        # A unit diagonal makes the factorisation blind to units.
        scale = sparse.diags_array(diagonal**-0.5)
        self._scaled_basis = self.basis @ scale
        try:
            self._factors = splu(sparse.csc_array(scale @ matrix @ scale))
        except RuntimeError as error:
            raise SolverError(_ILL_CONDITIONED) from error

    def solve(self, loads: Floats) -> tuple[Floats, Floats]:
        """Node movements (3 nodes, cases) and basic forces (3 bars, cases) under (3 nodes, cases) loads."""
        spinning = self._idle[loads[3 * self._idle + 2].any(axis=1)]
        if spinning.size:
            raise Mechanism(spinning)
        movements = np.zeros_like(loads)
        forces = np.zeros((self._compatibility.shape[0], loads.shape[1]))
        residual, applied = loads, self._largest(loads)
        unbalanced = np.full_like(applied, np.inf)
        # Forces are summed step by step, not recomputed from the total movement: in a stiff bar of
        # a flexible frame that would be a small difference of large numbers.
        for _ in range(_REFINEMENTS):
            step = self._scaled_basis @ self._factors.solve(self._scaled_basis.T @ residual)
            movements += step
            forces += self._stiffness @ (self._compatibility @ step)
            if self._tensions is not None:
                forces[::3] += self._tensions @ (loads - self._compatibility.T @ forces)
            residual = loads - self._compatibility.T @ forces
            before, unbalanced = unbalanced, self._largest(residual)
            if ((unbalanced <= _BALANCED * applied) | (unbalanced >= before)).all():
                break
        if not (unbalanced <= _ACCEPTED * applied).all():
            raise SolverError(_ILL_CONDITIONED)
        return movements, forces

    def _largest(self, loads: Floats) -> Floats:
        return np.asarray(np.abs(loads * self._as_force)[self._free].max(axis=0, initial=0.0))

    def _selection(self, dofs: np.ndarray) -> sparse.csr_array:
        entries = (np.ones(len(dofs)), (dofs, np.arange(len(dofs))))
        return sparse.csr_array(entries, shape=(len(self._free), len(dofs)))

    def _inextensible(self, frame: Frame) -> tuple[sparse.csr_array, Floats]:
        """The movements that stretch no bar, and the map from unbalanced loads to bar tensions."""
        # These matrices may be empty, which the decompositions of SciPy 1.13 refuse.
        free = np.flatnonzero(self._free)
        translations, rotations = free[free % 3 != 2], free[free % 3 == 2]
        left, values, right = np.linalg.svd(self._compatibility[::3].toarray()[:, translations])
        rank = int((values > _IN_LINE).sum())
        sways = self._selection(translations) @ sparse.csr_array(right[rank:].T)

        tensions = np.zeros((len(frame.bars), len(self._free)))
        tensions[:, translations] = (left[:, :rank] / values[:rank]) @ right[:rank]
        # Of all tensions in equilibrium, very stiff bars take those of least complementary energy.
        self_stress, weight = left[:, rank:], axial_stiffness(frame)[:, None] ** -0.5
        tensions -= self_stress @ (np.linalg.pinv(weight * self_stress) @ (weight * tensions))
        return sparse.csr_array(sparse.hstack([sways, self._selection(rotations)])), tensions
