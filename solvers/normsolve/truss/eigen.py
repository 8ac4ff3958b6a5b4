"""The largest eigenvalues of a positive definite operator, repeated ones included."""

from collections.abc import Callable

import numpy as np
from scipy.linalg import eigh, qr
from scipy.linalg.blas import dgemm

from normsolve.errors import SolverError
from normsolve.truss.arrays import Floats, column_norms, probes

_SPARE_VECTORS = 4
_BLOCKS_BEFORE_RESTART = 12
_RESTARTS = 30
# No residual can fall below the rounding error of the largest eigenvalue.
_NOISE = 1e-13


def largest_eigenpairs(
    apply: Callable[[Floats], Floats], size: int, count: int, tolerance: float
) -> tuple[Floats, Floats]:
    """Descending eigenvalues and orthonormal vectors, by restarted block Lanczos.

    The block is wider than `count`, so no multiplicity can hide a wanted eigenvalue, as it can from
    a single-vector method.
    """
    width = count + _SPARE_VECTORS
    if size <= width * _BLOCKS_BEFORE_RESTART:
        values, vectors = _descending(apply(np.eye(size)))
        return values[:count], vectors[:, :count]

    basis, images = np.empty((size, 0)), np.empty((size, 0))
    directions = probes(size, width)
    for _ in range(_RESTARTS * _BLOCKS_BEFORE_RESTART):
        block = _orthonormal(directions, basis)
        basis, images = _beside(basis, block), _beside(images, apply(block))
        values, mix = _descending(dgemm(1.0, basis, images, trans_a=1))
        vectors, mapped = dgemm(1.0, basis, mix[:, :width]), dgemm(1.0, images, mix[:, :width])
        directions = mapped - vectors * values[:width]
        if (column_norms(directions)[:count] <= tolerance * values[:count] + _NOISE * values[0]).all():
            return values[:count], vectors[:, :count]
        if basis.shape[1] >= width * _BLOCKS_BEFORE_RESTART:
            kept = mix[:, : basis.shape[1] // 3]
            basis, images = dgemm(1.0, basis, kept), dgemm(1.0, images, kept)
    raise SolverError("the natural modes did not converge")


def _descending(matrix: Floats) -> tuple[Floats, Floats]:
    values, vectors = eigh((matrix + matrix.T) / 2, driver="evd")
    return values[::-1], vectors[:, ::-1]


def _beside(left: Floats, right: Floats) -> Floats:
    """Column-major, as BLAS takes it without a copy."""
    return np.vstack([left.T, right.T]).T


def _orthonormal(block: Floats, basis: Floats) -> Floats:
    # Twice, because a converged direction is mostly rounding error after the first pass.
    for _ in range(2):
        if basis.size:
            block = block - dgemm(1.0, basis, dgemm(1.0, basis, block, trans_a=1))
        block = np.asarray(qr(block, mode="economic")[0], dtype=np.float64)
    return block
