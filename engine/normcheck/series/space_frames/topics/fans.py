"""The load levels at which a mode of the slab meets a fan's frequency, and the vibration there."""

from dataclasses import dataclass

import numpy as np

from normcheck.expressions.calculations import Undecided, require
from normcheck.series.space_frames.analysis.model import Alteration, Envelope, Model, greatest_additions
from normcheck.series.space_frames.arrays import TOP, Floats
from normcheck.series.space_frames.measures import Movement, RoofLoad
from normcheck.series.space_frames.resistance import Resistance
from normcheck.series.space_frames.topics.bars import GoverningBar, governing_bar
from normcheck.series.space_frames.topics.fan_facts import Fan, Frequency
from normcheck.text import Text

_FIRST_MODES, _MOST_MODES = 16, 256
_NO_MASS = Text("the roof has no load, and so no mass", "на покрытии нет нагрузки, а значит, и массы")
_TOO_HIGH = Text(
    "the model's {count} lowest modes do not reach the fan's frequency",
    "спектр модели (учтено форм: {count}) не достигает частоты вентилятора",
)
_OFF_THE_ROOF = Text("the fan stands outside the slab", "вентилятор расположен за пределами плиты")


@dataclass(frozen=True)
class Resonance:
    fan_mode: int
    fan_mode_frequency: Frequency
    fan_resonant_load: RoofLoad


@dataclass(frozen=True, eq=False)
class Spectrum:
    """Modes under the full design load. A lighter roof has the same shapes and higher frequencies."""

    frequencies: Floats
    shapes: Floats
    lightest: float
    heaviest: float
    fan_first_frequency: Frequency
    fan_resonances: list[Resonance]


@dataclass(frozen=True)
class Vibration:
    fan_amplitude: Movement
    worst: GoverningBar
    envelope: Envelope


def spectrum_of(model: Model, frequency: Frequency) -> Spectrum:
    weights, area = model.combine().weights, model.grid.roof_area
    lightest = float(model.combine("normative", long_term=0, snow=0).weights.sum() / area)
    if not (heaviest := float(weights.sum() / area)):
        raise Undecided(_NO_MASS)
    count = _FIRST_MODES
    while (modes := model.structure.vertical_modes(weights, count)).periods.min(
        initial=np.inf
    ) * frequency > 1:
        if len(modes.periods) < count or count >= _MOST_MODES:
            raise Undecided(_TOO_HIGH.format(count=len(modes.periods)))
        count *= 2
    frequencies = 1 / modes.periods
    levels = heaviest * (frequencies / frequency) ** 2
    met = np.flatnonzero((levels >= lightest) & (levels <= heaviest))
    resonances = [Resonance(int(k) + 1, float(frequencies[k]), float(levels[k])) for k in met]
    return Spectrum(frequencies, modes.shapes, lightest, heaviest, float(frequencies[0]), resonances)


def fan_vibration_of(
    model: Model,
    resistance: Resistance,
    spectrum: Spectrum,
    fan: Fan,
    movement_loss: float,
    stress_loss: float,
    fan_count: int,
    alterations: list[Alteration],
) -> Vibration:
    """Steady response at each resonant level and at both ends of the load range; the fan is at the nearest node."""
    require(fan, "frequency", "force", "x", "y")
    assert fan.frequency and fan.force is not None
    grid, truss, place = model.grid, model.structure.truss, np.array([fan.x, fan.y])
    top = grid.nodes_of(TOP)
    plan = grid.nodes[top, :2]
    if (place < plan.min(axis=0)).any() or (place > plan.max(axis=0)).any():
        raise Undecided(_OFF_THE_ROOF)
    node = top[np.linalg.norm(plan - place, axis=1).argmin()]
    drive = fan.force * spectrum.shapes[:, node, 2]
    own, forcing = (2 * np.pi * spectrum.frequencies) ** 2, (2 * np.pi * fan.frequency) ** 2
    static = model.combine().forces
    up, down = greatest_additions(alterations, static)
    amplitude, forces = 0.0, []
    for level in (
        spectrum.lightest,
        spectrum.heaviest,
        *(r.fan_resonant_load for r in spectrum.fan_resonances),
    ):
        share = level / spectrum.heaviest
        moved, strained = (
            np.tensordot(drive / (own * (1 + 1j * loss) - share * forcing), spectrum.shapes, 1)
            for loss in (movement_loss, stress_loss)
        )
        stretch = ((strained[truss.bars[:, 1]] - strained[truss.bars[:, 0]]) * truss.spans).sum(axis=1)
        # If each fan passes as though all were like it and in phase with it, they pass together.
        dynamic = fan_count * np.abs(stretch) * truss.rigidity / truss.lengths**2
        amplitude = max(amplitude, float(np.abs(moved[:, 2]).max()))
        forces += [share * static + up + dynamic, share * static + down - dynamic]
    every = np.array(forces)
    return Vibration(
        amplitude, governing_bar(every, resistance), Envelope(every.max(axis=0), every.min(axis=0))
    )


def shaken_envelope(envelope: Envelope, vibrations: list[Vibration]) -> Envelope:
    every = [envelope, *(each.envelope for each in vibrations)]
    return Envelope(np.max([e.greatest for e in every], axis=0), np.min([e.least for e in every], axis=0))


def with_equivalent_load(model: Model, resistance: Resistance, load: RoofLoad) -> GoverningBar:
    added = load * model.patterns["full"].forces
    return governing_bar(np.array([state.forces + added for state in model.every_pattern()]), resistance)
