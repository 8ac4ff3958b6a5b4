"""The album's modal method: storey forces mode by mode, and their effects combined section by section."""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from normcheck.expressions.calculations import Undecided
from normcheck.facts.fields import Force, Gap, Moment, Period, SignedForce, Stiffness
from normcheck.quantities.known_units import GRAVITY
from normcheck.series.iis20_1.frame_model import TransverseFrame
from normcheck.text import Text

_UNSOLVED = Text(
    "the stiffnesses of this frame differ too widely to solve it reliably",
    "жёсткости элементов рамы различаются слишком сильно для надёжного расчёта",
)


@dataclass(frozen=True)
class Vibration:
    """Sway modes, longest first; `shape_factors` is η, a row a mode."""

    periods: list[Period]
    shape_factors: list[list[float]]
    weights: list[Force]


@dataclass(frozen=True)
class StoreyForce:
    mode_number: int
    storey_number: int
    storey_weight: Force
    eta: float
    storey_force: SignedForce


@dataclass(frozen=True)
class Response:
    storey_forces: list[StoreyForce]
    modal_forces: list[list[SignedForce]]
    storey_shears: list[Force]
    floor_sways: list[Gap]
    beta_eta: list[float]


@dataclass(frozen=True)
class BaseForces:
    edge_moment: Moment
    edge_shear: Force
    edge_axial: Force
    middle_moment: Moment | None
    middle_shear: Force | None


@contextmanager
def _solving() -> Iterator[None]:
    from normsolve.errors import SolverError

    try:
        yield
    except SolverError:
        raise Undecided(_UNSOLVED) from None


def combined(effects: Iterable[float], lesser_weight: float) -> float:
    """The greatest modal effect counts in full, whichever mode gives it."""
    *lesser, greatest = sorted(float(effect) ** 2 for effect in effects)
    return math.sqrt(greatest + lesser_weight * sum(lesser))


def frame_vibration(frame: TransverseFrame, weights: list[Force], count: int) -> Vibration:
    from normsolve.lumped_modes import storey_modes

    with _solving():
        modes = storey_modes(frame.influence.sways, [weight / GRAVITY for weight in weights], count)
    return Vibration(modes.periods.tolist(), modes.participation.tolist(), weights)


def storey_vibration(stiffnesses: list[Stiffness], weights: list[Force], count: int) -> Vibration:
    from normsolve.shear_building import natural_modes

    with _solving():
        modes = natural_modes(stiffnesses, [weight / GRAVITY for weight in weights], count)
    return Vibration(modes.periods.tolist(), modes.participation.tolist(), weights)


def top_sway(stiffnesses: list[Stiffness], forces: list[Force]) -> Gap:
    from normsolve.shear_building import sways

    return float(sways(stiffnesses, forces)[-1])


def modal_response(
    vibration: Vibration, coefficient: float, betas: list[float], lesser_weight: float
) -> Response:
    """Takes as many modes as there are `betas`."""
    etas = vibration.shape_factors
    amplified = [[beta * eta for eta in etas[mode]] for mode, beta in enumerate(betas)]
    forces = [
        [coefficient * factor * weight for factor, weight in zip(factors, vibration.weights, strict=True)]
        for factors in amplified
    ]
    shears = [[sum(in_mode[storey:]) for storey in range(len(in_mode))] for in_mode in forces]
    # Under its own inertia forces a mode moves by its acceleration over ω².
    sways = [
        [coefficient * factor * GRAVITY * (period / math.tau) ** 2 for factor in factors]
        for factors, period in zip(amplified, vibration.periods, strict=False)
    ]
    rows = [
        StoreyForce(mode + 1, storey + 1, weight, etas[mode][storey], forces[mode][storey])
        for mode in range(len(betas))
        for storey, weight in enumerate(vibration.weights)
    ]
    by_floor = (
        [combined(at_floor, lesser_weight) for at_floor in zip(*effects, strict=True)]
        for effects in (shears, sways, amplified)
    )
    return Response(rows, forces, *by_floor)


def base_forces(frame: TransverseFrame, response: Response, lesser_weight: float) -> BaseForces:
    """In the worst edge column and the worst middle one."""
    with _solving():
        by_mode = [(frame.influence.reactions @ forces).tolist() for forces in response.modal_forces]

    def worst(bases: Iterable[int], component: int) -> float:
        return max(combined((mode[base][component] for mode in by_mode), lesser_weight) for base in bases)

    columns = len(frame.axes)
    edges, middles = (0, columns - 1), range(1, columns - 1)
    middle = (worst(middles, 2), worst(middles, 0)) if middles else (None, None)
    return BaseForces(worst(edges, 2), worst(edges, 0), worst(edges, 1), *middle)
