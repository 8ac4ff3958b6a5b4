import math

import numpy as np
import pytest

from normsolve.errors import ModelError
from normsolve.single_mass import period, top_forces


def test_unequal_columns_sway_alike_and_carry_the_roof_force():
    height, rigidities, loads = 9.0, np.array([2e4, 7e4, 3e4]), np.array([1.5, 0.2, 1.1])
    forces = np.array(top_forces(40, 3 * rigidities / height**3, loads, height))
    sways = forces * height**3 / (3 * rigidities) + loads * height**4 / (8 * rigidities)
    assert forces.sum() == pytest.approx(40)
    assert sways == pytest.approx([sways[0]] * 3)


def test_period():
    assert period(mass=4, flexibility=0.25) == pytest.approx(2 * math.pi)


def test_a_column_without_stiffness_is_refused():
    with pytest.raises(ModelError):
        top_forces(1, [1, 0], [0, 0], 1)
