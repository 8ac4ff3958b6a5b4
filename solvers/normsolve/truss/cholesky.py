"""Factorises symmetric sparse matrices of one pattern, or finds that they are not positive definite."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise

import numpy as np
from scipy.linalg.blas import dgemm, dgemv, dsyrk, dtrsm, dtrsv
from scipy.linalg.lapack import dpbtrf, dpbtrs, dpotrf
from scipy.sparse import csr_array, triu

from normsolve.truss.arrays import Floats, Indices, summed_at
from normsolve.truss.fronts import factorise_by_fronts

Inverse = Callable[[Floats], Floats]
"""Solves for each column of a two-dimensional array."""
Factoriser = Callable[[Floats], Inverse | None]
"""Takes the entries. None if a pivot is not positive. Success proves nothing: a zero pivot may round upwards."""
_Panels = list[tuple[Floats, Floats]]

# Up to this many entries, one call to LAPACK for the whole band beats a call for each block.
_SMALL_BAND = 50_000
# A hub joined to thousands of nodes puts them all in one block; a general sparse method suits it.
_WIDEST_BLOCK = 2000


def factoriser(rows: Indices, columns: Indices, blocks: Indices) -> Factoriser:
    """For entries at these places of the lower triangle. Those at one place add up."""
    size, width = int(blocks[-1]), int((rows - columns).max(initial=0)) + 1
    if 0 < size * width <= _SMALL_BAND:
        return partial(_banded, columns * width + rows - columns, size, width)

    def upper(entries: Floats) -> csr_array:
        matrix = csr_array((entries, (columns, rows)), shape=(size, size))
        matrix.eliminate_zeros()
        return matrix

    if np.diff(blocks).max(initial=0) > _WIDEST_BLOCK:
        return lambda entries: _general_sparse(upper(entries))
    block_of = np.repeat(np.arange(len(blocks) - 1), np.diff(blocks))
    if (block_of[rows] - block_of[columns]).max(initial=0) > 1:
        return lambda entries: factorise_by_fronts(upper(entries), blocks)
    return partial(_block_tridiagonal, _PanelStorage(rows, columns, blocks), blocks)


def _banded(places: Indices, size: int, width: int, entries: Floats) -> Inverse | None:
    band = summed_at(places, entries, size * width).reshape(size, width).T
    factor, failure = dpbtrf(band, lower=1, overwrite_ab=1)
    return None if failure else lambda loads: dpbtrs(factor, loads, lower=1)[0]


def _general_sparse(upper: csr_array) -> Inverse | None:
    from scipy.sparse.linalg import splu

    matrix = (upper + triu(upper, 1).T).tocsc()
    try:
        lu = splu(matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})
    except RuntimeError:
        return None
    definite = np.array_equal(lu.perm_r, lu.perm_c) and (lu.U.diagonal() > 0).all()
    return lu.solve if definite else None


class _PanelStorage:
    """For each block row, the block left of the diagonal and the one on it, column-major."""

    def __init__(self, rows: Indices, columns: Indices, blocks: Indices) -> None:
        self._heights = heights = np.diff(blocks)
        self._left_widths = left_widths = np.concatenate([[0], heights])[:-1]
        self._starts = np.concatenate([[0], np.cumsum(heights * (left_widths + heights))])
        block = np.repeat(np.arange(len(heights)), heights)[rows]
        first = blocks[block]
        within = (columns - first + left_widths[block]) * heights[block] + rows - first
        self._places = self._starts[block] + within

    def filled(self, entries: Floats) -> _Panels:
        storage = summed_at(self._places, entries, self._starts[-1])
        panels = []
        for (start, end), height, width in zip(
            pairwise(self._starts), self._heights, self._left_widths, strict=True
        ):
            panel = storage[start:end].reshape((height, width + height), order="F")
            panels.append((panel[:, :width], panel[:, width:]))
        return panels


def _block_tridiagonal(storage: _PanelStorage, blocks: Indices, entries: Floats) -> Inverse | None:
    # Unlike LAPACK's band routines, blocks follow the varying width of the front and solve many
    # right-hand sides in one sweep through memory.
    panels = storage.filled(entries)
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
