"""The temperature at which each bar stops carrying the fire load."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from normcheck.expressions.calculations import TableReader
from normcheck.facts.fields import Distance, SignedForce, Temperature
from normcheck.series.space_frames.analysis.combinations import (
    Acting,
    Alteration,
    actions_of,
    combination,
    factors_of,
)
from normcheck.series.space_frames.analysis.envelopes import Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.analysis.structure import Applied
from normcheck.series.space_frames.arrays import LAYERS, TOP, Flags, Floats, first_greatest
from normcheck.series.space_frames.checks.governing import bar_eccentricities, section_moduli
from normcheck.series.space_frames.geometry.grid import require_all
from normcheck.series.space_frames.inputs.base_code import Expansion
from normcheck.series.space_frames.inputs.members import Layer
from normcheck.series.space_frames.inputs.topics import Eccentricities
from normcheck.series.space_frames.measures import Strength
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.series.space_frames.steel.sections import profile_of
from normcheck.series.space_frames.topics.fans import Vibration
from normcheck.series.space_frames.topics.roots import last_holding
from normcheck.text import Text

_IN_A_FIRE = Text("in a fire", "при пожаре")


@dataclass(frozen=True)
class HotBar:
    fire_layer: Layer
    fire_bar: int
    fire_force: SignedForce
    fire_temperature: Temperature
    governing_combination: Text


@dataclass(frozen=True, eq=False)
class CriticalTemperatures:
    """The end of the steel table stands for "that or hotter"; its start, for a bar that fails cold."""

    by_bar: Floats
    hottest: float
    fire_weakest: list[HotBar]
    fire_temperature: Temperature


class FireCase:
    def __init__(
        self, envelope: Envelope, resistance: Resistance, strength: float, spread: Floats, steel: TableReader
    ) -> None:
        """`spread` is the force that each degree of the fire gives a bar, as the supports hold the slab."""
        model = envelope.combinations[0].model
        self.grid, self.sections, self.cold, self.strength = model.grid, model.sections, resistance, strength
        self.envelope, self._spread = envelope, spread
        self.pressures = envelope.either_way(envelope.rows.pressures)[self.grid.bars].max(axis=1)
        self._points = [key[0] for key in steel.listed_keys()]
        self._yield, self._modulus = (
            [steel.get(point, field=name) for point in self._points]
            for name in ("yield_share", "modulus_share")
        )

    def yield_strength(self, temperature: Floats) -> Floats:
        return np.asarray(self.strength * np.interp(temperature, self._points, self._yield))

    def modulus(self, temperature: Floats) -> Floats:
        return np.asarray(self.cold.modulus * np.interp(temperature, self._points, self._modulus))

    def squash_load(self, temperature: Floats) -> Floats:
        return self.sections.net_area * self.yield_strength(temperature) * self.cold.gamma_strength

    def buckling_load(self, temperature: Floats) -> Floats:
        cold, hot = self.cold, self.yield_strength(temperature)
        softening = hot / self.strength * cold.modulus / self.modulus(temperature)
        phi = cold.curve(cold.slenderness * np.sqrt(softening), self.strength / cold.modulus)
        return np.minimum(phi * self.sections.area * hot * cold.gamma_buckling, self.squash_load(temperature))

    def pull(self, temperature: Floats) -> Floats:
        """The spread is never counted on to relieve a bar."""
        heated = np.maximum(self._spread, 0) * (temperature - self._points[0])
        return np.asarray(np.maximum(self.envelope.greatest + heated, 0))

    def thrust(self, temperature: Floats) -> Floats:
        heated = np.minimum(self._spread, 0) * (temperature - self._points[0])
        return np.asarray(np.maximum(-self.envelope.least - heated, 0))

    def critical(
        self, stands: Callable[[Floats, Floats], Flags], checked: Flags | None = None
    ) -> CriticalTemperatures:
        """`stands` takes signed forces and temperatures. Bars that are not `checked` set no limit."""
        coldest, hottest = (np.full(self.grid.bar_count, float(self._points[end])) for end in (0, -1))
        checked = np.ones(self.grid.bar_count, dtype=np.bool_) if checked is None else checked
        pulled = last_holding(lambda t: stands(self.pull(t), t) | ~checked, coldest, hottest)
        pushed = last_holding(lambda t: stands(-self.thrust(t), t) | ~checked, coldest, hottest)
        by_bar = np.minimum(pulled, pushed)
        pull, thrust = self.pull(by_bar), self.thrust(by_bar)
        is_strut = np.where(pulled == pushed, thrust > pull, pushed < pulled)
        forces = np.where(is_strut, -thrust, pull)
        rows = []
        for layer, name in enumerate(LAYERS):
            for sense in (is_strut, ~is_strut):
                if len(bars := np.flatnonzero((self.grid.layers == layer) & sense & checked)):
                    bar = int(bars[first_greatest(-by_bar[bars])])
                    words = self.envelope.describe(bar, -1 if is_strut[bar] else 1)
                    rows.append(HotBar(name, bar + 1, float(forces[bar]), float(by_bar[bar]), words))
        return CriticalTemperatures(by_bar, float(hottest[0]), rows, float(by_bar.min()))


def fire_envelope_of(
    models: list[Model], loads: list[Acting], alterations: list[Alteration], vibrations: list[Vibration]
) -> Envelope:
    """Under normative loads. Hot steel softens, so any resonance may be met."""
    factors, combinations = factors_of(loads), []
    for model in models:
        nonlinear = (each.at_most(model, "normative") for each in alterations)
        still = combination(_IN_A_FIRE, model, actions_of(model, factors, "normative"), *nonlinear)
        combinations += [still.adding(each.swings[model]) for each in vibrations] or [still]
    return Envelope(combinations)


def fire_case_of(
    envelope: Envelope,
    resistance: Resistance,
    yield_strength: Strength,
    expansion: Expansion,
    steel: TableReader,
) -> FireCase:
    """With an `expansion`, the whole slab is taken to be as hot as the bar in hand, and as stiff as when cold."""
    model = envelope.combinations[0].model
    heat = Applied(np.zeros(model.grid.nodes.shape), strains=np.full(model.grid.bar_count, expansion))
    spread = (
        model.structure.solve([heat])[0, model.rows.bars] if expansion else np.zeros(model.grid.bar_count)
    )
    return FireCase(envelope, resistance, yield_strength, spread, steel)


def axial_temperatures(case: FireCase) -> CriticalTemperatures:
    return case.critical(lambda force, t: (force <= case.squash_load(t)) & (-force <= case.buckling_load(t)))


def _hinging_chords(case: FireCase) -> Flags:
    kinds = [
        profile_of(member) == "i_beam" and member.ends == "continuous" for member in case.sections.members
    ]
    return np.asarray(np.array(kinds)[case.sections.which] & (case.grid.layers == TOP))


def has_continuous_i_chords(case: FireCase) -> bool:
    return bool(_hinging_chords(case).any())


def bending_temperatures(
    case: FireCase, width: Distance, eccentricities: Eccentricities | None
) -> CriticalTemperatures:
    """Edge yield. A strut's moment is amplified and its buckling load counted, in place of the code's φe."""
    grid, sections = case.grid, case.sections
    offsets = bar_eccentricities(grid, eccentricities) if eccentricities else np.zeros(grid.bar_count)
    # The hinge mechanism of a continuous I chord knows no eccentricity and needs two spans, so others are checked here.
    is_loaded = (grid.layers == TOP) & (~_hinging_chords(case) | (offsets > 0) | (case.cold.spans < 2))
    sagging = np.where(is_loaded, case.pressures * width * grid.lengths**2 / 8, 0)
    bent = (sagging > 0) | (offsets > 0)
    moduli = section_moduli(sections, bent)
    radii = sections.per_bar([own.vertical_radius for own in sections.properties])
    slenderness = case.cold.length_factor * grid.lengths / radii

    def stands(force: Floats, t: Floats) -> Flags:
        euler = np.pi**2 * case.modulus(t) * sections.area / slenderness**2
        axial = np.where(force < 0, -force / case.buckling_load(t), force / case.squash_load(t))
        capacity = moduli * case.yield_strength(t) * case.cold.gamma_strength
        stiffness_left = np.maximum(1 + np.minimum(force, 0) / euler, 1e-12)
        return np.asarray(axial + (sagging + np.abs(force) * offsets) / capacity / stiffness_left <= 1)

    return case.critical(stands, bent)


def hinge_temperatures(
    case: FireCase, width: Distance, moments: TableReader, span_divisor: float
) -> CriticalTemperatures:
    """A chain of plastic hinges in a continuous I chord. Beyond the table's last force the chord counts as lost."""
    sections, chords = case.sections, _hinging_chords(case)
    require_all(
        [
            (sections.members[k], "i_beam")
            for k in np.unique(sections.which[chords])
            if not sections.properties[k].sizes
        ]
    )
    depth = sections.per_bar([own.sizes[0] if own.sizes else 0 for own in sections.properties])
    points = [key[0] for key in moments.listed_keys()]
    shares = [moments.get(point) for point in points]
    demand = case.pressures * width * case.grid.lengths**2 / span_divisor

    def stands(force: Floats, t: Floats) -> Flags:
        squash = case.squash_load(t)
        used = np.abs(force) / squash
        plastic = np.interp(used, points, shares) * squash * depth
        return np.asarray((used <= points[-1]) & (demand <= (1 - used) * plastic))

    return case.critical(stands, chords)
