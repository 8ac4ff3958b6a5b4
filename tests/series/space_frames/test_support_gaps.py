"""The longest span that a layout of supports can justify."""

from types import SimpleNamespace

import numpy as np
import pytest

from normcheck.series.space_frames.geometry.outlines import outline_of
from normcheck.series.space_frames.geometry.shape import widest_gap_of


def gap(length, width, is_held):
    x, y = (each.ravel() for each in np.mgrid[0 : length + 1 : 3, 0 : width + 1 : 3])
    plan = np.column_stack([x, y]).astype(float)
    held = plan[is_held(x, y)]
    return widest_gap_of(SimpleNamespace(plan=plan, support_places=held, support_outline=outline_of(held)))


@pytest.mark.parametrize(("along", "across"), [(18, 18), (18, 12), (12, 18), (36, 6)])
def test_a_continuous_slab_spans_the_longer_side_of_a_bay(along, across):
    assert gap(36, 36, lambda x, y: (x % along == 0) & (y % across == 0)) == pytest.approx(max(along, across))


@pytest.mark.parametrize(("length", "width"), [(6, 6), (24, 24), (36, 24), (21, 21)])
def test_a_slab_on_its_contour_keeps_its_short_side(length, width):
    found = gap(length, width, lambda x, y: (x % length == 0) | (y % width == 0))
    assert width - 1e-9 <= found <= np.hypot(width, 3) + 1e-9


def test_a_slab_over_walls_keeps_the_side_of_a_room():
    assert gap(36, 36, lambda x, y: (x % 18 == 0) | (y % 18 == 0)) == pytest.approx(18)
