"""A plain dense solver, to hold the envelopes against every loading solved on its own."""

import numpy as np
from scipy.linalg import eigh

from harness import inferred

HALL = "space-frames-sports-hall.yaml"
G = 9.80665


def facts(design):
    return {name: found[0][1][0].value for name, found in inferred(design).facts.derived.items() if found}


class Dense:
    def __init__(self, model, springs=None):
        grid = self.grid = model.grid
        along = np.diff(grid.nodes[grid.bars], axis=1)[:, 0] / grid.lengths[:, None]
        stretch = np.zeros((grid.bar_count, grid.node_count, 3))
        for end, sign in enumerate((-1, 1)):
            stretch[np.arange(grid.bar_count), grid.bars[:, end]] = sign * along
        self.stretch = stretch.reshape(grid.bar_count, -1)
        self.rigidity = model.structure.modulus * model.sections.area
        stiffness = self.stretch.T @ (self.stretch * (self.rigidity / grid.lengths)[:, None])
        free = ~grid.fixed.ravel()
        if springs is not None:
            stiffness += np.diag(np.outer(grid.fixed[:, 2], springs).ravel())
            free = ~np.outer(grid.fixed[:, 2], np.array(springs) == 0).ravel()
        self.flexibility = np.zeros(stiffness.shape)
        self.flexibility[np.ix_(free, free)] = np.linalg.inv(stiffness[np.ix_(free, free)])

    def solve(self, weights, strains=0):
        """Bar forces, sags, and the reactions at every node."""
        loads = np.outer(weights, [0, 0, -1]).ravel()
        moves = self.flexibility @ (loads + self.stretch.T @ (self.rigidity * strains))
        forces = self.rigidity * (self.stretch @ moves / self.grid.lengths - strains)
        return forces, -moves[2::3], (self.stretch.T @ forces - loads).reshape(-1, 3)

    def modes(self, weights):
        """Periods and vertical shapes of unit modal mass, the longest first."""
        root = np.sqrt(weights / G)
        values, vectors = eigh(root[:, None] * self.flexibility[2::3, 2::3] * root)
        kept = np.flatnonzero(values > 1e-12 * values[-1])[::-1]
        shapes = self.flexibility[2::3, 2::3] @ (root[:, None] * vectors[:, kept]) / values[kept]
        return 2 * np.pi * np.sqrt(values[kept]), shapes.T

    def seismic(self, weights, beta_of, greatest_beta):
        """The bar forces of seven modes and of the weight left over, as √Σ(β·N)². Modes of one period are one."""
        periods, shapes = self.modes(weights)
        groups = np.cumsum(np.append(0, periods[1:] < 0.999 * periods[:-1]))
        parts = (shapes @ weights / G)[:, None] * shapes
        taken = [groups == group for group in range(groups[6] + 1)]
        forces = np.array([self.solve(weights * parts[own].sum(axis=0))[0] for own in taken])
        betas = np.array([beta_of(periods[own][0]) for own in taken])
        rest = self.solve(weights)[0] - forces.sum(axis=0)
        return np.linalg.norm([*(betas[:, None] * forces), greatest_beta * rest], axis=0)

    def harmonic(self, weights, node, force, frequency, loss):
        """The amplitude of each bar's force."""
        flexibility = self.flexibility[2::3, 2::3] / (1 + 1j * loss)
        inertia = (2 * np.pi * frequency) ** 2 * weights / G
        drive = force * (np.arange(len(weights)) == node)
        sags = np.linalg.solve(np.eye(len(weights)) - flexibility * inertia, flexibility @ drive)
        loads = (drive + inertia * sags) / (1 + 1j * loss)
        return np.hypot(self.solve(loads.real)[0], self.solve(loads.imag)[0])
