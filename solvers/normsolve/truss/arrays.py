"""Array types, and the checks that turn a caller's input into them."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from normsolve.errors import ModelError

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

_SEED = 1


def numbers(name: str, values: ArrayLike, *, infinite: bool = False) -> Floats:
    """A private float copy of `values`, free of NaN and, unless allowed, of infinities."""
    try:
        given = np.asarray(values)
    except ValueError as error:
        raise ModelError(f"{name} must be a regular array of numbers") from error
    if given.dtype.kind not in "biuf":
        raise ModelError(f"{name} must be real numbers")
    array = given.astype(np.float64)
    if np.isnan(array).any() or (not infinite and np.isinf(array).any()):
        raise ModelError(f"{name} must be finite")
    return array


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
    return np.broadcast_to(array, (count,)).copy()


def require_all(holds: Flags, complaint: str) -> None:
    """Refuse the model, putting the first offending row into the `{}` of `complaint`."""
    if not holds.all():
        raise ModelError(complaint.format(np.argwhere(~holds)[0, 0]))


def probes(rows: int, columns: int) -> Floats:
    """Gaussian vectors: no symmetry of a structure hides a shape from them. Seeded, so runs repeat."""
    return np.random.default_rng(_SEED).standard_normal((rows, columns))


def column_norms(block: Floats) -> Floats:
    norms: Floats = np.sqrt(np.einsum("ij,ij->j", block, block))
    return norms


def column_peaks(block: Floats) -> Floats:
    peaks: Floats = np.abs(block).max(axis=0, initial=0.0)
    return peaks


def peak(values: Floats) -> float:
    return float(np.abs(values).max(initial=0.0))
