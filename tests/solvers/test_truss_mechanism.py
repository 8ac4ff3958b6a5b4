import numpy as np
import pytest
from scipy.linalg import null_space
from scipy.spatial.transform import Rotation

from normsolve.errors import Mechanism
from normsolve.truss import Solver, Truss, cholesky, moving_nodes, ordering, removable_bars
from solvers.test_truss_models import RIGIDITY, Grid, cantilever, dense_compatibility, random_truss


def refused_nodes(truss):
    try:
        Solver(truss)
    except Mechanism as mechanism:
        return mechanism.nodes
    return ()


def moving_by_dense_svd(truss):
    free = ~truss.fixed.ravel()
    amplitude = np.zeros(len(free))
    amplitude[free] = np.linalg.norm(null_space(dense_compatibility(truss)[:, free], rcond=1e-11), axis=1)
    return tuple(np.flatnonzero(amplitude.reshape(truss.nodes.shape).max(axis=1) > 1e-9))


def without(truss, bar):
    keep = np.arange(len(truss.bars)) != bar
    return Truss(truss.nodes, truss.bars[keep], truss.rigidity[keep], truss.fixed)


def on_two_corners(grid):
    fixed = np.zeros(grid.nodes.shape, dtype=bool)
    fixed[grid.corners[::2]] = True
    return fixed


def on_three_corners(grid):
    return grid.held_at(grid.corners[:3])


def on_mid_sides(grid):
    middle = len(grid.top) // 2
    return grid.held_at(grid.top[[0, -1, middle, middle], [middle, middle, 0, -1]])


@pytest.mark.parametrize("supports", [on_two_corners, on_three_corners, on_mid_sides])
@pytest.mark.parametrize(("length", "force"), [(1, 1), (1e3, 1e3), (1e-6, 1e12), (1e6, 1e-12)])
def test_badly_supported_grids_are_mechanisms_in_any_units(supports, length, force):
    grid = Grid(4)
    truss = Truss(grid.nodes * length, grid.bars, RIGIDITY * force, supports(grid))
    assert refused_nodes(truss) == moving_by_dense_svd(truss) != ()


@pytest.mark.parametrize("supports", [on_two_corners, on_three_corners, on_mid_sides])
def test_large_badly_supported_grids_are_mechanisms_whatever_their_stiffness(supports):
    grid = Grid(30)
    rigidity = 10 ** np.random.default_rng(0).uniform(0, 6, len(grid.bars))
    assert set(grid.bottom.ravel()) <= set(
        refused_nodes(Truss(grid.nodes, grid.bars, rigidity, supports(grid)))
    )


def test_chord_diagonals_make_three_corners_enough():
    grid = Grid(6, braced=True)
    assert refused_nodes(grid.on(grid.corners[:3])) == ()


@pytest.mark.parametrize("method", ["band", "blocks", "dissection", "general_sparse"])
def test_moving_nodes_agree_with_a_dense_null_space(method, monkeypatch):
    monkeypatch.setattr(cholesky, "_SMALL_BAND", np.inf if method == "band" else 0)
    if method == "general_sparse":
        monkeypatch.setattr(cholesky, "_WIDEST_BLOCK", 0)
    if method == "dissection":
        monkeypatch.setattr(ordering, "_LARGEST_BAND", 0)
        monkeypatch.setattr(ordering, "_NODES_IN_A_LEAF", 3)
    rng = np.random.default_rng(0)
    trusses = [random_truss(rng, 2 + n % 2, nodes=12, spare_bars=n % 5, lattice=True) for n in range(80)]
    expected = [moving_by_dense_svd(truss) for truss in trusses]
    assert 10 < sum(map(bool, expected)) < 70
    assert [refused_nodes(truss) for truss in trusses] == expected
    assert [moving_nodes(truss) for truss in trusses] == expected


@pytest.mark.parametrize("origin", [0, 1e6])
@pytest.mark.parametrize("angle", [0, 1e-17, 0.7])
def test_a_flat_node_moves_however_its_plane_is_turned(angle, origin):
    star = np.array([[1, 0, 0], [0, 1, 0], [-1, 0, 0], [0, -1, 0], [0.1, 0.2, 0]])
    nodes = Rotation.from_rotvec([angle, 2 * angle, 0]).apply(star) + origin
    assert refused_nodes(Truss(nodes, [(end, 4) for end in range(4)], 1, [[1] * 3] * 4 + [[0] * 3])) == (4,)


def test_many_separate_mechanisms_and_a_stray_node_are_all_named():
    grid = Grid(6)
    count = len(grid.nodes)
    nodes = np.vstack([grid.nodes, grid.nodes[:40] + np.array([0.3, 0.1, 1]), [9, 9, 9]])
    bars = np.vstack([grid.bars, [(node, count + node) for node in range(40)]])
    fixed = np.vstack([grid.held_at(grid.contour), np.zeros((41, 3))])
    assert refused_nodes(Truss(nodes, bars, 1, fixed)) == tuple(range(count, count + 41))


@pytest.mark.parametrize(("panels", "depth"), [(20, 1), (1000, 0.2), (100, 0.002)])
def test_a_missing_diagonal_is_told_apart_from_slenderness(panels, depth):
    girder, panel = cantilever(panels, depth), panels - 5
    assert refused_nodes(girder) == ()
    assert refused_nodes(without(girder, 2 * panels + panel)) == tuple(range(2 * panel + 2, 2 * panels + 2))


def test_a_spring_of_any_stiffness_holds_a_node():
    pendulum = ([[0, 0], [1, 1]], [[0, 1]], 1e6, [[1, 1], [0, 0]])
    assert refused_nodes(Truss(*pendulum)) == (1,)
    for spring in (1e-12, 1, 1e24):
        assert refused_nodes(Truss(*pendulum, [[0, 0], [spring, 0]])) == ()


def test_the_message_names_the_nodes_and_stays_short():
    assert str(Mechanism([3, 5])).endswith("3, 5")
    assert str(Mechanism(range(100))).endswith("11 and 88 more")


def sound_trusses():
    rng, grid = np.random.default_rng(1), Grid(3)
    trusses = [random_truss(rng, 2 + n % 2, spare_bars=1 + n % 5, lattice=True) for n in range(24)]
    return [grid.on(grid.corners), grid.on(grid.contour), *(t for t in trusses if not moving_by_dense_svd(t))]


@pytest.mark.parametrize("truss", sound_trusses())
def test_removable_bars_agree_with_removing_each_in_turn(truss):
    expected = [not moving_by_dense_svd(without(truss, bar)) for bar in range(len(truss.bars))]
    assert removable_bars(truss).tolist() == expected


def test_only_the_cross_braced_panel_of_a_slender_girder_has_a_bar_to_spare():
    girder = cantilever(500, 0.5)
    truss = Truss(girder.nodes, np.vstack([girder.bars, [200, 203]]), 1, girder.fixed)
    assert np.flatnonzero(removable_bars(truss)).tolist() == [100, 600, 1100, 1599, 1600, 2000]


def test_a_bar_between_supports_is_removable():
    assert removable_bars(Truss([[0, 0], [1, 0]], [[0, 1]], 1, np.ones((2, 2)))).tolist() == [True]


def test_a_mechanism_has_no_removable_bars_to_report():
    grid = Grid(2)
    with pytest.raises(Mechanism):
        removable_bars(grid.on(grid.corners[:3]))
