"""The vertical seismic response of the bar model."""

from dataclasses import dataclass

import numpy as np

from normcheck.facts.fields import Force, Length, Percentage, Period
from normcheck.series.space_frames.analysis.model import (
    Alteration,
    Envelope,
    Model,
    State,
    greatest_additions,
)
from normcheck.series.space_frames.arrays import SAME_PLACE
from normcheck.series.space_frames.checks.bars import BarChecks, checked
from normcheck.series.space_frames.checks.deflections import Sags, sags_from
from normcheck.series.space_frames.checks.reactions import reactions_under
from normcheck.series.space_frames.measures import RoofLoad
from normcheck.series.space_frames.resistance import Resistance


@dataclass(frozen=True)
class ModeRow:
    mode_number: int
    mode_period: Period
    mass_share: Percentage


@dataclass(frozen=True, eq=False)
class Vibration:
    """`inertia` has the static state under Q·η of each mode, and last that of the weight that they leave out."""

    static: Envelope
    gravity: State
    inertia: list[State]
    vertical_modes: list[ModeRow]
    first_period: Period


@dataclass(frozen=True, eq=False)
class Quake:
    seismic_envelope: Envelope
    seismic_sags: Sags
    seismic_bar_force: Force
    seismic_reaction: Force


@dataclass(frozen=True)
class SchemeForces:
    scheme_compression: Force
    scheme_tension: Force


def vibration_of(model: Model, permanent: float, long_term: float, snow: float, count: int) -> Vibration:
    gravity = model.combine("design", permanent, long_term, snow)
    modes = model.structure.vertical_modes(gravity.weights, count)
    etas = modes.participation[:, 2, None] * modes.shapes[:, :, 2]
    inertia = model.states([gravity.weights * eta for eta in (*etas, 1 - etas.sum(axis=0))])
    shares = np.round(modes.effective_masses[:, 2] / modes.moving_mass[2], 6)
    rows = [
        ModeRow(number, float(period), float(share))
        for number, (period, share) in enumerate(zip(modes.periods, shares, strict=True), 1)
    ]
    # The masses are those of the loaded roof, so the bare roof is not among the static states.
    forces = np.array(
        [model.combine("design", permanent, long_term, snow, each).forces for each in model.patterns]
    )
    return Vibration(
        Envelope(forces.max(axis=0), forces.min(axis=0)), gravity, inertia, rows, rows[0].mode_period
    )


def quake_of(
    model: Model,
    vibration: Vibration,
    alterations: list[Alteration],
    coefficient: float,
    betas: list[float],
    greatest_beta: float,
) -> Quake:
    """The root of the sum of squares. The weight left out by the modes moves as one more, at the greatest β."""
    modal = [
        coefficient * beta * state
        for beta, state in zip([*betas, greatest_beta], vibration.inertia, strict=True)
    ]
    forces = np.linalg.norm([state.forces for state in modal], axis=0)
    sags = np.linalg.norm([state.sags for state in modal], axis=0)
    reactions = np.linalg.norm([reactions_under(model, state) for state in modal], axis=0)
    reaction = float((reactions_under(model, vibration.gravity) + reactions).max())
    up, down = greatest_additions(alterations, forces)
    static = Envelope(vibration.static.greatest + up, vibration.static.least + down)
    return Quake(static.widened(forces), sags_from(model.grid, sags, sags), float(forces.max()), reaction)


def check_bars_in_quake(
    model: Model,
    resistance: Resistance,
    quake: Quake,
    strength_factor: float,
    slendernesses: list[float],
    stability_factors: list[float],
) -> BarChecks:
    factors = np.interp(resistance.slenderness, slendernesses, stability_factors)
    return checked(model, resistance, quake.seismic_envelope, strength_factor, factors)


def scheme_forces(
    model: Model,
    vibration: Vibration,
    uniform: RoofLoad,
    central: RoofLoad,
    central_size: Length,
    overhang: RoofLoad,
) -> SchemeForces:
    """The one-mode load schemes, each acting up and down."""
    grid, full = model.grid, model.patterns["full"]
    plan = grid.nodes[:, :2]
    offsets = np.abs(plan - (plan.min(axis=0) + plan.max(axis=0)) / 2).max(axis=1)
    (centre,) = model.states([grid.areas * (offsets < central_size / 2 + SAME_PLACE)])
    schemes = [(uniform * full).forces, (uniform * full + (central - uniform) * centre).forces]
    if "overhangs" in model.patterns:
        schemes.append(
            uniform * np.abs(model.patterns["span"].forces)
            + overhang * np.abs(model.patterns["overhangs"].forces)
        )
    swing, static = np.abs(schemes).max(axis=0), vibration.gravity.forces
    return SchemeForces(float((swing - static).max()), float((swing + static).max()))
