"""A chord is continuous only as far as it runs on."""

import numpy as np
import pytest

from harness import changed, example
from series.space_frames.dense import HALL, facts

TUBE = {"tube": "114x5 mm", "ends": "continuous"}


def small(changes):
    return facts(changed(example(HALL), {"slab.plan": [9, 6], "site.seismicity": 6} | changes, []))


def test_each_line_of_chords_has_as_many_spans_as_cells():
    found = small({"members.top": TUBE})
    grid, resistance = found["grid"], found["resistance"]
    is_top, lengthwise = grid.layers == 0, np.ptp(grid.nodes[grid.bars, 0], axis=1) > 0
    assert resistance.spans.tolist() == np.where(is_top, np.where(lengthwise, 3, 2), 1).tolist()
    assert resistance.length_factor[is_top] == pytest.approx(0.85)


@pytest.mark.parametrize(("bars", "factor"), [([1], 1), ([1, 2], 1), ([1, 4], 0.85)])
def test_a_bar_is_shortened_only_with_a_continuous_one_in_line(bars, factor):
    """Bar 2 lies beside the first, and bar 4 continues it."""
    assert small({"sections": [TUBE | {"bars": bars}]})["resistance"].length_factor[0] == factor
