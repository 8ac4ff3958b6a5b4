"""The document's hand methods: the plate, the crossed trusses and the buckling of a rigid-jointed grid."""

import math
from dataclasses import dataclass

import numpy as np

from normcheck.expressions.calculations import NotApplicable
from normcheck.facts.fields import Force, Length
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.arrays import BOTTOM, BRACES, TOP
from normcheck.series.space_frames.inputs.members import SectionArea
from normcheck.series.space_frames.measures import Stress
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.text import Text

_NOT_DOUBLE_LAYER = Text(
    "the model lacks a chord layer or braces", "в модели нет одной из поясных сеток или раскосов"
)


@dataclass(frozen=True)
class Plate:
    sag_coefficient: float
    moment_coefficient: float
    cross_moment_coefficient: float
    frequency_coefficient: float


@dataclass(frozen=True)
class LayerMeans:
    """Forces and stresses are the greatest under the design load on the whole roof."""

    top_area: SectionArea
    bottom_area: SectionArea
    brace_area: SectionArea
    mean_phi: float
    stiffness_ratio: float
    cell_to_radius: float
    model_chord_force: Force
    chord_stresses: Stress


@dataclass(frozen=True)
class RefinedLengths:
    chord_parameter: float
    chord_length_factor: float
    brace_parameter: float
    brace_length_factor: float


def plate_of(plan: list[Length], torsion: float, poisson: float) -> Plate:
    from normsolve.plate import plate_centre

    return Plate(*plate_centre(max(plan) / min(plan), torsion, poisson))


def crossed_truss_coefficient(plan: list[Length], cell: Length) -> float:
    from normsolve.plate import grillage_deflection

    return grillage_deflection(round(plan[0] / cell), round(plan[1] / cell))


def layer_means(model: Model, resistance: Resistance) -> LayerMeans:
    grid, area, radius = model.grid, model.sections.area, model.sections.radius
    top, bottom, braces = (grid.layers == layer for layer in (TOP, BOTTOM, BRACES))
    if not (top.any() and bottom.any() and braces.any()):
        raise NotApplicable(_NOT_DOUBLE_LAYER)
    forces, stiffness = np.abs(model.combine().forces), area * radius**2 / grid.lengths
    found = (
        *(area[layer].mean() for layer in (top, bottom, braces)),
        np.average(resistance.phi[top], weights=area[top]),
        stiffness[braces].mean() / stiffness[top].mean(),
        (grid.lengths / radius)[top].min(),
        forces[~braces].max(),
        (forces / area)[top].max() + (forces / area)[bottom].max(),
    )
    return LayerMeans(*map(float, found))


def refined_lengths(ratio: float, slope: float) -> RefinedLengths:
    """`ratio` is a brace's EI/l over a chord's; `slope` is the tangent of the braces' angle."""
    from scipy.optimize import brentq

    cos_squared = 1 / (1 + slope**2)
    restraint = 2 / ratio + 3 - 2 * cos_squared

    # Both equations are cleared of fractions, so that no pole lies within the bracket.
    def chord(u: float) -> float:
        return u / 2 * math.cos(u / 2) + 2 * ratio * cos_squared * math.sin(u / 2)

    def brace(u: float) -> float:
        return u**2 * math.sin(u) + 3 * restraint * (math.sin(u) - u * math.cos(u))

    of_chord, of_brace = (float(brentq(equation, 3, 2 * math.pi + 1e-9)) for equation in (chord, brace))
    return RefinedLengths(of_chord, math.pi / of_chord, of_brace, math.pi / of_brace)
