"""Turns what a caller passes into checked, read-only arrays."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from normsolve.errors import ModelError

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]


def finite(name: str, value: ArrayLike) -> Floats:
    try:
        array = np.array(value, dtype=np.float64)
    except (TypeError, ValueError, OverflowError) as error:
        raise ModelError(f"{name} must be a regular array of numbers") from error
    if not np.isfinite(array).all():
        raise ModelError(f"{name} must be finite")
    array.flags.writeable = False
    return array


def shaped(name: str, value: ArrayLike, shape: tuple[int, ...]) -> Floats:
    """An array of exactly this shape; one number stands for all its entries."""
    array = finite(name, value)
    if array.shape not in (shape, ()):
        raise ModelError(f"{name} must have shape {shape}, not {array.shape}")
    return np.broadcast_to(array, shape)


def positive(name: str, value: ArrayLike, count: int) -> Floats:
    array = shaped(name, value, (count,))
    if (array <= 0).any():
        raise ModelError(f"{name} must be positive; entry {np.argmax(array <= 0)} is not")
    return array


def flags(name: str, value: ArrayLike, shape: tuple[int, ...]) -> Flags:
    array = shaped(name, value, shape)
    if not np.isin(array, (0, 1)).all():
        raise ModelError(f"{name} must be true or false")
    return np.broadcast_to(array.astype(np.bool_), shape)


def pairs(name: str, value: ArrayLike) -> Floats:
    array = finite(name, value)
    if array.ndim != 2 or array.shape[1] != 2 or not len(array):
        raise ModelError(f"{name} must be a non-empty list of pairs")
    return array
