"""Loading in steps on the deformed shape, with elastic bars or with bars that yield and buckle."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated

import numpy as np

from normcheck.expressions.calculations import Undecided
from normcheck.facts.fields import Length
from normcheck.facts.kinds import Choice
from normcheck.series.space_frames.analysis.model import Alteration, Model, State
from normcheck.series.space_frames.arrays import BOTTOM, BRACES, LAYERS, SAME_PLACE, TOP, Flags, Floats
from normcheck.series.space_frames.measures import Movement, RoofLoad, Strength
from normcheck.series.space_frames.member_facts import Layer
from normcheck.series.space_frames.resistance import Resistance
from normcheck.series.space_frames.topics.bars import GoverningBar, governing_bar, section_moduli, span_sag
from normcheck.series.space_frames.topics.roots import last_holding
from normcheck.text import Text

if TYPE_CHECKING:
    from normsolve.truss import Capacities, LoadPath

MOST_BARS = 6000
_EVENTS_SHOWN = 10
EventKind = Annotated[str, Choice(yields=("yields", "текучесть"), buckles=("buckles", "потеря устойчивости"))]
Ending = Annotated[
    str,
    Choice(
        collapse=("collapse", "исчерпание несущей способности"),
        deflection_limit=("runaway deflection", "чрезмерный прогиб"),
    ),
]
_TOO_LARGE = Text(
    "stepwise analysis is limited to {most} bars",
    "шаговый расчёт выполняется не более чем для {most} стержней",
)
_NOT_CONVERGED = Text(
    "the stepwise analysis did not converge at {share:.0%} of the load, so it proves nothing",
    "шаговый расчёт не сошёлся при {share:.0%} нагрузки, и выводов из него делать нельзя",
)
_NO_LOAD = Text("the roof has no load to raise", "на покрытии нет нагрузки, которую можно наращивать")
_NOT_CARRIED = Text(
    "the slab gives way before this load is reached", "плита теряет несущую способность раньше этой нагрузки"
)


@dataclass(frozen=True)
class BarEvent:
    path_load: RoofLoad
    path_deflection: Movement
    path_event: EventKind
    path_layer: Layer
    path_bars: list[int]


@dataclass(frozen=True, eq=False)
class Curve:
    """Even load, raised to the end."""

    loads: Floats
    deflections: Floats
    path_events: list[BarEvent]
    path_ending: Ending
    path_ultimate_load: RoofLoad


@dataclass(frozen=True, eq=False)
class DesignRun:
    """Every loading, raised to its design value at most."""

    path_applied: RoofLoad
    path_carried: RoofLoad
    plastic_bars: list[int]
    forces: Floats
    path_is_carried: bool
    added_forces: Floats
    """Over those of the linear analysis."""
    spent_together: set[frozenset[int]]
    """The bars that yield or buckle under one loading, counted from 0."""


@dataclass(frozen=True, eq=False)
class ServiceRun:
    """Every loading at its normative value."""

    path_movement: Movement
    added_sags: Floats


@dataclass(frozen=True, eq=False)
class BarLimits:
    capacities: "Capacities | None"


def elastic_bars() -> BarLimits:
    return BarLimits(None)


def design_limits(model: Model, resistance: Resistance, imperfection: float) -> BarLimits:
    from normsolve.truss import Capacities

    struts, moments = _struts(model, resistance, resistance.ry, imperfection)
    return BarLimits(Capacities(resistance.tension, np.minimum(struts, resistance.compression), moments))


def actual_limits(model: Model, resistance: Resistance, imperfection: float, strength: Strength) -> BarLimits:
    from normsolve.truss import Capacities

    struts, moments = _struts(model, resistance, strength, imperfection)
    return BarLimits(Capacities(model.sections.net_area * strength, struts, moments))


def design_run(model: Model, limits: BarLimits, added_load: RoofLoad) -> DesignRun:
    states = [state + added_load * model.patterns["full"] for state in model.every_pattern()]
    paths = _traced_in_full(model, states, limits)
    applied = _mean_load(model, model.combine()) + added_load
    share = min(float(path.factors[-1]) for path in paths.values())
    together = {frozenset(event.bar for event in path.events) for path in paths.values()}
    linear = np.array([state.forces for state in states])
    forces = linear.copy()
    forces[list(paths)] = [path.response.forces for path in paths.values()]
    if limits.capacities:
        # A step may overshoot a capacity by the solver's tolerance, which is wider than the verdict's.
        forces = np.clip(forces, np.negative(limits.capacities.compression), limits.capacities.tension)
    spent = sorted({bar + 1 for bars in together for bar in bars})
    return DesignRun(applied, share * applied, spent, forces, share >= 1, forces - linear, together)


def deformed_bar(run: DesignRun, resistance: Resistance) -> GoverningBar:
    if not run.path_is_carried:
        raise Undecided(_NOT_CARRIED)
    return governing_bar(run.forces, resistance)


def service_run(model: Model, limits: BarLimits) -> ServiceRun:
    states = list(model.every_pattern("normative"))
    paths = _traced_in_full(model, states, limits)
    if any(path.factors[-1] < 1 for path in paths.values()):
        raise Undecided(_NOT_CARRIED)
    linear = np.array([state.sags for state in states])
    sags = linear.copy()
    sags[list(paths)] = [-path.response.displacements[:, 2] for path in paths.values()]
    return ServiceRun(span_sag(model.grid, sags), sags - linear)


def stepwise_alteration(design: DesignRun, service: ServiceRun) -> Alteration:
    if not design.path_is_carried:
        raise Undecided(_NOT_CARRIED)
    return Alteration(design.added_forces[None], service.added_sags[None])


def design_sag_of(model: Model) -> Movement:
    return span_sag(model.grid, np.array([state.sags for state in model.every_pattern()]))


def load_curve(model: Model, limits: BarLimits, runaway: Length) -> Curve:
    state = model.combine()
    if not (load := _mean_load(model, state)):
        raise Undecided(_NO_LOAD)
    path = _traced(model, state, limits, deflection_limit=runaway)
    together: dict[tuple[float, str, int], BarEvent] = {}
    for event in path.events:
        layer, kind = int(model.grid.layers[event.bar]), "yields" if event.kind == "yield" else "buckles"
        first = BarEvent(event.factor * load, event.deflection, kind, LAYERS[layer], [])
        together.setdefault((round(event.factor, 6), kind, layer), first).path_bars.append(event.bar + 1)
    events = list(together.values())[:_EVENTS_SHOWN]
    return Curve(
        load * path.factors, path.deflections, events, path.outcome.value, load * float(path.factors[-1])
    )


def indispensable(model: Model, run: DesignRun) -> list[int]:
    """Yielded or buckled bars whose loss, alone or with the others of their loading, leaves a mechanism."""
    from normsolve.truss import removable_bars

    removable = removable_bars(model.structure.truss)
    needed: set[int] = set()
    for spent in filter(None, run.spent_together):
        alone = {bar for bar in spent if not removable[bar]}
        needed |= alone or (set() if _stands_without(model, spent) else spent)
    return sorted(bar + 1 for bar in needed)


def on_edge_or_support(model: Model, bars: list[int]) -> list[int]:
    """Those of the bars that are edge chords of their layer, or braces at a support."""
    grid = model.grid
    is_main = grid.main_bars & (grid.layers == BRACES)
    ends = grid.nodes[grid.bars, :2]
    for layer in (TOP, BOTTOM):
        if (own := grid.layers == layer).any():
            for side in (ends[own].min(axis=(0, 1)), ends[own].max(axis=(0, 1))):
                is_main |= own & (np.abs(ends - side) < SAME_PLACE).all(axis=1).any(axis=1)
    return [bar for bar in bars if is_main[bar - 1]]


def _struts(
    model: Model, resistance: Resistance, strength: float, imperfection: float
) -> tuple[Floats, Floats]:
    """The thrust at which an eccentric strut first yields, and the moment of the hinge that then forms."""
    sections, lengths = model.sections, model.grid.lengths
    moduli = section_moduli(sections, np.ones(len(lengths), dtype=np.bool_), weakest=True)
    euler = np.pi**2 * resistance.modulus * sections.area / resistance.slenderness**2

    def is_elastic(thrust: Floats) -> Flags:
        lever = lengths / imperfection / np.cos(np.pi / 2 * np.sqrt(thrust / euler))
        return np.asarray(thrust * (1 / sections.area + lever / moduli) <= strength)

    tubes = [
        (own.sizes[0] ** 3 - (own.sizes[0] - 2 * own.sizes[1]) ** 3) / 6 if member.shape() == "tube" else 0
        for member, own in zip(sections.members, sections.properties, strict=True)
    ]
    thrust = last_holding(is_elastic, np.zeros(len(lengths)), euler * (1 - 1e-9))
    return thrust, strength * np.maximum(moduli, sections.per_bar(tubes))


def _stands_without(model: Model, bars: frozenset[int]) -> bool:
    from normsolve.errors import SolverError
    from normsolve.truss import Solver, Truss

    grid, kept = model.grid, np.delete(np.arange(model.grid.bar_count), list(bars))
    try:
        Solver(Truss(grid.nodes, grid.bars[kept], grid.lengths[kept], grid.fixed))
    except SolverError:
        return False
    return True


def _traced_in_full(model: Model, states: list[State], limits: BarLimits) -> "dict[int, LoadPath]":
    """By position in `states`, leaving out those with no load."""
    loaded = {index: state for index, state in enumerate(states) if state.weights.any()}
    if not loaded:
        raise Undecided(_NO_LOAD)
    return {index: _traced(model, state, limits, max_factor=1) for index, state in loaded.items()}


def _mean_load(model: Model, state: State) -> float:
    return float(state.weights.sum() / model.grid.roof_area)


def _traced(
    model: Model,
    state: State,
    limits: BarLimits,
    max_factor: float = np.inf,
    deflection_limit: float = np.inf,
) -> "LoadPath":
    from normsolve.errors import SolverError
    from normsolve.truss import LoadCase, Outcome, trace_path

    if model.grid.bar_count > MOST_BARS:
        raise Undecided(_TOO_LARGE.format(most=MOST_BARS))
    try:
        path = trace_path(
            model.structure.truss,
            LoadCase(forces=np.outer(state.weights, [0, 0, -1])),
            capacities=limits.capacities,
            max_factor=max_factor,
            deflection_limit=deflection_limit,
        )
    except SolverError:
        raise Undecided(_NOT_CONVERGED.format(share=0)) from None
    if path.outcome is Outcome.NOT_CONVERGED:
        raise Undecided(_NOT_CONVERGED.format(share=path.factors[-1]))
    return path
