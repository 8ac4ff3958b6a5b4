"""Listed slabs of any plan, made of square cells."""

import math

from harness import changed, example
from series.space_frames.dense import HALL
from series.space_frames.listed import GENERATING_KEYS

CELL, DEPTH = 3, 2.12


def block(length, width, x=0, y=0):
    """In cells."""
    return {(x + i, y + j) for i in range(length) for j in range(width)}


def on_edge(cells):
    return lambda x, y: not block(2, 2, x // CELL - 1, y // CELL - 1) <= cells


def turned(x, y, angle):
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return [round(cos * x - sin * y, 9), round(sin * x + cos * y, 9)]


def slab_of(cells, is_held, changes=None, angle=0):
    """The hall on another plan, with no earthquake. `is_held` takes a top node's place before the turn."""
    numbers, bars = {}, set()

    def join(*ends):
        bars.add(tuple(sorted(numbers.setdefault(end, len(numbers) + 1) for end in ends)))

    for i, j in sorted(cells):
        top = [(CELL * (i + p), CELL * (j + q), DEPTH) for p, q in ((0, 0), (1, 0), (1, 1), (0, 1))]
        x, y = CELL * (i + 0.5), CELL * (j + 0.5)
        for side in range(4):
            join(top[side], top[side - 1])
            join(top[side], (x, y, 0))
        for p, q in ((1, 0), (0, 1)):
            if (i + p, j + q) in cells:
                join((x, y, 0), (x + CELL * p, y + CELL * q, 0))
    own = {
        "nodes": [
            dict(
                zip("xyz", [*turned(x, y, angle), z], strict=True),
                support="z" if z and is_held(x, y) else None,
            )
            for x, y, z in numbers
        ],
        "bars": [{"start": start, "end": end} for start, end in sorted(bars)],
        "site.seismicity": 6,
    }
    return changed(example(HALL), own | (changes or {}), GENERATING_KEYS)
