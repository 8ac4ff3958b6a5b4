"""What changes when the supports hold the slab otherwise than the model has it."""

from dataclasses import dataclass, replace

import numpy as np

from normcheck.facts.fields import Force, Percentage
from normcheck.series.space_frames.analysis.combinations import linear_envelope, linear_movements
from normcheck.series.space_frames.analysis.envelopes import Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.analysis.structure import Springs, Structure
from normcheck.series.space_frames.arrays import first_greatest
from normcheck.series.space_frames.checks.deflections import span_sag_of
from normcheck.series.space_frames.checks.reactions import reactions_of
from normcheck.series.space_frames.measures import Movement
from normcheck.series.space_frames.steel.resistance import Resistance


@dataclass(frozen=True)
class OnColumns:
    sprung_thrust: Force
    held_sag: Movement
    sprung_sag: Movement
    force_growth: Percentage
    """The most that a bar's force grows, in either sign, as a share of its capacity."""
    grown_bar: int


def on_columns(model: Model, resistance: Resistance, springs: Springs, relief: float) -> OnColumns:
    sprung = model.on(Structure(model.grid, model.sections, model.structure.modulus, springs))
    before, after = (linear_envelope([each], relief) for each in (model, sprung))
    pull = (np.maximum(after.greatest, 0) - np.maximum(before.greatest, 0)) / resistance.tension
    push = (np.minimum(before.least, 0) - np.minimum(after.least, 0)) / resistance.compression
    bar = first_greatest(growth := np.maximum(pull, push))
    held_sag, sprung_sag = (span_sag_of(linear_movements([each])) for each in (model, sprung))
    return OnColumns(
        reactions_of(after).greatest_thrust, held_sag, sprung_sag, max(float(growth[bar]), 0), bar + 1
    )


def has_horizontal_load(model: Model) -> bool:
    return any(case.applied.forces[:, :2].any() for case in model.cases)


def on_own_restraints(model: Model, relief: float) -> Envelope:
    """The three restraints in plan take the whole horizontal load, and the other supports none."""
    held = replace(model.grid, is_held_in_plan=True)
    structure = Structure(held, model.sections, model.structure.modulus, model.structure.springs)
    return linear_envelope([model.on(structure)], relief)


def on_rigid_supports(model: Model) -> Model:
    """With any springs in plan as they were."""
    springs = model.structure.springs
    unsettling = replace(springs, vertical=None) if springs and springs.transverse else None
    return model.on(Structure(model.grid, model.sections, model.structure.modulus, unsettling))
