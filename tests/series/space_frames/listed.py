"""Turns a generated slab into listed nodes and bars, wherever and however a user might draw it."""

import math
from collections import Counter

import numpy as np

from harness import changed, inferred
from series.space_frames.dense import facts

GENERATING_KEYS = ["slab.lattice", "slab.plan", "slab.cell", "slab.depth", "slab.supports"]
OF_LISTED_NODES_ONLY = {"SF-4.6/geometry"}


def listed(design, turn=0.0, mirror=False, shift=(0, 0, 0), digits=9, shuffle=None):
    """Hangers and fans move with the slab. `shuffle` is a random generator that renumbers the nodes and bars."""
    grid = facts(design)["grid"]
    cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
    matrix = np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]]) * [-1 if mirror else 1, 1, 1]

    def placed(point):
        return dict(zip("xyz", (matrix @ point + shift).round(digits).tolist(), strict=True))

    order = shuffle.permutation(grid.node_count) if shuffle else np.arange(grid.node_count)
    ends = (order.argsort()[grid.bars] + 1)[shuffle.permutation(grid.bar_count) if shuffle else slice(None)]
    changes = {
        "nodes": [placed(grid.nodes[i]) | {"support": "z" if grid.fixed[i, 2] else None} for i in order],
        "bars": [{"start": start, "end": end} for start, end in ends.tolist()],
    }
    for key in ("hangers", "fans"):
        changes[key] = [
            each | {axis: placed([float(each["x"]), float(each["y"]), 0])[axis] for axis in "xy"}
            for each in design.get(key) or ()
        ]
    return changed(design, changes, GENERATING_KEYS)


def statuses(design):
    return Counter(
        (outcome.rule.id, str(outcome.status))
        for outcome in inferred(design).outcomes
        if outcome.rule.provision and outcome.rule.id not in OF_LISTED_NODES_ONLY
    )
