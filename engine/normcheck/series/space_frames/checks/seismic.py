"""The earthquake: its vertical load by the modes of each state of mass, and its horizontal load in the slab."""

from dataclasses import dataclass

import numpy as np

from normcheck.expressions.calculations import Undecided
from normcheck.facts.fields import Force, Length, MomentSize, Percentage, Period
from normcheck.series.space_frames.analysis.cases import Case, Loading
from normcheck.series.space_frames.analysis.combinations import (
    Acting,
    Alteration,
    Factors,
    actions_of,
    combination,
    factors_of,
)
from normcheck.series.space_frames.analysis.envelopes import Action, Addition, Combination, Envelope, Extremes
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.analysis.modes import Shapes, modes_of
from normcheck.series.space_frames.analysis.samples import Sampled, Weights, distinct, governing_states
from normcheck.series.space_frames.analysis.structure import Applied, downward, long_axis, quarter_turn
from normcheck.series.space_frames.analysis.threads import on_one_thread
from normcheck.series.space_frames.arrays import SAME_PLACE, Floats
from normcheck.series.space_frames.checks.bars import BarChecks, checked
from normcheck.series.space_frames.checks.deflections import Sags, sags_from
from normcheck.series.space_frames.checks.reactions import reactions_of
from normcheck.series.space_frames.measures import RoofLoad
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.text import Text, same_in_both

# Periods this close are one, repeated by symmetry and split only by the rounding of coordinates.
_SAME_PERIOD = 1e-3
_SPARE_MODES = 3
_VERTICAL = Text("seismic, vertical", "особое, вертикальное")
_HORIZONTAL = Text("seismic, horizontal", "особое, горизонтальное")
_BOTH = Text("seismic, both components", "особое, обе составляющие")
_SWING = same_in_both("Ez")
_SWAY = Text("horizontal seismic load along {axis}", "горизонтальная сейсмическая нагрузка по {axis}")
_TWIST = Text("its torque", "её крутящий момент")
_NO_MASS = Text("the roof has no load, and so no mass", "на покрытии нет нагрузки, а значит, и массы")


@dataclass(frozen=True)
class ModeRow:
    mode_number: int
    mode_period: Period
    mass_share: Percentage


@dataclass(frozen=True, eq=False)
class Vibration:
    """The modes shown are those of the heaviest state of the first model."""

    factors: Factors
    count: int
    shapes: dict[Model, Shapes]
    gravity: Loading
    vertical_modes: list[ModeRow]
    first_period: Period


@dataclass(frozen=True, eq=False)
class Quake:
    static: list[Combination]
    swings: list[Addition]
    """What the vertical load adds to each of `static`."""
    vertical: Envelope
    seismic_sags: Sags
    seismic_bar_force: Force
    seismic_reaction: Force
    mass_state_count: int
    mass_states: Sampled


@dataclass(frozen=True, eq=False)
class Swayed:
    """For the bars, the horizontal load alone; for the supports, with the vertical one."""

    horizontal: Envelope
    at_supports: Envelope


@dataclass(frozen=True)
class SchemeForces:
    scheme_compression: Force
    scheme_tension: Force


@on_one_thread
def vibration_of(models: list[Model], loads: list[Acting], count: int) -> Vibration:
    factors, shapes, rows = factors_of(loads), {}, []
    for model in models:
        weights = Weights(model, factors)
        if not (heaviest := weights.whole.weights)[~model.structure.truss.fixed[:, 2]].any():
            raise Undecided(_NO_MASS)
        modes = model.structure.vertical_modes(heaviest, count)
        shapes[model] = Shapes(model, weights, modes.shapes[:, :, 2])
        shares = np.round(modes.effective_masses[:, 2] / modes.moving_mass[2], 6)
        rows.append([ModeRow(k + 1, float(modes.periods[k]), float(share)) for k, share in enumerate(shares)])
    return Vibration(
        factors, count, shapes, Weights(models[0], factors).whole, rows[0], rows[0][0].mode_period
    )


def modal_effects(shapes: Shapes, state: Loading, count: int) -> tuple[Floats, Floats]:
    """The periods, and the effects of Q·η for each; the last row is of the weight that these modes leave out.

    Modes of one period are one row, since their parts in it are arbitrary.
    """
    weights = state.weights
    mass = shapes.mass(weights)
    # The spares show where the last group of one period ends. If it outlasts them, all the modes are needed.
    for wanted in (count + _SPARE_MODES, None):
        modal = modes_of(mass, wanted)
        periods = modal.periods
        firsts = np.flatnonzero(np.append(True, periods[1:] < (1 - _SAME_PERIOD) * periods[:-1]))
        if firsts[-1] >= count or len(periods) == len(mass):
            break
    shares = np.add.reduceat(modal.mixes * (modal.mixes.T @ (shapes.sags @ weights)), firsts, axis=1)
    taken = (firsts < count) & (periods[firsts] > 0)
    effects = shapes.effects(shares[:, taken])
    rest = state.effects - effects.sum(axis=0)
    rest[state.rows.pressures] = 0
    return periods[firsts[taken]], np.vstack([effects, rest])


@on_one_thread
def quake_of(
    vibration: Vibration,
    resistance: Resistance,
    alterations: list[Alteration],
    coefficient: float,
    beta_constant: Period,
    beta_bounds: list[float],
    longest_period: Period,
) -> Quake:
    """The root of the sum of squares. The weight left out by the modes moves as one more, at the greatest β.

    No period is taken as longer than `longest_period`.
    """

    def shaken_in(states: list[Loading], weights: Weights, model: Model) -> tuple[Addition, Addition]:
        """What the earthquake adds to the worst of these states, and the most that it adds to any."""
        still, shaken = Extremes(model.rows.count), Extremes(model.rows.count)
        greatest = np.zeros(model.rows.count)
        for state in states:
            periods, effects = modal_effects(vibration.shapes[model], state, vibration.count)
            betas = np.clip(
                beta_constant / np.minimum(periods, longest_period), beta_bounds[0], beta_bounds[1]
            )
            effects *= coefficient * np.append(betas, beta_bounds[1])[:, None]
            swing, standing = np.sqrt(np.einsum("ij,ij->j", effects, effects)), weights.in_full(state).effects
            still.add(standing)
            shaken.add(standing, swing)
            np.maximum(greatest, swing, out=greatest)
        return shaken.beyond(still, _SWING), Addition([_SWING], greatest, -greatest)

    def of_every_state() -> Envelope:
        pairs = ((each, Weights(each.model, vibration.factors)) for each in static)
        return Envelope([each.adding(shaken_in(w.every_state(), w, each.model)[0]) for each, w in pairs])

    static, swings, alone = [], [], {}
    for model in vibration.shapes:
        nonlinear = (each.at_most(model, "design") for each in alterations)
        static.append(combination(_VERTICAL, model, actions_of(model, vibration.factors), *nonlinear))
        governing = governing_states(Envelope(static[-1:]), resistance.tension, resistance.compression)
        weights = Weights(model, vibration.factors)
        states = distinct(weights.states() + governing)
        swing, alone[model] = shaken_in(states, weights, model)
        swings.append(swing)
    vertical = Envelope([each.adding(swing) for each, swing in zip(static, swings, strict=True)])
    moved = Envelope([combination(_VERTICAL, model, [], swing) for model, swing in alone.items()])
    sags = sags_from(static[0].model.grid, moved, moved.upper[moved.rows.rises])
    reaction = reactions_of(vertical).greatest_reaction
    sampled = Sampled(vertical, alone, of_every_state, weights.are_few)
    return Quake(static, swings, vertical, sags, float(moved.greatest.max()), reaction, len(states), sampled)


@on_one_thread
def swayed_slab(
    vibration: Vibration,
    quake: Quake,
    forces: list[Force],
    torques: list[MomentSize],
    wall_weight: Force,
    is_one_slab: bool,
) -> Swayed:
    """`forces` and `torques` are across the building and along it; the nodes take them by their weights.

    `wall_weight` sways with the slab, and is spread over its roof.
    Where the plan does not tell the two ways apart, the greater acts in both.
    """
    horizontal, at_supports = [], []
    for static, swing in zip(quake.static, quake.swings, strict=True):
        model, grid = static.model, static.model.grid
        sizes = np.array([forces, torques or [0, 0]]).T[:: 1 if long_axis(grid) else -1]
        if not is_one_slab or np.ptp(np.ptp(grid.plan, axis=0)) < SAME_PLACE:
            sizes[:] = sizes.max(axis=0)
        weights = vibration.gravity.weights + wall_weight * grid.areas / grid.roof_area
        actions = [*static.actions, _sways(model, weights, sizes)]
        horizontal.append(combination(_HORIZONTAL, model, actions, *static.additions))
        at_supports.append(combination(_BOTH, model, actions, *static.additions, swing))
    return Swayed(Envelope(horizontal), Envelope(at_supports))


def _sways(model: Model, weights: Floats, sizes: Floats) -> Action:
    """One axis at a time, either way, with its torque either way."""
    shares = weights / weights.sum()
    arms = model.grid.plan - shares @ model.grid.plan
    turning = shares[:, None] * quarter_turn(arms) / max(shares @ (arms**2).sum(axis=1), SAME_PLACE)
    twist = Applied(np.column_stack([turning, np.zeros(len(shares))]))
    cases = []
    for axis, (force, torque) in enumerate(sizes.tolist()):
        name, push = "xy"[axis], Applied(np.outer(shares, np.eye(3)[axis]))
        cases.append(Case(f"E{name}", None, _SWAY.format(axis=name), "quake", "in_turn", push, force))
        cases += [Case(f"Mt{name}", None, _TWIST, "quake", "in_turn", twist, torque)] if torque else []
    options, solved = [], model.solved(cases)
    for name in "xy":
        along, *about = (case for case in solved if case.letter.endswith(name))
        turns = [model.loading(about, sign) for sign in ((1, -1) if about else (1,))]
        options += [model.loading([along], sign) + turn for sign in (1, -1) for turn in turns]
    return options


def check_bars_in_quake(
    model: Model,
    resistance: Resistance,
    envelope: Envelope,
    strength_factor: float,
    slendernesses: list[float],
    stability_factors: list[float],
) -> BarChecks:
    factors = np.interp(resistance.slenderness, slendernesses, stability_factors)
    return checked(model, resistance, envelope, strength_factor, factors)


def scheme_forces(
    model: Model,
    vibration: Vibration,
    uniform: RoofLoad,
    central: RoofLoad,
    central_size: Length,
    overhang: RoofLoad,
) -> SchemeForces:
    """The one-mode load schemes, each acting up and down."""
    grid, full = model.grid, model.even_load.effects[model.rows.bars]
    offsets = np.abs(grid.plan - (grid.plan.min(axis=0) + grid.plan.max(axis=0)) / 2).max(axis=1)
    zones = [offsets < central_size / 2 + SAME_PLACE, grid.overhang_share]
    centre, overhangs = model.structure.solve([downward(grid.areas * zone) for zone in zones])[
        :, model.rows.bars
    ]
    schemes = [
        uniform * full + (central - uniform) * centre,
        uniform * np.abs(full - overhangs) + overhang * np.abs(overhangs),
        uniform * full,
    ]
    swing, static = np.abs(schemes).max(axis=0), vibration.gravity.forces
    return SchemeForces(float((swing - static).max()), float((swing + static).max()))
