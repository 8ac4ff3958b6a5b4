"""Each slip is drawn into a sound plane truss, in any units and anywhere."""

import numpy as np
import pytest

from normsolve.flaws import find_flaws

NODES = [[0, 0], [3, 0], [6, 0], [1.5, 2], [4.5, 2]]
BARS = [[0, 1], [1, 2], [3, 4], [0, 3], [3, 1], [1, 4], [4, 2]]
SLIPS = {
    "none": ([], [], []),
    "twins": ([[3, 0.02]], [], [("twin_nodes", (1, 5), ())]),
    "a bar twice": ([], [[1, 0]], [("repeated_bars", (0, 1), (0, 7))]),
    "a bar over a chord": ([], [[0, 2]], [("overlaid_bars", (1,), (7, 0, 1))]),
    "a post under an unbroken bar": ([[3, 2]], [[1, 5]], [("through_node", (5,), (2,))]),
    "a post that stops short": ([[3, 1.94]], [[1, 5]], [("past_node", (5,), (2,))]),
    "a post well clear": ([[3, 1.5]], [[1, 5]], []),
}


@pytest.mark.parametrize(("scale", "origin"), [(1, 0), (1000, 0), (1, 6e6)])
@pytest.mark.parametrize("slip", SLIPS)
def test_a_slip_is_found_and_named(slip, scale, origin):
    nodes, bars, expected = SLIPS[slip]
    found = find_flaws(np.array(NODES + nodes) * scale + origin, BARS + bars)
    assert [(flaw.kind, flaw.nodes, flaw.bars) for flaw in found] == expected


def test_a_support_that_no_bar_reaches_is_idle():
    (flaw,) = find_flaws([*NODES, [9, 0]], BARS, [True, False, False, False, False, True])
    assert (flaw.kind, flaw.nodes, flaw.place) == ("idle_support", (5,), (9, 0))


def test_a_finely_divided_member_is_no_flaw():
    steps = [[6 + 0.01 * step, 0] for step in range(1, 4)]
    assert find_flaws(NODES + steps, [*BARS, [2, 5], [5, 6], [6, 7]], near=0.05) == []
