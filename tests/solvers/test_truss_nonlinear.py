import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq, linprog

from normsolve.errors import Mechanism, ModelError
from normsolve.truss import Capacities, LoadCase, Outcome, Solver, Truss, trace_path
from normsolve.truss.nonlinear import corrector
from solvers.test_truss_models import Grid, dense_compatibility, random_truss

EA = 1e5
YIELD = 100.0
PLASTIC = Capacities(YIELD, YIELD, np.inf)


def arch(rise):
    return Truss([[-1, 0], [1, 0], [0, rise]], [[0, 2], [1, 2]], EA, [[1, 1], [1, 1], [1, 0]])


def arch_load(rise, height):
    length = np.hypot(1, height)
    return 2 * EA * height * (rise**2 - height**2) / (length + np.hypot(1, rise)) / length / np.hypot(1, rise)


def three_bars():
    """A unit hanger between two bars at 45°, meeting at node 3."""
    nodes = [[-1, 1], [0, 1], [1, 1], [0, 0]]
    return Truss(nodes, [[0, 3], [1, 3], [2, 3]], EA, [[1, 1]] * 3 + [[0, 0]])


def on_last_node(truss, *force):
    forces = np.zeros(truss.nodes.shape)
    forces[-1] = force
    return LoadCase(forces)


def trace_three_bars(upward=-1.0, **options):
    options = {"capacities": PLASTIC, "large_displacements": False} | options
    return trace_path(three_bars(), on_last_node(three_bars(), 0, upward), **options)


# The small rises are those that one careless step would jump clean over.
@pytest.mark.parametrize("rise", [0.5, 0.1, 0.01, 0.0035, 0.0033, 0.0017, 1e-3, 1e-4])
def test_two_bars_snap_through_at_the_closed_form_peak(rise):
    path = trace_path(arch(rise), on_last_node(arch(rise), 0, -1))
    peak_height = np.sqrt(np.hypot(1, rise) ** (2 / 3) - 1)
    assert path.outcome is Outcome.COLLAPSE
    assert path.collapse_factor == approx(arch_load(rise, peak_height), rel=1e-8, abs=0)
    assert path.deflections[-1] == approx(rise - peak_height, rel=1e-5)
    assert path.factors == approx(arch_load(rise, rise - path.deflections), rel=1e-7, abs=0)


def test_two_bars_just_under_their_peak_carry_the_load_and_just_over_do_not():
    peak = arch_load(0.1, np.sqrt(1.01 ** (1 / 3) - 1))
    under, over = (
        trace_path(arch(0.1), on_last_node(arch(0.1), 0, -peak), max_factor=factor)
        for factor in (0.99999, 1.00001)
    )
    assert (under.outcome, under.factors[-1], under.collapse_factor) == (Outcome.FULL_LOAD, 0.99999, None)
    assert over.outcome is Outcome.COLLAPSE


def test_two_bars_stiffen_when_pulled_up():
    path = trace_path(arch(0.1), on_last_node(arch(0.1), 0, 1), deflection_limit=0.2)
    assert path.outcome is Outcome.DEFLECTION_LIMIT
    assert path.factors[-1] == approx(-arch_load(0.1, 0.3), rel=1e-6)


def test_a_straight_post_on_a_spring_bifurcates_though_it_never_sways():
    spring = 40.0
    post = Truss([[0, 0], [0, 2]], [[0, 1]], EA, [[1, 1], [0, 0]], [[0, 0], [spring, 0]])
    path = trace_path(post, on_last_node(post, 0, -1))
    assert path.collapse_factor == approx(2 * spring / (1 + 2 * spring / EA), rel=1e-5)


def test_heating_buckles_a_sprung_chain_between_walls():
    springs = [[0, 0], [0, 40.0], [0, 0]]
    chain = Truss([[0, 0], [1, 0], [2, 0]], [[0, 1], [1, 2]], EA, [[1, 1], [0, 0], [1, 1]], springs)
    assert trace_path(chain, LoadCase(strains=1e-5)).collapse_factor == approx(20, rel=1e-5)


@pytest.mark.parametrize(("upward", "kind"), [(-1, "yield"), (1, "buckle")])
def test_three_bars_reach_capacity_in_order_and_collapse(upward, kind):
    path = trace_three_bars(upward)
    assert [(event.bar, event.kind) for event in path.events] == [(1, kind), (0, kind), (2, kind)]
    assert path.factors == approx([0, YIELD * (1 + 0.5**0.5), YIELD * (1 + 2**0.5)], rel=1e-8)
    assert path.deflections == approx([0, YIELD / EA, 2 * YIELD / EA], rel=1e-8)
    assert path.collapse_factor == path.factors[-1]
    assert path.first_yield == (path.events[0] if kind == "yield" else None)


def test_three_bars_stop_at_the_deflection_limit():
    path = trace_three_bars(deflection_limit=1.5 * YIELD / EA)
    assert (path.outcome, path.collapse_factor) == (Outcome.DEFLECTION_LIMIT, None)
    assert path.factors[-1] == approx(YIELD * (1 + 1.5 * 0.5**0.5))


def test_three_yielded_bars_gain_strength_as_they_sag():
    path = trace_three_bars(large_displacements=True, deflection_limit=0.5)
    assert path.outcome is Outcome.DEFLECTION_LIMIT
    assert path.factors[-1] == approx(YIELD * (1 + 2 * 1.5 / np.hypot(1, 1.5)))


def test_unloading_is_elastic_and_leaves_self_stress():
    path = trace_three_bars(1, held=on_last_node(three_bars(), 0, -200), max_factor=200)
    hanger = YIELD - 200 / (1 + 0.5**0.5)
    assert path.response.forces == approx([-hanger / 2**0.5, hanger, -hanger / 2**0.5])
    assert path.first_yield.factor == 0


def test_prestress_moves_first_yield_but_not_collapse():
    path = trace_three_bars(held=LoadCase(strains=[0, -5e-4, 0]))
    prestress = 5e-4 * EA / (1 + 2**0.5)
    assert path.first_yield.factor == approx((YIELD - prestress) * (1 + 0.5**0.5))
    assert path.collapse_factor == approx(YIELD * (1 + 2**0.5))


def test_collapse_under_the_held_load_says_so():
    path = trace_three_bars(held=on_last_node(three_bars(), 0, -300))
    assert path.collapse_factor == 0
    assert "held load" in path.reason


def test_imposed_strain_yields_bars_without_collapse():
    chain = Truss([[0, 0], [1, 0], [3, 0]], [[0, 1], [1, 2]], EA, [[1, 1], [0, 1], [1, 1]])
    load = LoadCase(strains=[-0.01, 0])
    path = trace_path(chain, load, capacities=PLASTIC, large_displacements=False, max_factor=1)
    assert path.outcome is Outcome.FULL_LOAD
    assert path.response.forces == approx([YIELD, YIELD])


def test_a_brittle_strut_ends_the_run_as_it_buckles():
    path = trace_three_bars(1, capacities=Capacities(YIELD, 50, 0))
    assert path.collapse_factor == approx(50 * (1 + 0.5**0.5))


def test_a_buckled_strut_sheds_force_along_the_hinge_curve():
    moment, shortening = 2.0, 0.004
    capacities = Capacities([np.inf, YIELD, np.inf], [np.inf, 40, np.inf], moment)
    path = trace_three_bars(1, capacities=capacities, deflection_limit=shortening)

    def folded(thrust):
        return 2 * (moment * (1 / thrust - 1 / YIELD)) ** 2

    thrust = brentq(lambda thrust: thrust / EA + folded(thrust) - folded(40) - shortening, 1, 40)
    assert path.outcome is Outcome.DEFLECTION_LIMIT
    assert path.factors[-1] == approx(thrust + EA * shortening / 2**0.5)
    assert path.response.forces[1] == approx(-thrust)


def test_a_buckling_strut_collapses_a_determinate_truss():
    capacities = Capacities(YIELD, 40, 2.0)
    path = trace_path(arch(1), on_last_node(arch(1), 0, -1), capacities=capacities, large_displacements=False)
    assert path.collapse_factor == approx(40 * 2**0.5)


def limit_load(truss, forces, tension, compression):
    """The static theorem of plasticity, as a linear programme."""
    free = ~truss.fixed.ravel()
    balance = np.column_stack([dense_compatibility(truss).T, -forces.ravel()])[free]
    bounds = [*zip(-compression, tension, strict=True), (0, None)]
    objective = np.r_[np.zeros(len(tension)), -1]
    return linprog(objective, A_eq=balance, b_eq=np.zeros(free.sum()), bounds=bounds).x[-1]


@pytest.mark.parametrize("seed", range(30))
def test_plastic_collapse_agrees_with_limit_analysis(seed):
    rng = np.random.default_rng(seed)
    truss = random_truss(rng, 2 + seed % 2, spare_bars=14)
    forces = rng.normal(size=truss.nodes.shape)
    tension, compression = rng.uniform(1, 5, (2, len(truss.bars)))
    capacities = Capacities(tension, compression, np.inf)
    path = trace_path(truss, LoadCase(forces), capacities=capacities, large_displacements=False)
    assert path.collapse_factor == approx(limit_load(truss, forces, tension, compression), rel=1e-6)


@pytest.mark.parametrize("support", ["corners", "contour"])
def test_a_symmetric_grid_is_not_stopped_by_mechanisms_that_the_load_does_not_drive(support):
    grid = Grid(6)
    truss, forces = grid.on(getattr(grid, support)), grid.pressure(1)
    tension, compression = np.full((2, len(grid.bars)), [[400], [250]])
    capacities = Capacities(tension, compression, np.inf)
    path = trace_path(truss, LoadCase(forces), capacities=capacities, large_displacements=False)
    assert path.collapse_factor == approx(limit_load(truss, forces, tension, compression), rel=1e-6)


def test_with_both_switches_off_the_answer_is_the_linear_one():
    grid = Grid(3)
    truss = grid.on(grid.corners)
    load = LoadCase(
        grid.pressure(3), np.linspace(0, 1e-4, len(grid.bars)), truss.fixed * grid.nodes**2 * 1e-4
    )
    stepped = trace_path(truss, load, large_displacements=False, max_factor=1).response
    linear = Solver(truss).solve(load)
    assert stepped.forces == approx(linear.forces, abs=1e-8)
    assert stepped.reactions == approx(linear.reactions, abs=1e-8)


def test_a_large_support_movement_turns_a_determinate_truss_without_force():
    beam = Truss([[0, 0], [1, 0]], [[0, 1]], EA, [[1, 1], [0, 1]])
    response = trace_path(beam, LoadCase(offsets=[[0, 0], [0, 0.6]]), max_factor=1).response
    assert response.displacements[1] == approx([-0.2, 0.6])
    assert response.forces == approx([0], abs=1e-8)


def test_running_out_of_steps_is_neither_collapse_nor_success():
    path = trace_path(arch(0.1), on_last_node(arch(0.1), 0, -1), max_steps=2)
    assert (path.outcome, path.collapse_factor) == (Outcome.NOT_CONVERGED, None)


def test_a_failing_iteration_is_neither_collapse_nor_success(monkeypatch):
    monkeypatch.setattr(corrector, "_ITERATIONS", 0)
    path = trace_path(arch(0.1), on_last_node(arch(0.1), 0, -1), max_factor=1)
    assert (path.outcome, path.collapse_factor) == (Outcome.NOT_CONVERGED, None)


def test_a_mechanism_is_refused_before_any_step():
    with pytest.raises(Mechanism):
        trace_path(arch(0), on_last_node(arch(0), 0, -1), max_factor=1)


@pytest.mark.parametrize(
    "options",
    [
        {"max_factor": 0},
        {"deflection_limit": np.nan},
        {"axis": 2},
        {"capacities": None},
        {"capacities": Capacities(YIELD, -YIELD, 0)},
        {"capacities": Capacities(YIELD, YIELD, np.nan)},
        {"capacities": Capacities([YIELD] * 2, YIELD, 0)},
    ],
)
def test_bad_options_are_refused(options):
    with pytest.raises(ModelError):
        trace_three_bars(**options)
