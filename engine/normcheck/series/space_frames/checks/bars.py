"""Finds the bars that govern. The comparison that gives the verdict stays in the rules."""

from dataclasses import dataclass

import numpy as np

from normcheck.expressions.calculations import TableReader, require
from normcheck.facts.fields import Force, SignedForce
from normcheck.series.space_frames.analysis.envelopes import IDLE, Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.arrays import LAYERS, Flags, Floats, first_greatest
from normcheck.series.space_frames.inputs.base_code import BaseCode
from normcheck.series.space_frames.inputs.loads import Heating
from normcheck.series.space_frames.inputs.members import Layer, SectionArea
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.series.space_frames.steel.sections import profile_of
from normcheck.text import Text


@dataclass(frozen=True)
class Governing:
    bar_number: int
    axial_force: Force
    gross_area: SectionArea
    net_area: SectionArea
    slenderness: float
    phi: float
    working_factor: float
    seismic_factor: float
    governing_combination: Text


@dataclass(frozen=True)
class GoverningRow:
    bar_layer: Layer
    bar_number: int
    middle: str
    signed_force: SignedForce
    uniform_force: SignedForce | None
    bar_capacity: Force
    bar_use: float
    governing_combination: Text


@dataclass(frozen=True, eq=False)
class BarChecks:
    """`by_strength` and `by_buckling` are each bar's demand over capacity."""

    envelope: Envelope
    strength_factor: float
    stability_factors: Floats
    by_strength: Floats
    by_buckling: Floats
    strongest: Governing
    strut: Governing
    governing_bars: list[GoverningRow]
    worst_use: float

    @property
    def use(self) -> Floats:
        return np.maximum(self.by_strength, self.by_buckling)


def check_bars(model: Model, resistance: Resistance, envelope: Envelope) -> BarChecks:
    return checked(model, resistance, envelope, 1.0, np.ones(model.grid.bar_count), model.combine().forces)


def checked(
    model: Model,
    resistance: Resistance,
    envelope: Envelope,
    strength_factor: float,
    stability_factors: Floats,
    uniform: Floats | None = None,
) -> BarChecks:
    grid, sections = model.grid, model.sections
    pull, push = np.maximum(envelope.greatest, 0), np.maximum(-envelope.least, 0)
    strength = resistance.tension * strength_factor
    buckling = resistance.phi * sections.area * resistance.ry * resistance.gamma_buckling * stability_factors
    either = np.maximum(pull, push)

    def governing(
        forces: Floats, capacities: Floats, gammas: Floats, factors: Floats, sign: int
    ) -> Governing:
        bar = first_greatest(forces / capacities)
        columns = (
            forces,
            sections.area,
            sections.net_area,
            resistance.slenderness,
            resistance.phi,
            gammas,
            factors,
        )
        force, area, net, slenderness, phi, gamma, factor = (float(column[bar]) for column in columns)
        return Governing(
            bar + 1, force, area, net, slenderness, phi, gamma, factor, envelope.describe(bar, sign)
        )

    rows = []
    for layer, name in enumerate(LAYERS):
        for sign, forces, capacities in ((-1, push, np.minimum(buckling, strength)), (1, pull, strength)):
            bar = first_greatest(use := np.where(grid.layers == layer, forces / capacities, 0))
            if use[bar] > IDLE:
                force, evenly = sign * float(forces[bar]), None if uniform is None else float(uniform[bar])
                place, words = middle_of(model, bar), envelope.describe(bar, sign)
                rows.append(
                    GoverningRow(
                        name, bar + 1, place, force, evenly, float(capacities[bar]), float(use[bar]), words
                    )
                )
    strongest = governing(
        either, strength, resistance.gamma_strength, np.full(grid.bar_count, strength_factor), 0
    )
    strut = governing(push, buckling, resistance.gamma_buckling, stability_factors, -1)
    return BarChecks(
        envelope,
        strength_factor,
        stability_factors,
        either / strength,
        push / buckling,
        strongest,
        strut,
        rows,
        max((row.bar_use for row in rows), default=0),
    )


def middle_of(model: Model, bar: int) -> str:
    start, end = model.grid.nodes[model.grid.bars[bar], :2]
    return "{:g}; {:g}".format(*((start + end) / 2).round(2).tolist())


class SlendernessLimits:
    """The limit of each bar, which in compression falls as the bar is worked harder."""

    def __init__(
        self, model: Model, table: TableReader, own: BaseCode, least_use: float, tension: Floats
    ) -> None:
        members, main = model.sections.members, model.grid.main_bars
        is_bolted_angle = [profile_of(member) == "angle" and member.ends == "one_bolt" for member in members]
        roles = np.where(main, 0, np.where(model.sections.per_bar([*is_bolted_angle]) > 0, 2, 1))
        lines = np.zeros((3, 2))
        given = (own.chord_slenderness, own.brace_slenderness, own.brace_slenderness)
        for role in np.unique(roles):
            name = ("main", "other", "bolted_angle")[role]
            lines[role] = (
                (given[role], 0) if given[role] else [table.get(name, field=f) for f in ("base", "slope")]
            )
        self._base, self._slope = lines[roles].T
        self._least_use, self._tension, self._areas = least_use, tension, model.sections.area

    def of(self, checks: BarChecks, by_buckling: Floats | None = None) -> Floats:
        use = checks.by_buckling if by_buckling is None else by_buckling
        compressed = self._base - self._slope * np.clip(use, self._least_use, 1)
        return np.where(_may_be_compressed(checks.envelope), compressed, self._tension)

    def greatest_thrusts(self, resistance: Resistance) -> Floats:
        """At which each bar becomes too slender for a strut."""
        room = self._base - resistance.slenderness
        use = np.where(room < self._slope, room / np.where(self._slope > 0, self._slope, 1), 1)
        buckling = resistance.phi * resistance.ry * resistance.gamma_buckling * self._areas
        return np.where(use < self._least_use, 0, use * buckling)


def _may_be_compressed(envelope: Envelope) -> Flags:
    """An idle bar is held to the limit of a strut."""
    idle = IDLE * max(np.abs(envelope.least).max(), np.abs(envelope.greatest).max())
    return np.asarray((envelope.least < -idle) | (envelope.greatest <= idle))


def slenderness_limits(
    model: Model, table: TableReader, own: BaseCode, least_use: float, main_ties: float, other_ties: float
) -> SlendernessLimits:
    return SlendernessLimits(
        model, table, own, least_use, np.where(model.grid.main_bars, main_ties, other_ties)
    )


@dataclass(frozen=True)
class SlenderRow:
    bar_layer: Layer
    bar_number: int
    middle: str
    slenderness: float
    slenderness_limit: float
    governing_combination: Text


def most_slender(
    model: Model, resistance: Resistance, checks: BarChecks, limits: SlendernessLimits
) -> list[SlenderRow]:
    """The bar of each layer that is nearest its limit, the nearest of all first."""
    allowed, found = limits.of(checks), resistance.slenderness
    layers, is_strut = model.grid.layers, _may_be_compressed(checks.envelope)
    bars = [first_greatest(np.where(layers == layer, found / allowed, 0)) for layer in np.unique(layers)]
    return [
        SlenderRow(
            LAYERS[layers[bar]],
            bar + 1,
            middle_of(model, bar),
            float(found[bar]),
            float(allowed[bar]),
            checks.envelope.describe(bar, -1 if is_strut[bar] else 1),
        )
        for bar in sorted(bars, key=lambda bar: -found[bar] / allowed[bar])
    ]


@dataclass(frozen=True, eq=False)
class Heated:
    checks: BarChecks
    thermal_force: Force
    """The greatest that the temperature change alone gives a bar."""


def heated_bars(model: Model, checks: BarChecks, heating: Heating) -> Heated:
    require(heating, "top", "bottom")
    heat = model.loading(case for case in model.cases if case.kind == "heat")
    return Heated(checks, float(np.abs(heat.forces).max().round(6)))
