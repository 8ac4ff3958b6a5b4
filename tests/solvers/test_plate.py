"""Plates and grillages against handbook coefficients and closed forms."""

import math

import pytest

from normsolve.errors import ModelError
from normsolve.plate import grillage_deflection, plate_centre


@pytest.mark.parametrize(
    ("ratio", "expected"), [(1, (0.00406, 0.0479, 0.0479, 19.74)), (2, (0.01013, 0.1017, 0.0464, 12.34))]
)
def test_an_isotropic_plate(ratio, expected):
    assert plate_centre(ratio, 1, 0.3) == pytest.approx(expected, rel=0.002)


def test_a_long_plate_is_a_beam():
    centre = plate_centre(12, 0, 0)
    assert (centre.deflection, centre.short_moment) == pytest.approx((5 / 384, 1 / 8), rel=0.001)
    assert centre.frequency == pytest.approx(math.pi**2, rel=0.001)


def test_a_grillage_of_one_inner_node_and_a_fine_one():
    assert grillage_deflection(2, 2) == pytest.approx(1 / 8)
    assert grillage_deflection(60, 60) / 60**4 == pytest.approx(plate_centre(1, 0, 0).deflection, rel=0.001)


def test_impossible_shapes_are_refused():
    with pytest.raises(ModelError):
        plate_centre(0.5, 1, 0.3)
    with pytest.raises(ModelError):
        grillage_deflection(1, 4)
