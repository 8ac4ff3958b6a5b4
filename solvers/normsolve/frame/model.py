"""The geometry, sections and supports of a plane frame."""

import numpy as np
from numpy.typing import ArrayLike

from normsolve.arrays import flags, pairs, positive, shaped
from normsolve.truss.arrays import Flags, Floats, Indices, require_all

# A bar shorter than this share of the frame joins two copies of one point.
_COINCIDENT = 1e-12


class Frame:
    """Prismatic Euler-Bernoulli bars in the x-z plane; a node moves by (x, z, r), r anticlockwise.

    `fixed` has a row (x, z, r) a node. `rigid_zones` and `hinges` have a row (start, end) a bar;
    a hinge sits where the flexible part begins. Without `axial_strain` bars keep their length,
    and `area` only shares out axial forces that statics leaves open.
    """

    def __init__(
        self,
        nodes: ArrayLike,
        bars: ArrayLike,
        *,
        area: ArrayLike,
        inertia: ArrayLike,
        modulus: ArrayLike,
        fixed: ArrayLike,
        rigid_zones: ArrayLike = 0.0,
        hinges: ArrayLike = False,
        axial_strain: bool = True,
    ) -> None:
        self.nodes: Floats = pairs("nodes", nodes)
        self.bars: Indices = _bar_ends(bars, len(self.nodes))
        count = len(self.bars)
        self.area: Floats = positive("area", area, count)
        self.inertia: Floats = positive("inertia", inertia, count)
        self.modulus: Floats = positive("modulus", modulus, count)
        self.fixed: Flags = flags("fixed", fixed, (len(self.nodes), 3))
        self.rigid_zones: Floats = shaped("rigid_zones", rigid_zones, (count, 2))
        self.hinges: Flags = flags("hinges", hinges, (count, 2))
        self.axial_strain = axial_strain

        chords = self.nodes[self.bars[:, 1]] - self.nodes[self.bars[:, 0]]
        self.size = float(np.ptp(self.nodes, axis=0).max())
        self.lengths: Floats = np.hypot(chords[:, 0], chords[:, 1])
        self.flexible_lengths: Floats = self.lengths - self.rigid_zones.sum(axis=1)
        require_all(self.lengths > _COINCIDENT * self.size, "bar {} has no length")
        require_all(self.rigid_zones >= 0, "bar {} has a rigid zone of negative length")
        require_all(self.flexible_lengths > _COINCIDENT * self.size, "bar {} is all rigid zone")

        cos, sin = (chords / self.lengths[:, None]).T
        # Takes (x, z, r) to (along, across, r); "across" is "along" turned anticlockwise.
        self.to_local: Floats = np.zeros((count, 3, 3))
        self.to_local[:, 0, 0] = self.to_local[:, 1, 1] = cos
        self.to_local[:, 0, 1], self.to_local[:, 1, 0] = sin, -sin
        self.to_local[:, 2, 2] = 1.0
        self.dofs: Indices = (3 * self.bars[:, :, None] + np.arange(3)).reshape(count, 6)


def _bar_ends(bars: ArrayLike, node_count: int) -> Indices:
    ends = pairs("bars", bars)
    known = (ends == np.round(ends)) & (ends >= 0) & (ends < node_count)
    require_all(known, f"bar {{}} names a node outside 0..{node_count - 1}")
    return np.broadcast_to(ends.astype(np.intp), ends.shape)
