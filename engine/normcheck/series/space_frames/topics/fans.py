"""The states of mass in which a mode of the slab meets a fan's frequency, and the vibration there."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from normcheck.expressions.calculations import Undecided, require
from normcheck.series.space_frames.analysis.cases import Loading
from normcheck.series.space_frames.analysis.combinations import IN_FULL, Alteration, actions_of, combination
from normcheck.series.space_frames.analysis.envelopes import Addition, Envelope, Extremes
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.analysis.modes import Shapes, modes_of, resonant_shares
from normcheck.series.space_frames.analysis.samples import Sampled, Weights, governing_states
from normcheck.series.space_frames.analysis.threads import on_one_thread
from normcheck.series.space_frames.arrays import IN_LINE, SAME_PLACE, TOP, Floats
from normcheck.series.space_frames.checks.governing import GoverningBar, governing_bar_of
from normcheck.series.space_frames.geometry.grid import Grid
from normcheck.series.space_frames.geometry.outlines import outline_of
from normcheck.series.space_frames.inputs.fans import Fan, Frequency
from normcheck.series.space_frames.measures import Movement, RoofLoad
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.text import Text, same_in_both

_FIRST_MODES, _MOST_MODES = 16, 256
# Modes this far above the fan keep the shapes accurate for the lighter states of mass.
_HEADROOM = 1.5
_NO_MASS = Text("the roof has no load, and so no mass", "на покрытии нет нагрузки, а значит, и массы")
_TOO_HIGH = Text(
    "the model's {count} lowest modes do not reach the fan's frequency",
    "спектр модели (учтено форм: {count}) не достигает частоты вентилятора",
)
_OFF_THE_ROOF = Text("the fan stands outside the slab", "вентилятор расположен за пределами плиты")
_RUNNING = Text("fan running", "при работе вентилятора")
_RESONANT = Text("fan in resonance", "при резонансе")
_SWING = same_in_both("V")
_SOLUTIONS_A_STATE = 8

_Way = tuple[Loading, Loading]
"""A lighter and a heavier state, between which the mass may grow."""


@dataclass(frozen=True)
class Resonance:
    fan_mode: int
    fan_mode_frequency: Frequency
    fan_resonant_load: RoofLoad


@dataclass(frozen=True, eq=False)
class Spectrum:
    """Modes under the full design load. A roof that is lighter all over has the same shapes and higher frequencies."""

    frequencies: Floats
    shapes: Floats
    lightest: float
    heaviest: float
    fan_first_frequency: Frequency
    fan_resonances: list[Resonance]


@dataclass(frozen=True, eq=False)
class Vibration:
    fan_amplitude: Movement
    fan_resonant_states: int
    worst: GoverningBar
    envelope: Envelope
    swings: dict[Model, Addition]
    """The greatest amplitudes in any state."""
    mass_states: Sampled


def spectrum_of(model: Model, frequency: Frequency) -> Spectrum:
    weights, area = model.combine().weights, model.grid.roof_area
    lightest = float(Weights(model, level="normative").staying.weights.sum() / area)
    if not (heaviest := float(weights.sum() / area)):
        raise Undecided(_NO_MASS)
    count = _FIRST_MODES
    while True:
        modes = model.structure.vertical_modes(weights, count)
        frequencies = 1 / modes.periods
        if frequencies[-1] >= _HEADROOM * frequency or len(frequencies) < count or count >= _MOST_MODES:
            break
        count *= 2
    if frequencies[-1] < frequency and len(frequencies) == count:
        raise Undecided(_TOO_HIGH.format(count=len(frequencies)))
    levels = heaviest * (frequencies / frequency) ** 2
    met = np.flatnonzero((levels >= lightest) & (levels <= heaviest))
    resonances = [Resonance(int(k) + 1, float(frequencies[k]), float(levels[k])) for k in met]
    return Spectrum(frequencies, modes.shapes[:, :, 2], lightest, heaviest, float(frequencies[0]), resonances)


@on_one_thread
def fan_vibration_of(
    models: list[Model],
    resistance: Resistance,
    spectrum: Spectrum,
    fan: Fan,
    movement_loss: float,
    stress_loss: float,
    fan_count: int,
    alterations: list[Alteration],
) -> Vibration:
    """The steady response at both ends of each way of loading the roof, and at each resonance on that way."""
    require(fan, "frequency", "force", "x", "y")
    losses = movement_loss, stress_loss
    respond = partial(_response, models, resistance, spectrum, fan, losses, fan_count, alterations)
    amplitude, resonant_states, envelope, swings = respond(_chosen_ways)
    sampled = Sampled(envelope, swings, lambda: respond(_every_way)[2])
    return Vibration(
        amplitude, resonant_states, governing_bar_of(envelope, resistance), envelope, swings, sampled
    )


def _response(
    models: list[Model],
    resistance: Resistance,
    spectrum: Spectrum,
    fan: Fan,
    losses: tuple[float, float],
    fan_count: int,
    alterations: list[Alteration],
    ways_of: Callable[[Model, Spectrum, list[Loading]], list[_Way]],
) -> tuple[float, int, Envelope, dict[Model, Addition]]:
    assert fan.frequency and fan.force is not None
    shares, squared = _shares_of(models[0].grid, fan), (2 * np.pi * fan.frequency) ** 2
    combinations, swings, amplitude, resonant_states = [], {}, 0.0, 0
    for model in models:
        weights = Weights(model)
        shapes = Shapes(model, weights, spectrum.shapes, tuple(np.flatnonzero(shares).tolist()))
        still, running, resonating, swinging = (Extremes(model.rows.count) for _ in range(4))
        names, every = [], actions_of(model, IN_FULL)
        static = Envelope([combination(_RUNNING, model, every)])
        governing = governing_states(static, resistance.tension, resistance.compression)
        for state, mass, is_resonant in _states(ways_of(model, spectrum, governing), shapes, fan.frequency):
            modal = modes_of(mass)
            drive = fan.force * modal.mixes.T @ (shapes.sags @ shares)
            moved, strained = (
                modal.mixes @ (drive / (1 + 1j * loss - squared * modal.flexibilities)) for loss in losses
            )
            amplitude = max(amplitude, float(np.abs(moved @ shapes.sags).max()))
            # If each fan passes as though all were like it and in phase with it, they pass together.
            swing = fan_count * np.hypot(*shapes.effects(np.column_stack([strained.real, strained.imag])))
            swinging.add(swing)
            if is_resonant:
                resonating.add(state.effects, swing)
                names.append(state.formula + same_in_both(" + ") + _SWING)
            else:
                standing = weights.in_full(state).effects
                still.add(standing)
                running.add(standing, swing)
        nonlinear = [each.at_most(model, "design") for each in alterations]
        combinations.append(combination(_RUNNING, model, every, *nonlinear, running.beyond(still, _SWING)))
        if names:
            massless = actions_of(model, IN_FULL, chosen=lambda case: not case.has_mass)
            at_resonance = Addition(names, resonating.upper, resonating.lower, resonating.which)
            combinations.append(combination(_RESONANT, model, massless, at_resonance, *nonlinear))
        swings[model] = Addition([_SWING], swinging.upper, -swinging.upper)
        resonant_states += len(names)
    return amplitude, resonant_states, Envelope(combinations), swings


def _every_way(model: Model, spectrum: Spectrum, governing: list[Loading]) -> list[_Way]:
    """To each state from its bare roof, and from the same state without snow."""
    ways = _chosen_ways(model, spectrum, governing)
    for state in Weights(model).every_state(_SOLUTIONS_A_STATE):
        spread = [term for term in state.terms if term.case.part]
        for growing in (spread, [term for term in spread if term.case.kind == "snow"]):
            ways.append((Loading(model.rows, tuple(t for t in state.terms if t not in growing)), state))
    return _distinct(ways)


def _chosen_ways(model: Model, spectrum: Spectrum, governing: list[Loading]) -> list[_Way]:
    weights, nothing = Weights(model), model.loading(())
    light, heavy = weights.staying.at("normative"), weights.staying + weights.spread
    ways = [(min(spectrum.lightest / spectrum.heaviest, 1) * weights.whole, weights.whole)]
    ways += [(light + local, heavy + local) for local in weights.local_choices()]
    for local in (nothing, weights.local) if weights.local.terms else (nothing,):
        bare = weights.staying + local
        ways += [
            (bare, bare + layout) for kind, layout in weights.patterns() if kind != "full" and layout.terms
        ]
    if weights.local.terms:
        ways += [(roof, roof + weights.local) for roof in (light, heavy)]
    for loading in governing:
        ways.append(
            (Loading(model.rows, tuple(term for term in loading.terms if not term.case.part)), loading)
        )
    return _distinct(ways)


def _distinct(ways: list[_Way]) -> list[_Way]:
    return list(
        {(frozenset(light.terms), frozenset(heavy.terms)): (light, heavy) for light, heavy in ways}.values()
    )


def _states(ways: list[_Way], shapes: Shapes, frequency: float) -> Iterator[tuple[Loading, Floats, bool]]:
    """Each with its mass in the shapes, and whether it resonates."""
    for lighter, heavier in ways:
        light, heavy = shapes.mass(lighter.weights), shapes.mass(heavier.weights)
        yield lighter, light, False
        yield heavier, heavy, False
        for share in resonant_shares(light, heavy, frequency).tolist():
            yield lighter.towards(heavier, share), light + share * (heavy - light), True


def _shares_of(grid: Grid, fan: Fan) -> Floats:
    """Of the fan's force, for each node. On a chord this is the lever rule, so a support nearby takes only its part."""
    top, place = grid.nodes_of(TOP), np.array([[fan.x, fan.y]])
    outline = outline_of(grid.nodes[top, :2])
    if len(outline.corners) > 2 and outline.past_any(place)[0] > SAME_PLACE:
        raise Undecided(_OFF_THE_ROOF)
    distances = np.linalg.norm(grid.nodes[top, :2] - place, axis=1)
    nearness = np.sort(distances)[:2].sum() - distances
    shares = np.zeros(grid.node_count)
    shares[top] = np.where(nearness > IN_LINE, nearness, 0)
    shares[top[distances.argmin()]] = nearness.max()
    return np.asarray(shares / shares.sum())
