import numpy as np
import pytest
from pytest import approx

from normsolve.errors import ModelError
from normsolve.truss import LoadCase, Solver, Truss, cholesky, ordering, threads
from solvers.test_truss_models import (
    RIGIDITY,
    Grid,
    cantilever,
    dense_compatibility,
    dense_stiffness,
    random_truss,
)

BAR = {"nodes": [[0, 0], [2, 0]], "bars": [[0, 1]], "rigidity": 1000, "fixed": [[1, 1], [0, 1]]}
CLAMPED = BAR | {"fixed": [[1, 1], [1, 1]]}


def solve(model, **case):
    return Solver(Truss(**model)).solve(LoadCase(**case))


def test_a_pulled_bar_and_a_load_straight_on_a_support():
    response = solve(BAR, forces=[[0, 3], [10, 0]])
    assert response.displacements == approx(np.array([[0, 0], [0.02, 0]]))
    assert response.forces == approx([10])
    assert response.reactions == approx(np.array([[-10, -3], [0, 0]]))


def test_heat_stresses_only_a_restrained_bar():
    free = solve(BAR, strains=1e-3)
    assert (free.displacements[1, 0], free.forces[0]) == approx((2e-3, 0))
    clamped = solve(CLAMPED, strains=1e-3)
    assert (clamped.forces[0], *clamped.reactions[:, 0]) == approx((-1, 1, -1))


def test_a_support_offset_stretches_a_clamped_bar():
    assert solve(CLAMPED, offsets=[[0, 0], [0.01, 0]]).forces == approx([5])


def test_a_spring_shares_the_load_and_its_foot_can_move():
    sprung = BAR | {"springs": [[0, 0], [1500, 0]]}
    assert solve(sprung, forces=[[0, 0], [8, 0]]).reactions[:, 0] == approx([-2, -6])
    assert solve(sprung, offsets=[[0, 0], [0.004, 0]]).displacements[1, 0] == approx(0.003)


def test_no_load_gives_zeros_and_no_cases_give_no_answers():
    assert not solve(BAR).displacements.any()
    assert Solver(Truss(**BAR)).solve_all([]) == []


@pytest.mark.parametrize("method", ["band", "blocks", "dissection", "general_sparse"])
@pytest.mark.parametrize("seed", range(8))
def test_every_action_at_once_agrees_with_a_dense_solution(seed, method, monkeypatch):
    monkeypatch.setattr(cholesky, "_SMALL_BAND", np.inf if method == "band" else 0)
    if method == "general_sparse":
        monkeypatch.setattr(cholesky, "_WIDEST_BLOCK", 0)
    if method == "dissection":
        monkeypatch.setattr(ordering, "_LARGEST_BAND", 0)
        monkeypatch.setattr(ordering, "_NODES_IN_A_LEAF", 3)
    rng = np.random.default_rng(seed)
    bare = random_truss(rng, 2 + seed % 2, nodes=60, spare_bars=90)
    shape = bare.nodes.shape
    springs = ~bare.fixed * rng.choice([0, 0, 0, 300.0], shape)
    truss = Truss(bare.nodes, bare.bars, bare.rigidity, bare.fixed, springs)
    supported, free = truss.fixed | (springs > 0), ~truss.fixed.ravel()
    cases = [
        LoadCase(
            rng.normal(size=shape),
            rng.normal(0, 1e-3, len(truss.bars)),
            supported * rng.normal(0, 1e-3, shape),
        )
        for _ in range(3)
    ]
    stiffness, compatibility = dense_stiffness(truss), dense_compatibility(truss)
    for case, response in zip(cases, Solver(truss).solve_all(cases), strict=True):
        moves = (truss.fixed * case.offsets).ravel()
        loads = (case.forces + springs * case.offsets).ravel() + (
            truss.rigidity * case.strains
        ) @ compatibility
        moves[free] = np.linalg.solve(stiffness[np.ix_(free, free)], (loads - stiffness @ moves)[free])
        forces = truss.rigidity * (compatibility @ moves / truss.lengths - case.strains)
        assert response.displacements.ravel() == approx(moves, abs=1e-9 * abs(moves).max())
        assert response.forces == approx(forces, abs=1e-9 * abs(forces).max())
        assert (response.reactions + case.forces).ravel() == approx(forces @ compatibility, abs=1e-8)


# An independent program's figures for 3 m cells, 20 cm² bars and 3 kPa: sag in mm, chord forces in kN.
@pytest.mark.parametrize(
    ("grid", "support", "sag", "top", "bottom"),
    [
        (Grid(8), "contour", 26.78, -178.7, 180.4),
        (Grid(12), "contour", 133.1, -414.2, 415.7),
        (Grid(8, depth=1.5), "contour", 52.28, -253.3, 254.9),
        (Grid(8), "corners", 115.7, -588.1, 631.3),
    ],
)
def test_roof_grids_match_reference_figures(grid, support, sag, top, bottom):
    response = Solver(grid.on(getattr(grid, support))).solve(LoadCase(grid.pressure(3)))
    found = (-1000 * response.displacements[:, 2].min(), response.forces.min(), response.forces.max())
    assert found == approx((sag, top, bottom), rel=5e-4)


@pytest.mark.parametrize(
    ("panels", "depth", "contrast"),
    [(10, 1, 1), (10, 1, 1e12), (1000, 1, 1), (1000, 0.2, 1e6), (100, 0.002, 1e6)],
)
def test_a_flexible_cantilever_matches_statics_and_virtual_work(panels, depth, contrast):
    rigidity = np.random.default_rng(0).choice([1, contrast], 4 * panels)
    truss = cantilever(panels, depth, rigidity)
    loads = np.zeros(truss.nodes.shape)
    loads[-1, 1] = -1
    arm, ones = panels - np.arange(panels), np.ones(panels)
    forces = np.r_[-arm / depth, (arm - 1) / depth, ones * np.hypot(1, depth) / depth, -ones]
    response = Solver(truss).solve(LoadCase(loads))
    assert response.forces == approx(forces, rel=1e-9, abs=1e-9)
    assert -response.displacements[-1, 1] == approx((forces**2 * truss.lengths / rigidity).sum(), rel=1e-9)


def test_a_long_shallow_grid_with_stiff_and_soft_bars_is_in_balance():
    grid = Grid(150, 2, depth=0.1)
    rigidity = RIGIDITY * np.random.default_rng(0).choice([1, 1e6], len(grid.bars))
    response = Solver(grid.on(grid.corners, rigidity)).solve(LoadCase(grid.pressure(1)))
    assert response.reactions[grid.corners, 2] == approx(grid.areas.sum() / 4, rel=1e-8)


def test_a_hub_with_thousands_of_spokes():
    spokes = 3000
    angles = 2 * np.pi * np.arange(spokes) / spokes
    nodes = np.vstack([np.column_stack([np.cos(angles), np.sin(angles)]), [0, 0]])
    springs = np.vstack([np.ones((spokes, 2)), [0, 0]])
    truss = Truss(nodes, [(rim, spokes) for rim in range(spokes)], 1, np.zeros(nodes.shape), springs)
    response = Solver(truss).solve(LoadCase(1 - springs))
    assert response.displacements[-1] == approx(4 / spokes)


@pytest.mark.parametrize(
    "change",
    [
        {"nodes": [[0, 0], [0, 0]]},
        {"nodes": [[0, 0], [np.nan, 0]]},
        {"nodes": [[0, 0], [1]]},
        {"nodes": [[0], [1]]},
        {"nodes": [["0", "0"], ["1", "0"]]},
        {"bars": []},
        {"bars": [[0, 2]]},
        {"bars": [[0, -1]]},
        {"bars": [[0, 1.5]]},
        {"bars": [[1, 1]]},
        {"rigidity": 0},
        {"rigidity": np.inf},
        {"rigidity": [1, 1]},
        {"fixed": [1, 1]},
        {"fixed": [[2, 1], [0, 1]]},
        {"springs": [[0, 0], [-1, 0]]},
        {"springs": [[1, 0], [0, 0]]},
    ],
)
def test_an_ill_formed_truss_is_refused(change):
    with pytest.raises(ModelError):
        Truss(**BAR | change)


@pytest.mark.parametrize(
    "case",
    [
        {"forces": [1, 0]},
        {"forces": [[0, 0], [np.inf, 0]]},
        {"strains": [0, 0]},
        {"offsets": [[0, 0], [1, 0]]},
    ],
)
def test_an_ill_formed_load_case_is_refused(case):
    with pytest.raises(ModelError):
        solve(BAR, **case)


def test_the_blas_thread_count_is_restored():
    def counts():
        return [get() for get, _ in threads._controls()]

    before = counts()
    with threads.single_threaded():
        solve(BAR)
        assert set(counts()) <= {1}
    assert counts() == before


@pytest.mark.parametrize(
    "grid", [Grid(100, 3, 1.0, braced=True), Grid(150, 2, 0.1, braced=True), Grid(400, 2, 1.0)]
)
def test_a_flexible_grid_with_stiff_and_soft_bars_expands_freely_when_heated(grid):
    rigidity = np.random.default_rng(0).choice([1, 1e6], len(grid.bars))
    solver = Solver(grid.on(grid.corners, rigidity))
    heated, loaded = solver.solve_all([LoadCase(strains=1e-3), LoadCase(grid.pressure(1))])
    expansion = 1e-3 * (grid.nodes - grid.nodes[0])
    assert heated.displacements == approx(expansion, abs=1e-9 * expansion.max())
    assert loaded.reactions[:, 2].sum() == approx(grid.areas.sum(), rel=1e-9)


@pytest.mark.parametrize("turn", [0, 0.6])
def test_a_wide_grid_is_dissected_and_gives_what_its_band_gives(turn, monkeypatch):
    grid = Grid(46)
    plain = grid.on(grid.contour)
    rotation = np.array([[np.cos(turn), -np.sin(turn), 0], [np.sin(turn), np.cos(turn), 0], [0, 0, 1]])
    truss = Truss(plain.nodes @ rotation, plain.bars, plain.rigidity, plain.fixed)
    case = LoadCase(np.random.default_rng(0).normal(size=truss.nodes.shape))
    dissected, blocks = Solver(truss).solve(case), ordering.order_dofs(truss)[1]
    monkeypatch.setattr(ordering, "_LARGEST_BAND", np.inf)
    assert len(blocks) > 2 * len(ordering.order_dofs(truss)[1])
    assert dissected.forces == approx(Solver(truss).solve(case).forces, abs=1e-9)


def test_a_solver_given_another_rigidity_answers_as_a_new_one_and_leaves_the_first_alone():
    rng = np.random.default_rng(0)
    truss = random_truss(rng, 3, nodes=20, spare_bars=30)
    rigidity = truss.rigidity * rng.uniform(0.1, 10, len(truss.bars))
    case, first = LoadCase(rng.normal(size=truss.nodes.shape), strains=1e-3), Solver(truss)
    changed = first.with_rigidity(rigidity)
    for solver, own in ((changed, rigidity), (first, truss.rigidity)):
        anew = Solver(Truss(truss.nodes, truss.bars, own, truss.fixed))
        assert np.array_equal(solver.solve(case).forces, anew.solve(case).forces)
    with pytest.raises(ModelError, match="positive rigidity"):
        first.with_rigidity(0)
