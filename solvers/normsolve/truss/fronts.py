"""Multifrontal Cholesky, for a matrix whose blocks come from nested dissection."""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.linalg.blas import dgemm, dsyrk, dtrsm, dtrsv
from scipy.linalg.lapack import dpotrf
from scipy.sparse import csr_array

from normsolve.truss.arrays import Floats, Indices

# Adding one slice costs as much as scattering about this many entries.
_ENTRIES_TO_A_SLICE = 400


class _Front(NamedTuple):
    """A block column of the factor: its diagonal block, and the rows that it has further down."""

    own: slice
    diagonal: Floats
    rows: Indices
    below: Floats


def factorise_by_fronts(upper: csr_array, blocks: Indices) -> Callable[[Floats], Floats] | None:
    """None if a pivot is not positive. Each block hands what it leaves to the first block that it touches."""
    handed: dict[int, list[tuple[Indices, Floats]]] = {}
    fronts = []
    for block, (start, end) in enumerate(pairwise(blocks.tolist())):
        entries, width = slice(upper.indptr[start], upper.indptr[end]), end - start
        touched, updates = upper.indices[entries], handed.pop(block, [])
        rows = np.unique(np.concatenate([np.arange(start, end), touched, *(each for each, _ in updates)]))
        front = np.zeros((len(rows), len(rows)), order="F")
        columns = np.repeat(np.arange(width), np.diff(upper.indptr[start : end + 1]))
        front[rows.searchsorted(touched), columns] = upper.data[entries]
        while updates:
            their_rows, update = updates.pop()
            _add_lower(front, rows.searchsorted(their_rows), update)
        diagonal, failure = dpotrf(front[:width, :width], lower=1, clean=0)
        if failure:
            return None
        below = front[width:, :width].copy(order="F")
        if len(below):
            dtrsm(1.0, diagonal, below, side=1, lower=1, trans_a=1, overwrite_b=1)
            left = dsyrk(-1.0, below, 1.0, front[width:, width:], lower=1)
            parent = int(blocks.searchsorted(rows[width], side="right")) - 1
            handed.setdefault(parent, []).append((rows[width:], left))
        fronts.append(_Front(slice(start, end), diagonal, rows[width:], below))
    return lambda loads: _solve(fronts, loads)


def _add_lower(front: Floats, places: Indices, update: Floats) -> None:
    """Only the lower triangles count. The places mostly lie in a few unbroken runs."""
    cuts = [0, *(np.flatnonzero(np.diff(places) > 1) + 1).tolist(), len(places)]
    if len(cuts) ** 2 * _ENTRIES_TO_A_SLICE > 2 * update.size:
        front.T[places[:, None], places] += update.T
        return
    runs = [
        (slice(first, last), slice(places[first], places[last - 1] + 1)) for first, last in pairwise(cuts)
    ]
    for index, (columns, to_columns) in enumerate(runs):
        for rows, to_rows in runs[index:]:
            front[to_rows, to_columns] += update[rows, columns]


def _solve(fronts: list[_Front], loads: Floats) -> Floats:
    result = np.array(loads, order="C")
    if not result.size:
        return result
    if result.shape[1] == 1:
        _sweep_vector(fronts, result[:, 0])
        return result
    # Slices of a row-major array, transposed, are column-major, so BLAS works on them in place.
    for own, diagonal, rows, below in fronts:
        part = dtrsm(1.0, diagonal, result[own].T, side=1, lower=1, trans_a=1, overwrite_b=1)
        if len(rows):
            result[rows] = dgemm(-1.0, part, below, 1.0, result.take(rows, axis=0).T, 0, 1, 1).T
    for own, diagonal, rows, below in reversed(fronts):
        part = result[own].T
        if len(rows):
            dgemm(-1.0, result.take(rows, axis=0).T, below, 1.0, part, overwrite_c=1)
        dtrsm(1.0, diagonal, part, side=1, lower=1, overwrite_b=1)
    return result


def _sweep_vector(fronts: list[_Front], result: Floats) -> None:
    """Several times faster for one vector, because these routines do not repack the factor."""
    for own, diagonal, rows, below in fronts:
        result[rows] -= below @ dtrsv(diagonal, result[own], lower=1, overwrite_x=1)
    for own, diagonal, rows, below in reversed(fronts):
        result[own] -= result[rows] @ below
        dtrsv(diagonal, result[own], lower=1, trans=1, overwrite_x=1)
