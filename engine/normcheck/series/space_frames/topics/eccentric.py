"""Bars loaded off their axes bow, and so are softer along their length."""

from dataclasses import dataclass

import numpy as np

from normcheck.expressions.calculations import Undecided
from normcheck.series.space_frames.analysis.model import Alteration, Model, State
from normcheck.series.space_frames.arrays import Floats, first_greatest
from normcheck.series.space_frames.checks.bars import BarChecks
from normcheck.series.space_frames.measures import Movement, Stress
from normcheck.series.space_frames.resistance import Resistance
from normcheck.series.space_frames.topics.analysis_facts import Eccentricities
from normcheck.series.space_frames.topics.bars import (
    GoverningBar,
    bar_eccentricities,
    governing_bar,
    section_moduli,
    span_sag,
)
from normcheck.text import Text

_MOST_PASSES, _SETTLED = 60, 1e-6
_PAST_EULER = Text(
    "the force in eccentric bar {bar} reaches its Euler load, so it has no stiffness to correct",
    "усилие во внецентренно сжатом стержне {bar} достигает эйлеровой силы, и его жёсткость не определена",
)
_UNSETTLED = Text(
    "the corrected stiffnesses do not converge", "последовательные приближения жёсткостей не сходятся"
)


@dataclass(frozen=True, eq=False)
class Softened:
    offsets: Floats
    bending: Floats
    """EI of each bar."""
    ecc_stiffness_share: float
    ecc_movement: Movement
    worst: GoverningBar
    alteration: Alteration


@dataclass(frozen=True)
class EdgeStress:
    governing_bar: int
    ecc_stress: Stress
    ecc_limit: Stress


def bow(force: Floats, length: Floats, bending: Floats, eccentricity: Floats) -> Floats:
    """At mid-length of a pinned strut; `bending` is EI. Nil in tension."""
    angle = length * np.sqrt(np.maximum(-force, 0) / bending) / 2
    if (past := (angle >= np.pi / 2) & (eccentricity > 0)).any():
        raise Undecided(_PAST_EULER.format(bar=past.argmax() + 1))
    return np.asarray(eccentricity * (1 / np.cos(angle) - 1))


def axial_rigidity(
    force: Floats, length: Floats, axial: Floats, bending: Floats, eccentricity: Floats
) -> Floats:
    """Formulas (4.20) to (4.22), which coincide as the bow vanishes."""
    f, thrust = bow(force, length, bending, eccentricity), np.maximum(-force, 1e-12)
    curving = (np.pi * f / length) ** 2 / (4 * thrust)
    return np.asarray(1 / (1 / axial + eccentricity * (2 * f / np.pi + eccentricity) / bending + curving))


def softened_slab(model: Model, resistance: Resistance, eccentricities: Eccentricities) -> Softened:
    """Each loading gets its own stiffnesses, from its design forces."""
    grid, axial = model.grid, model.structure.truss.rigidity
    offsets, bending = bar_eccentricities(grid, eccentricities), axial * model.sections.radius**2
    forces, sags, least = [], [], 1.0
    loadings = list(zip(model.every_pattern(), model.every_pattern("normative"), strict=True))
    for design, normative in loadings:
        rigidity, force = axial, design.forces
        for _ in range(_MOST_PASSES):
            before, rigidity = rigidity, axial_rigidity(force, grid.lengths, axial, bending, offsets)
            force, sag = _solved(model, rigidity, design, normative)
            if np.abs(rigidity / before - 1).max() < _SETTLED:
                break
        else:
            raise Undecided(_UNSETTLED)
        forces.append(force)
        sags.append(sag)
        least = min(least, float((rigidity / axial).min()))
    every, moved = np.array(forces), np.array(sags)
    alteration = Alteration(
        (every - [design.forces for design, _ in loadings])[None],
        (moved - [normative.sags for _, normative in loadings])[None],
    )
    return Softened(
        offsets, bending, least, span_sag(grid, moved), governing_bar(every, resistance), alteration
    )


def holds_when_centred(model: Model, resistance: Resistance) -> bool:
    worst = governing_bar(np.array([state.forces for state in model.every_pattern()]), resistance)
    return worst.governing_force <= worst.governing_capacity


def edge_stress_of(model: Model, resistance: Resistance, slab: Softened, checks: BarChecks) -> EdgeStress:
    forces = np.array([checks.envelope.greatest, checks.envelope.least])
    levers = np.array(
        [slab.offsets + bow(each, model.grid.lengths, slab.bending, slab.offsets) for each in forces]
    )
    moduli = section_moduli(model.sections, slab.offsets > 0, weakest=True)
    stresses = (np.abs(forces) * (1 / model.sections.net_area + levers / moduli)).max(axis=0)
    limits = resistance.ry * resistance.gamma_strength * checks.strength_factor
    bar = first_greatest(stresses / limits)
    return EdgeStress(bar + 1, float(stresses[bar]), float(limits[bar]))


def _solved(model: Model, rigidity: Floats, design: State, normative: State) -> tuple[Floats, Floats]:
    from normsolve.errors import SolverError
    from normsolve.truss import LoadCase, Solver, Truss

    grid = model.grid
    cases = [LoadCase(forces=np.outer(state.weights, [0, 0, -1])) for state in (design, normative)]
    try:
        strong, light = Solver(Truss(grid.nodes, grid.bars, rigidity, grid.fixed)).solve_all(cases)
    except SolverError:
        raise Undecided(_UNSETTLED) from None
    return strong.forces, -light.displacements[:, 2]
