"""Axial force against elongation: elastic, then yielding in tension or buckling in compression."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from normsolve.truss.arrays import Flags, Floats, Indices, per_bar, require_all
from normsolve.truss.assembly import Assembly

_BOW_ITERATIONS = 60


@dataclass(frozen=True, eq=False)
class Capacities:
    """One number for all bars or one each; infinity means no limit.

    `tension` and `compression` are positive forces. `plastic_moment` governs a bar after it buckles:
    it sheds force as a hinge at mid-length folds. Zero drops the force at once; infinity holds it,
    which flatters a slender strut.
    """

    tension: ArrayLike
    compression: ArrayLike
    plastic_moment: ArrayLike


ELASTIC = Capacities(np.inf, np.inf, np.inf)


class BarLaw:
    """Arrays run over members. `flow` is 1 while yielding, -1 while buckling and 0 while elastic.

    A buckled bar with a bow δ carries N where N·δ = Mp·(1 - N/Ny), and is shorter by 2δ²/l.
    """

    def __init__(self, assembly: Assembly, capacities: Capacities) -> None:
        bars = len(assembly.truss.bars)
        unlimited_springs = np.full(len(assembly.sprung), np.inf)

        def by_member(name: str, values: ArrayLike) -> Floats:
            return np.concatenate([per_bar(name, values, bars, infinite=True), unlimited_springs])

        self.stiffness = assembly.stiffness
        self.tension = by_member("tension", capacities.tension)
        self.compression = by_member("compression", capacities.compression)
        self._moment = by_member("plastic_moment", capacities.plastic_moment)
        require_all((self.tension > 0) & (self.compression > 0), "bar {} must have positive capacities")
        require_all(self._moment >= 0, "bar {} has a negative plastic moment")
        self._may_shed = np.isfinite(self._moment)
        self._squash = np.maximum(self.tension, self.compression)
        self._lengths = assembly.truss.lengths

    def shedding(self, flow: Indices) -> Flags:
        sheds: Flags = (flow < 0) & self._may_shed
        return sheds

    def snaps(self, forces: Floats, flow: Indices) -> Flags:
        """Buckling bars that lose force so fast that they would fold with their ends held still."""
        snapping = self.shedding(flow)
        if len(bars := np.flatnonzero(snapping)):
            snapping[bars] = self._flexibility(bars, -forces[bars]) >= 0
        return snapping

    def tangent(self, forces: Floats, flow: Indices) -> Floats:
        tangent = np.where(flow == 0, self.stiffness, 0.0)
        if len(bars := np.flatnonzero(self.shedding(flow))):
            tangent[bars] = 1 / self._flexibility(bars, -forces[bars])
        return tangent

    def forces_after(self, forces: Floats, flow: Indices, stretch: Floats) -> Floats:
        after = forces + self.stiffness * stretch
        if not flow.any():
            return after
        after = np.where(flow == 0, after, forces)
        bars = np.flatnonzero(self.shedding(flow) & (stretch < 0))
        if len(bars):
            after[bars] = -self._thrust_after(bars, -forces[bars], -stretch[bars])
        return after

    def _bow(self, bars: Indices, thrust: Floats) -> Floats:
        return self._moment[bars] * (1 / thrust - 1 / self._squash[bars])

    def _flexibility(self, bars: Indices, thrust: Floats) -> Floats:
        """Shortening per unit of thrust along the falling branch."""
        folding = 4 * self._bow(bars, thrust) * self._moment[bars] / (self._lengths[bars] * thrust**2)
        return 1 / self.stiffness[bars] - folding

    def _thrust_after(self, bars: Indices, thrust: Floats, shortening: Floats) -> Floats:
        moment, length, stiffness = self._moment[bars], self._lengths[bars], self.stiffness[bars]
        lever = moment / self._squash[bars]
        total = shortening + thrust / stiffness + 2 * self._bow(bars, thrust) ** 2 / length
        # Shortening is convex in the bow, so Newton's method closes in from this overestimate.
        bow = np.sqrt(total * length / 2)
        for _ in range(_BOW_ITERATIONS):
            elastic = moment / (bow + lever) / stiffness
            change = (elastic + 2 * bow**2 / length - total) / (4 * bow / length - elastic / (bow + lever))
            bow -= change
            if (np.abs(change) <= 1e-13 * bow).all():
                break
        after: Floats = moment / (bow + lever)
        return after
