"""Factorises a symmetric sparse matrix, or finds that it is not positive definite."""

from collections.abc import Callable
from itertools import pairwise

import numpy as np
from scipy.linalg.blas import dgemm, dgemv, dsyrk, dtrsm, dtrsv
from scipy.linalg.lapack import dpotrf
from scipy.sparse import coo_array, csr_array
from scipy.sparse.linalg import splu

from normsolve.truss.arrays import Floats, Indices
from normsolve.truss.fronts import factorise_by_fronts

Inverse = Callable[[Floats], Floats]
"""Solves for each column of a two-dimensional array."""
_Panels = list[tuple[Floats, Floats]]

# A hub joined to thousands of nodes puts them all in one block; a general sparse method suits it.
_WIDEST_BLOCK = 2000


def factorise(matrix: csr_array, blocks: Indices) -> Inverse | None:
    """None if a pivot is not positive. Success proves nothing: a zero pivot may round upwards."""
    if np.diff(blocks).max(initial=0) > _WIDEST_BLOCK:
        return _general_sparse(matrix)
    entries = matrix.tocoo()
    block_of = np.repeat(np.arange(len(blocks) - 1), np.diff(blocks))
    if (block_of[entries.row] - block_of[entries.col]).max(initial=0) > 1:
        return factorise_by_fronts(matrix, blocks)
    return _block_tridiagonal(entries, blocks)


def _general_sparse(matrix: csr_array) -> Inverse | None:
    try:
        lu = splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})
    except RuntimeError:
        return None
    definite = np.array_equal(lu.perm_r, lu.perm_c) and (lu.U.diagonal() > 0).all()
    return lu.solve if definite else None


def _block_tridiagonal(entries: coo_array, blocks: Indices) -> Inverse | None:
    # Unlike LAPACK's band routines, blocks follow the varying width of the front and solve many
    # right-hand sides in one sweep through memory.
    panels = _dense_panels(entries, blocks)
    for index, (left, diagonal) in enumerate(panels):
        if index:
            dtrsm(1.0, panels[index - 1][1], left, side=1, lower=1, trans_a=1, overwrite_b=1)
            dsyrk(-1.0, left, 1.0, diagonal, lower=1, overwrite_c=1)
        if dpotrf(diagonal, lower=1, clean=0, overwrite_a=1)[1]:
            return None

    def solve(loads: Floats) -> Floats:
        result = np.array(loads, order="C")
        # Slices of a row-major array, transposed, are column-major, so BLAS works on them in place.
        if result.shape[1] == 1:
            _sweep_vector(panels, [result[start:end, 0] for start, end in pairwise(blocks)])
        elif result.size:
            _sweep_rows(panels, [result[start:end].T for start, end in pairwise(blocks)])
        return result

    return solve


def _sweep_rows(panels: _Panels, parts: list[Floats]) -> None:
    for index, (left, diagonal) in enumerate(panels):
        if index:
            dgemm(-1.0, parts[index - 1], left, 1.0, parts[index], trans_b=1, overwrite_c=1)
        dtrsm(1.0, diagonal, parts[index], side=1, lower=1, trans_a=1, overwrite_b=1)
    for index, (left, diagonal) in reversed(list(enumerate(panels))):
        dtrsm(1.0, diagonal, parts[index], side=1, lower=1, overwrite_b=1)
        if index:
            dgemm(-1.0, parts[index], left, 1.0, parts[index - 1], overwrite_c=1)


def _sweep_vector(panels: _Panels, parts: list[Floats]) -> None:
    """The same for one vector, four times faster because these routines do not repack the factor."""
    for index, (left, diagonal) in enumerate(panels):
        if index:
            dgemv(-1.0, left, parts[index - 1], 1.0, parts[index], overwrite_y=1)
        dtrsv(diagonal, parts[index], lower=1, overwrite_x=1)
    for index, (left, diagonal) in reversed(list(enumerate(panels))):
        dtrsv(diagonal, parts[index], lower=1, trans=1, overwrite_x=1)
        if index:
            dgemv(-1.0, left, parts[index], 1.0, parts[index - 1], trans=1, overwrite_y=1)


def _dense_panels(entries: coo_array, blocks: Indices) -> _Panels:
    """For each block row, column-major copies of the block left of the diagonal and the one on it."""
    heights = np.diff(blocks)
    left_widths = np.concatenate([[0], heights])[:-1]
    starts = np.concatenate([[0], np.cumsum(heights * (left_widths + heights))])
    lower = entries.row >= entries.col
    rows, columns = entries.row[lower], entries.col[lower]
    block = np.repeat(np.arange(len(heights)), heights)[rows]
    first = blocks[block]
    storage = np.zeros(starts[-1])
    places = starts[block] + (columns - first + left_widths[block]) * heights[block] + rows - first
    storage[places] = entries.data[lower]
    panels = []
    for (start, end), height, width in zip(pairwise(starts), heights, left_widths, strict=True):
        panel = storage[start:end].reshape((height, width + height), order="F")
        panels.append((panel[:, :width], panel[:, width:]))
    return panels
