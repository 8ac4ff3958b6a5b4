"""The shear building against closed forms."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from normsolve.errors import Mechanism, ModelError
from normsolve.shear_building import natural_modes, storey_shears, sways


@pytest.mark.parametrize("storeys", [1, 2, 5, 30])
def test_uniform_building(storeys):
    modes = natural_modes([900.0] * storeys, 4.0)
    angles = (2 * np.arange(1, storeys + 1) - 1) * np.pi / (2 * storeys + 1)
    assert_allclose(modes.periods, 2 * np.pi / (2 * 15 * np.sin(angles / 2)), rtol=1e-10)
    sines = np.sin(np.outer(angles, np.arange(1, storeys + 1)))
    assert_allclose(modes.shapes / modes.shapes[:, :1], sines / sines[:, :1], atol=1e-8)


def test_two_unequal_storeys():
    # Stiffnesses 2k, k and masses 2m, m: ω² = k/2m and 2k/m, shapes (1/2, 1) and (-1, 1).
    modes = natural_modes([200, 100], [2, 1])
    assert_allclose(modes.periods, 2 * np.pi / np.sqrt([50, 200]))
    assert_allclose(modes.participation, [(2 / 3, 4 / 3), (1 / 3, -1 / 3)])


def test_eta_sums_to_one_and_count_keeps_the_longest_periods():
    model = [9e3, 7e3, 2e3, 2e3], [30, 28, 28, 11]
    modes = natural_modes(*model)
    assert_allclose(modes.participation.sum(axis=0), 1)
    assert_allclose(natural_modes(*model, 2).periods, np.sort(modes.periods)[:1:-1])
    assert len(natural_modes(*model, 9).periods) == 4


def test_shears_and_sways():
    forces = [(1, 2, 3), (4, 0, -2)]
    assert_allclose(storey_shears(forces), [(6, 5, 3), (2, -2, -2)])
    assert_allclose(sways([2, 5, 1], forces), [(3, 4, 7), (1, 0.6, -1.4)])


def test_storey_without_stiffness_lets_the_floors_above_move():
    with pytest.raises(Mechanism) as refusal:
        natural_modes([5, 0, 5], 1.0)
    assert refusal.value.nodes == (1, 2)


@pytest.mark.parametrize(
    "arguments",
    [([], []), ([1, -1], 1), ([1, 1], [1, 0]), ([1, 1], [1, 1, 1]), ([1, np.inf], 1), ([1, 1], 1, 0)],
)
def test_ill_formed_building(arguments):
    with pytest.raises(ModelError):
        natural_modes(*arguments)


def test_forces_must_match_the_floors():
    with pytest.raises(ModelError, match="2 floors"):
        sways([1, 1], [1])
