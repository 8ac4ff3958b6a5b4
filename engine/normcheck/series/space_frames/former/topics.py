"""Former calculations of the optional topics."""

from copy import copy
from dataclasses import dataclass

import numpy as np

from normcheck.expressions.calculations import TableReader
from normcheck.facts.fields import Length, LineLoad, SignedForce
from normcheck.series.space_frames.analysis.combinations import (
    Alteration,
    acting,
    envelope_over,
    linear_envelope,
    linear_movements,
)
from normcheck.series.space_frames.analysis.envelopes import Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.checks.governing import GoverningBar
from normcheck.series.space_frames.former.alterations import Altered, Passed, bare
from normcheck.series.space_frames.former.register import ADAPTERS
from normcheck.series.space_frames.inputs.fans import Fan
from normcheck.series.space_frames.inputs.topics import Eccentricities, Prestress
from normcheck.series.space_frames.measures import RoofLoad, Strength
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.series.space_frames.topics import eccentric, fans, fire, prestress, stepwise
from normcheck.series.space_frames.topics.prestress import Prestressed, Prestressing
from normcheck.series.space_frames.topics.stepwise import BarLimits


@ADAPTERS.call("softened_slab")
def softened_slab(
    model: Model, resistance: Resistance, eccentricities: Eccentricities, *, relief: float
) -> eccentric.Softened:
    models = [bare(model)]
    return eccentric.softened_slab(models, linear_envelope(models, relief), resistance, eccentricities)


@ADAPTERS.call("fan_vibration_of")
def fan_vibration_of(
    model: Model,
    resistance: Resistance,
    spectrum: fans.Spectrum,
    fan: Fan,
    movement_loss: float,
    stress_loss: float,
    fan_count: int,
    alterations: list[Alteration],
    *,
    stated: list[Prestressing],
) -> fans.Vibration:
    slab, losses = Altered(model, alterations, stated), (movement_loss, stress_loss)
    return fans.fan_vibration_of(slab.models, resistance, spectrum, fan, *losses, fan_count, slab.nonlinear)


@ADAPTERS.call("shaken_envelope")
def shaken_envelope(envelope: Envelope, vibrations: list[fans.Vibration]) -> Envelope:
    return envelope_over([envelope, *(each.envelope for each in vibrations)])


@ADAPTERS.call("fire_envelope_of")
def fire_envelope_by_snow(
    models: list[Model], snow_share: float, alterations: list[Alteration], vibrations: list[fans.Vibration]
) -> Envelope:
    loads = acting(["permanent", "long_term", "heat", "fans", "prestress"], 1) + acting(["snow"], snow_share)
    return fire.fire_envelope_of(models, loads, alterations, vibrations)


@ADAPTERS.call("fire_case_of")
def fire_case_of(
    model: Model, resistance: Resistance, yield_strength: Strength, snow_share: float, steel: TableReader
) -> fire.FireCase:
    envelope = fire_envelope_by_snow([bare(model)], snow_share, [], [])
    return fire.fire_case_of(envelope, resistance, yield_strength, 0, steel)


def _evenly_loaded(case: fire.FireCase, line_load: float) -> fire.FireCase:
    """For a strip one metre wide."""
    loaded = copy(case)
    loaded.pressures = np.full(case.grid.bar_count, line_load)
    return loaded


@ADAPTERS.call("bending_temperatures")
def bending_temperatures(
    case: fire.FireCase, line_load: LineLoad, eccentricities: Eccentricities | None
) -> fire.CriticalTemperatures:
    return fire.bending_temperatures(_evenly_loaded(case, line_load), 1, eccentricities)


@ADAPTERS.call("hinge_temperatures")
def hinge_temperatures(
    case: fire.FireCase, line_load: LineLoad, moments: TableReader, span_divisor: float
) -> fire.CriticalTemperatures:
    return fire.hinge_temperatures(_evenly_loaded(case, line_load), 1, moments, span_divisor)


@dataclass(frozen=True, eq=False)
class PrestressedSlab(Prestressed):
    envelope: Envelope
    alteration: Alteration
    tie_self_stress: list[SignedForce]


@ADAPTERS.field(Prestressed, "envelope")
def envelope_with_prestress(slab: Prestressed, *, prestressing: Prestressing, taut: Envelope) -> Envelope:
    return taut.of(prestressing.model)


@ADAPTERS.field(Prestressed, "alteration")
def alteration_by_prestress(slab: Prestressed, *, prestressing: Prestressing) -> Alteration:
    return Passed(prestressing.tensioning.name, {}, prestressing=prestressing)


@ADAPTERS.field(Prestressed, "tie_self_stress")
def tie_self_stress(slab: Prestressed, *, prestressing: Prestressing, taut: Envelope) -> list[SignedForce]:
    return [each.tie_self_stress for each in prestress.tie_forces_of(prestressing, taut)]


def _prestressed(plain: Model, resistance: Resistance, given: Prestress, relief: float) -> PrestressedSlab:
    prestressing = prestress.prestressing_of(plain, given)
    linear = linear_envelope([prestressing.model], relief)
    taut = prestress.while_taut(linear, (linear.lower[linear.rows.ties] >= 0).tolist())
    slab = prestress.prestressed_slab(prestressing, resistance, taut, linear_movements([prestressing.model]))
    return PrestressedSlab(
        **vars(slab),
        envelope=taut,
        alteration=alteration_by_prestress(slab, prestressing=prestressing),
        tie_self_stress=tie_self_stress(slab, prestressing=prestressing, taut=taut),
    )


@ADAPTERS.call("prestressed_slab")
def prestressed_slab(
    model: Model, resistance: Resistance, prestress: Prestress, *, relief: float
) -> PrestressedSlab:
    return _prestressed(bare(model), resistance, prestress, relief)


@ADAPTERS.call("elastic_bars")
def elastic_bars(*, slab_model: Model) -> BarLimits:
    return stepwise.elastic_bars(slab_model, None)


@ADAPTERS.call("design_limits")
def design_limits(model: Model, resistance: Resistance, imperfection: float) -> BarLimits:
    return stepwise.design_limits(model, resistance, imperfection, None)


@ADAPTERS.call("actual_limits")
def actual_limits(model: Model, resistance: Resistance, imperfection: float, strength: Strength) -> BarLimits:
    return stepwise.actual_limits(model, resistance, imperfection, strength, None)


@ADAPTERS.call("design_run")
def design_run(
    model: Model, limits: BarLimits, added_load: RoofLoad, *, slab_resistance: Resistance, relief: float
) -> stepwise.DesignRun:
    models = [bare(model, added_load)]
    return stepwise.design_run(models, linear_envelope(models, relief), slab_resistance, limits)


@ADAPTERS.call("service_run")
def service_run(
    model: Model, limits: BarLimits, *, slab_resistance: Resistance, relief: float
) -> stepwise.ServiceRun:
    models = [bare(model)]
    return stepwise.service_run(models, linear_envelope(models, relief), slab_resistance, limits)


@ADAPTERS.call("deformed_bar")
def deformed_bar(run: stepwise.DesignRun, resistance: Resistance, *, relief: float) -> GoverningBar:
    return stepwise.deformed_bar(
        run, linear_envelope([model for model, _ in run.alteration.runs], relief), resistance
    )


@ADAPTERS.call("load_curve")
def load_curve(model: Model, limits: BarLimits, runaway: Length) -> stepwise.Curve:
    return stepwise.load_curve([model], limits, runaway)
