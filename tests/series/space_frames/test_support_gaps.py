"""The spans, bays and overhangs that a layout of supports gives."""

from types import SimpleNamespace

import numpy as np
import pytest

from normcheck.series.space_frames.arrays import TOP
from normcheck.series.space_frames.geometry.outlines import outline_of
from normcheck.series.space_frames.geometry.shape import widest_gap_of
from series.space_frames.dense import facts
from series.space_frames.meshes import block, on_edge, slab_of


def gap(length, width, is_held):
    x, y = (each.ravel() for each in np.mgrid[0 : length + 1 : 3, 0 : width + 1 : 3])
    plan = np.column_stack([x, y]).astype(float)
    held = plan[is_held(x, y)]
    chords = {"layers": np.array([TOP]), "plan_lengths": np.array([3.0])}
    return widest_gap_of(
        SimpleNamespace(plan=plan, support_places=held, support_outline=outline_of(held), **chords)
    )


@pytest.mark.parametrize(("along", "across"), [(18, 18), (18, 12), (12, 18), (36, 6)])
def test_a_continuous_slab_spans_the_longer_side_of_a_bay(along, across):
    assert gap(36, 36, lambda x, y: (x % along == 0) & (y % across == 0)) == pytest.approx(max(along, across))


@pytest.mark.parametrize(("length", "width"), [(6, 6), (24, 24), (36, 24), (21, 21)])
def test_a_slab_on_its_contour_keeps_its_short_side(length, width):
    found = gap(length, width, lambda x, y: (x % length == 0) | (y % width == 0))
    assert width - 1e-9 <= found <= np.hypot(width, 3) + 1e-9


def test_a_slab_over_walls_keeps_the_side_of_a_room():
    assert gap(36, 36, lambda x, y: (x % 18 == 0) | (y % 18 == 0)) == pytest.approx(18)


def test_nothing_spans_the_court_of_a_u():
    """The wings are 6 m wide and 18 m apart; the widest room among the supports is where they meet the body."""
    cells = block(2, 6) | block(2, 6, 8) | block(10, 2)
    found = facts(slab_of(cells, on_edge(cells)))
    assert 6 <= found["span"] <= 6 * np.sqrt(2)
    assert found["overhang"] == 0


def test_a_canopy_into_the_court_is_an_overhang():
    cells = block(1, 6) | block(1, 6, 5) | block(6, 2) | block(2, 3, 2, 2)
    found = facts(slab_of(cells, lambda x, y: x <= 3 or x >= 15 or y <= 6, angle=20))
    assert found["overhang"] == 9
    assert found["sags"].tip_reach == pytest.approx(9)


@pytest.mark.parametrize(
    ("width", "is_held"),
    [
        (2, lambda x, y: x == 0 or (x % 12 == 0 and y % 6 == 0)),
        (4, lambda x, y: x % 36 == 0 or y % 12 == 0 or (x % 12 == 0 and y == 6)),
    ],
    ids=["frames and a gable post", "walls and two inner columns"],
)
def test_further_supports_do_not_hide_the_bays(width, is_held):
    along, across = facts(slab_of(block(12, width), is_held))["grid"].support_lines
    assert along.tolist() == [0, 12, 24, 36]
    assert across[[0, -1]].tolist() == [0, 3 * width]


def test_an_opening_does_not_shorten_the_span():
    cells = block(8, 8) - block(4, 4, 2, 2)
    found = facts(slab_of(cells, lambda x, y: min(x % 24, y % 24) == 0 and x % 6 == y % 6 == 0))
    assert found["span"] == 24
