"""A frame of upright columns and level beams under horizontal floor forces, by slope deflection.

Joints are rigid, bases are fixed and bars keep their length, so the unknowns are a rotation a joint and
a sway a floor. For such a frame this gives what `normsolve.frame` gives, at a small part of the cost.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from normsolve.arrays import Floats, finite, positive, shaped
from normsolve.errors import ModelError, SolverError

# Out-of-balance force, as a share of the load, that is accepted.
_ACCEPTED = 1e-8
_ILL_CONDITIONED = "the stiffnesses differ too widely to solve the frame accurately"
_END_MOMENTS = np.array([[4.0, 2.0], [2.0, 4.0]])


@dataclass(frozen=True, eq=False)
class Influence:
    """What a unit force in +x on each floor does; the last index is the loaded floor.

    `sways` has a row a floor. `reactions[column]` has the rows (x, z, r) of that column's base.
    """

    sways: Floats
    reactions: Floats


def influence(
    spans: ArrayLike,
    heights: ArrayLike,
    *,
    column_rigidity: ArrayLike,
    beam_rigidity: ArrayLike,
    column_zones: ArrayLike = 0.0,
    beam_zones: ArrayLike = 0.0,
) -> Influence:
    """Rigidities (EJ) are one number, or one a storey. Zones have a row (start, end) a storey."""
    widths, rises = _sizes("spans", spans), _sizes("heights", heights)
    floors, columns = len(rises), len(widths) + 1
    column_ends, beam_ends = (shaped("zones", zones, (floors, 2)) for zones in (column_zones, beam_zones))
    posts = _stiffness(
        np.tile(rises[:, None], columns), positive("column_rigidity", column_rigidity, floors), column_ends
    )
    beams = _stiffness(
        np.tile(widths, (floors, 1)), positive("beam_rigidity", beam_rigidity, floors), beam_ends
    )

    # A level has its sway, then its rotations; level 0 is the ground. A column's "across" is −x.
    size = (floors + 1) * (columns + 1)
    numbers = np.arange(size).reshape(floors + 1, -1)
    turns, sways = numbers[:, 1:], numbers[:, :1].repeat(columns, axis=1)
    post_dofs = np.stack([sways[:-1], turns[:-1], sways[1:], turns[1:]], axis=-1)
    beam_dofs = np.stack([turns[1:, :-1], turns[1:, 1:]], axis=-1)
    signs = np.array([-1.0, 1.0, -1.0, 1.0])
    posts *= np.outer(signs, signs)
    matrix = np.zeros((size, size))
    for dofs, blocks in ((post_dofs, posts), (beam_dofs, beams[..., 1::2, 1::2])):
        np.add.at(matrix, (dofs[..., :, None], dofs[..., None, :]), blocks)

    loads, movements, free = np.zeros((size, floors)), np.zeros((size, floors)), slice(columns + 1, None)
    loads[numbers[1:, 0], np.arange(floors)] = 1.0
    movements[free] = _solved(matrix[free, free], loads[free])

    at_bases = posts[0] @ movements[post_dofs[0]]
    # A column carries down the end shears of the beams on either side of it.
    shears = (beams[..., :1, 1::2] @ movements[beam_dofs]).sum(axis=0)[:, 0]
    axial = np.diff(shears, axis=0, prepend=0, append=0)
    return Influence(movements[numbers[1:, 0]], np.stack([at_bases[:, 0], axial, at_bases[:, 1]], axis=1))


def _sizes(name: str, value: ArrayLike) -> Floats:
    sizes = finite(name, value)
    if sizes.ndim != 1 or not sizes.size or (sizes <= 0).any():
        raise ModelError(f"{name} must be a non-empty list of positive numbers")
    return sizes


def _stiffness(lengths: Floats, rigidities: Floats, zones: Floats) -> Floats:
    """(storeys, bars, 4, 4), for the movement across a bar and the rotation, at its start and its end."""
    start, end = zones[:, :1], zones[:, 1:]
    flexible = lengths - start - end
    if (zones < 0).any() or (flexible <= 0).any():
        raise ModelError("rigid zones must not be negative, and must leave part of each bar flexible")
    chord = np.stack([1 / flexible, start / flexible, -1 / flexible, end / flexible], axis=-1)
    bending = chord[..., None, :] + np.array([[0.0, 1.0, 0.0, 0.0], [0.0, 0.0, 0.0, 1.0]])
    return np.asarray(
        (rigidities[:, None] / flexible)[..., None, None] * (bending.mT @ _END_MOMENTS @ bending)
    )


def _solved(matrix: Floats, loads: Floats) -> Floats:
    try:
        movements = np.linalg.solve(matrix, loads)
    except np.linalg.LinAlgError as error:
        raise SolverError(_ILL_CONDITIONED) from error
    if not np.abs(matrix @ movements - loads).max() <= _ACCEPTED:
        raise SolverError(_ILL_CONDITIONED)
    return np.asarray(movements, dtype=np.float64)
