"""One bar: its three deformations, and the three forces that answer them.

The deformations are the elongation and the two end rotations of the flexible part, measured from
its chord. The "basic" forces are the tension and the two end moments. All else is statics.
"""

import numpy as np
from scipy import sparse

from normsolve.frame.model import Frame
from normsolve.truss.arrays import Floats


def local_compatibility(frame: Frame) -> Floats:
    """(bars, 3, 6): deformations from node movements in bar axes. Its transpose is equilibrium."""
    length = frame.flexible_lengths
    start, end = frame.rigid_zones.T
    matrix = np.zeros((len(length), 3, 6))
    matrix[:, 0, 0], matrix[:, 0, 3] = -1.0, 1.0
    for row, own_rotation in ((1, 2), (2, 5)):
        matrix[:, row, 1], matrix[:, row, 4] = 1 / length, -1 / length
        matrix[:, row, 2], matrix[:, row, 5] = start / length, end / length
        matrix[:, row, own_rotation] += 1.0
    return matrix


def compatibility(frame: Frame) -> sparse.csr_array:
    """(3 bars, 3 nodes): the deformations of all bars from all node movements."""
    count = len(frame.bars)
    blocks = local_compatibility(frame).reshape(count, 6, 3) @ frame.to_local
    rows = np.repeat(np.arange(3 * count), 6)
    columns = np.repeat(frame.dofs, 3, axis=0).ravel()
    return sparse.csr_array((blocks.ravel(), (rows, columns)), shape=(3 * count, frame.fixed.size))


def release(frame: Frame) -> Floats:
    """(bars, 2, 2): takes the end moments of a clamped bar to those left once its hinges turn."""
    held = (~frame.hinges).astype(np.float64)
    matrix = np.zeros((len(held), 2, 2))
    for end, other in ((0, 1), (1, 0)):
        matrix[:, end, end] = held[:, end]
        matrix[:, end, other] = -0.5 * held[:, end] * frame.hinges[:, other]
    return matrix


def axial_stiffness(frame: Frame) -> Floats:
    return frame.modulus * frame.area / frame.flexible_lengths


def basic_stiffness(frame: Frame) -> sparse.csr_array:
    """Block diagonal, (3 bars, 3 bars). Inextensible bars get their tension from equilibrium."""
    count = len(frame.bars)
    blocks = np.zeros((count, 3, 3))
    if frame.axial_strain:
        blocks[:, 0, 0] = axial_stiffness(frame)
    bending = frame.modulus * frame.inertia / frame.flexible_lengths
    blocks[:, 1:, 1:] = bending[:, None, None] * (release(frame) @ np.array([[4.0, 2.0], [2.0, 4.0]]))
    rows = np.repeat(np.arange(3 * count), 3)
    columns = np.repeat(np.arange(3 * count).reshape(count, 3), 3, axis=0).ravel()
    return sparse.csr_array((blocks.ravel(), (rows, columns)), shape=(3 * count, 3 * count))
