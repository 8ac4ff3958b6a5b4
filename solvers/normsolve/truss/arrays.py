"""The array checks and reductions of the truss solver."""

import numpy as np
from numpy.typing import ArrayLike

from normsolve.arrays import Flags as Flags
from normsolve.arrays import Floats as Floats
from normsolve.arrays import Indices as Indices
from normsolve.arrays import numbers as numbers
from normsolve.errors import ModelError

_SEED = 1
# Seeding a generator costs as much as solving a small truss.
_FIRST_DRAWS = np.random.default_rng(_SEED).standard_normal(4096)


def shaped(name: str, values: ArrayLike | None, shape: tuple[int, ...]) -> Floats:
    """An array of exactly this shape; zeros for None. Broadcasting would hide a caller's slip."""
    array = np.zeros(shape) if values is None else numbers(name, values)
    if array.shape != shape:
        raise ModelError(f"{name} must have shape {shape}, not {array.shape}")
    return array


def per_bar(name: str, values: ArrayLike, count: int, *, infinite: bool = False) -> Floats:
    """One number for each bar; a single number stands for all."""
    array = numbers(name, values, infinite=infinite)
    if array.shape not in ((), (count,)):
        raise ModelError(f"{name} must be one number or {count}, not shape {array.shape}")
    return np.full(count, array)


def require_all(holds: Flags, complaint: str) -> None:
    """Refuse the model, putting the first offending row into the `{}` of `complaint`."""
    if not holds.all():
        raise ModelError(complaint.format(np.argwhere(~holds)[0, 0]))


def probes(rows: int, columns: int) -> Floats:
    """Gaussian vectors: no symmetry of a structure hides a shape from them. Seeded, so runs repeat."""
    if rows * columns <= len(_FIRST_DRAWS):
        return _FIRST_DRAWS[: rows * columns].reshape(rows, columns).copy()
    return np.random.default_rng(_SEED).standard_normal((rows, columns))


def summed_at(places: Indices, values: Floats, size: int) -> Floats:
    return np.asarray(np.bincount(places, values, size), dtype=np.float64)


def column_norms(block: Floats) -> Floats:
    norms: Floats = np.sqrt(np.einsum("ij,ij->j", block, block))
    return norms


def column_peaks(block: Floats) -> Floats:
    # NumPy reduces a tall row-major block several times faster once its columns are rows.
    peaks: Floats = np.abs(block.T, order="C").max(axis=1, initial=0.0)
    return peaks


def peak(values: Floats) -> float:
    return float(np.abs(values).max()) if values.size else 0.0
