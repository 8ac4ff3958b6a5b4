"""Turns what a caller passes into checked, read-only arrays."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from normsolve.errors import ModelError

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]


def numbers(name: str, values: ArrayLike, *, infinite: bool = False) -> Floats:
    """A private float copy of `values`, free of NaN and, unless allowed, of infinities."""
    try:
        given = np.asarray(values)
    except ValueError as error:
        raise ModelError(f"{name} must be a regular array of numbers") from error
    if given.dtype.kind not in "biuf":
        raise ModelError(f"{name} must be real numbers")
    array = given.astype(np.float64)
    if np.isnan(array).any() if infinite else not np.isfinite(array).all():
        raise ModelError(f"{name} must be finite")
    return array


def finite(name: str, value: ArrayLike) -> Floats:
    array = numbers(name, value)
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
