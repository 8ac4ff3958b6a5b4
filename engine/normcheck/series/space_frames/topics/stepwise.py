"""Loading in steps on the deformed shape, with elastic bars or with bars that yield and buckle."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated

import numpy as np

from normcheck.expressions.calculations import Undecided
from normcheck.facts.fields import Length
from normcheck.facts.kinds import Choice
from normcheck.series.space_frames.analysis.cases import Loading
from normcheck.series.space_frames.analysis.combinations import Alteration, altered, linear_movements
from normcheck.series.space_frames.analysis.envelopes import IDLE, Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.analysis.samples import loadings_to_follow
from normcheck.series.space_frames.arrays import BOTTOM, BRACES, LAYERS, SAME_PLACE, TOP, Flags, Floats
from normcheck.series.space_frames.checks.deflections import span_sag_of
from normcheck.series.space_frames.checks.governing import (
    GoverningBar,
    bar_eccentricities,
    governing_bar_of,
    section_moduli,
)
from normcheck.series.space_frames.inputs.members import Layer
from normcheck.series.space_frames.inputs.topics import Eccentricities
from normcheck.series.space_frames.measures import Movement, RoofLoad, Strength
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.series.space_frames.topics.eccentric import softened_rigidity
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
_STEPS = Text("non-linear increase", "нелинейная добавка")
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
    path_is_carried: bool
    governing_combination: Text
    """The loading that is carried least far."""
    alteration: Alteration
    spent_together: set[frozenset[int]]
    """The bars that yield or buckle under one loading, counted from 0."""


@dataclass(frozen=True, eq=False)
class ServiceRun:
    """Every loading at its normative value."""

    path_movement: Movement
    alteration: Alteration


@dataclass(frozen=True, eq=False)
class BarLimits:
    """`offsets` are the eccentricities of the joints, which soften the bars."""

    capacities: "Capacities | None"
    offsets: Floats


def elastic_bars(model: Model, eccentricities: Eccentricities | None) -> BarLimits:
    grid = model.grid
    return BarLimits(
        None, bar_eccentricities(grid, eccentricities) if eccentricities else np.zeros(grid.bar_count)
    )


def design_limits(
    model: Model, resistance: Resistance, imperfection: float, eccentricities: Eccentricities | None
) -> BarLimits:
    from normsolve.truss import Capacities

    offsets = elastic_bars(model, eccentricities).offsets
    pull, struts, moments = _yielding(model, resistance, resistance.ry, imperfection, offsets)
    thrust = np.minimum(struts, resistance.compression)
    return BarLimits(Capacities(pull * resistance.gamma_strength, thrust, moments), offsets)


def actual_limits(
    model: Model,
    resistance: Resistance,
    imperfection: float,
    strength: Strength,
    eccentricities: Eccentricities | None,
) -> BarLimits:
    from normsolve.truss import Capacities

    offsets = elastic_bars(model, eccentricities).offsets
    return BarLimits(Capacities(*_yielding(model, resistance, strength, imperfection, offsets)), offsets)


def design_run(models: list[Model], linear: Envelope, resistance: Resistance, limits: BarLimits) -> DesignRun:
    alteration, together = Alteration(_STEPS, {}), set()
    applied = _mean_load(_full_load(models[0]), models[0])
    share, least_carried = np.inf, _full_load(models[0])
    for model, loading in _loadings(models, linear, resistance):
        path, carried, effects = followed(model, loading, limits)
        together.add(frozenset(event.bar for event in path.events))
        if limits.capacities:
            # A step may overshoot a capacity by the solver's tolerance, which is wider than the verdict's.
            bounds = np.negative(limits.capacities.compression), limits.capacities.tension
            effects[model.rows.bars] = np.clip(effects[model.rows.bars], *bounds)
        alteration.record(model, "design", loading, effects)
        if carried < share:
            share, least_carried = carried, loading
    spent = sorted({bar + 1 for bars in together for bar in bars})
    return DesignRun(applied, share * applied, spent, share >= 1, least_carried.formula, alteration, together)


def deformed_bar(run: DesignRun, linear: Envelope, resistance: Resistance) -> GoverningBar:
    if not run.path_is_carried:
        raise Undecided(_NOT_CARRIED)
    as_built = linear.of(linear.combinations[-1].model)
    return governing_bar_of(altered(as_built, run.alteration, "design"), resistance)


def service_run(
    models: list[Model], linear: Envelope, resistance: Resistance, limits: BarLimits
) -> ServiceRun:
    alteration = Alteration(_STEPS, {})
    for model, design in _loadings(models, linear, resistance):
        _, carried, effects = followed(model, design.at("normative"), limits, design)
        if carried < 1:
            raise Undecided(_NOT_CARRIED)
        alteration.record(model, "normative", design.at("normative"), effects)
    return ServiceRun(
        span_sag_of(altered(linear_movements(models[-1:]), alteration, "normative")), alteration
    )


def stepwise_alteration(design: DesignRun, service: ServiceRun) -> Alteration:
    if not design.path_is_carried:
        raise Undecided(_NOT_CARRIED)
    return Alteration(_STEPS, design.alteration.runs | service.alteration.runs)


def load_curve(models: list[Model], limits: BarLimits, runaway: Length) -> Curve:
    model = models[-1]
    loading = model.combine() + model.loading(
        c for c in model.cases if c.kind == "prestress" and c.presence == "always"
    )
    held, rising = _held_and_rising(model, loading)
    start, load = _mean_load(held, model), _mean_load(rising, model)
    if load <= 0:
        raise Undecided(_NO_LOAD)
    path = _traced(model, _rigidity(model, limits, loading), held, rising, limits, deflection_limit=runaway)
    together: dict[tuple[float, str, int], BarEvent] = {}
    for event in path.events:
        layer, kind = int(model.grid.layers[event.bar]), "yields" if event.kind == "yield" else "buckles"
        first = BarEvent(start + event.factor * load, event.deflection, kind, LAYERS[layer], [])
        together.setdefault((round(event.factor, 6), kind, layer), first).path_bars.append(event.bar + 1)
    events, loads = list(together.values())[:_EVENTS_SHOWN], start + load * path.factors
    return Curve(loads, path.deflections, events, path.outcome.value, float(loads[-1]))


def indispensable(model: Model, run: DesignRun) -> list[int]:
    """Yielded or buckled bars whose loss, alone or with the others of their loading, leaves a mechanism."""
    from normsolve.truss import removable_bars

    removable = model.structure.reused(lambda: removable_bars(model.structure.truss), "removable bars")
    needed: set[int] = set()
    for spent in filter(None, run.spent_together):
        alone = {bar for bar in spent if not removable[bar]}
        needed |= alone or (set() if _stands_without(model, spent) else spent)
    return sorted(bar + 1 for bar in needed)


def on_edge_or_support(model: Model, bars: list[int]) -> list[int]:
    """Those of the bars that are edge chords of their layer, or braces at a support."""
    grid = model.grid
    is_main = grid.main_bars & (grid.layers == BRACES)
    ends = grid.plan[grid.bars]
    for layer in (TOP, BOTTOM):
        if (own := grid.layers == layer).any():
            for side in (ends[own].min(axis=(0, 1)), ends[own].max(axis=(0, 1))):
                is_main |= own & (np.abs(ends - side) < SAME_PLACE).all(axis=1).any(axis=1)
    return [bar for bar in bars if is_main[bar - 1]]


def _yielding(
    model: Model, resistance: Resistance, strength: float, imperfection: float, offsets: Floats
) -> tuple[Floats, Floats, Floats]:
    """The pull and the thrust at which an eccentric bar first yields, and the moment of the hinge that then forms."""
    sections, lengths = model.sections, model.grid.lengths
    moduli = section_moduli(sections, np.ones(len(lengths), dtype=np.bool_), weakest=True)
    euler = np.pi**2 * resistance.modulus * sections.area / resistance.slenderness**2

    def is_elastic(thrust: Floats) -> Flags:
        lever = (lengths / imperfection + offsets) / np.cos(np.pi / 2 * np.sqrt(thrust / euler))
        return np.asarray(thrust * (1 / sections.area + lever / moduli) <= strength)

    tubes = [
        (own.sizes[0] ** 3 - (own.sizes[0] - 2 * own.sizes[1]) ** 3) / 6 if member.shape() == "tube" else 0
        for member, own in zip(sections.members, sections.properties, strict=True)
    ]
    thrust = last_holding(is_elastic, np.zeros(len(lengths)), euler * (1 - 1e-9))
    pull = strength / (1 / sections.net_area + offsets / moduli)
    return pull, thrust, strength * np.maximum(moduli, sections.per_bar(tubes))


def _stands_without(model: Model, bars: frozenset[int]) -> bool:
    from normsolve.errors import SolverError
    from normsolve.truss import Solver, Truss

    truss, kept = model.structure.truss, np.delete(np.arange(model.grid.bar_count), list(bars))
    try:
        Solver(Truss(truss.nodes, truss.bars[kept], truss.lengths[kept], truss.fixed, truss.springs > 0))
    except SolverError:
        return False
    return True


def _loadings(models: list[Model], linear: Envelope, resistance: Resistance) -> list[tuple[Model, Loading]]:
    if not _mean_load(_full_load(models[0]), models[0]):
        raise Undecided(_NO_LOAD)
    return [
        (model, loading)
        for model in models
        for loading in loadings_to_follow(linear.of(model), resistance.tension, resistance.compression)
    ]


def _full_load(model: Model) -> Loading:
    return model.combine() + model.loading(case for case in model.cases if case.kind == "fans")


def _mean_load(loading: Loading, model: Model) -> float:
    return float(loading.weights.sum() / model.grid.roof_area)


def _held_and_rising(model: Model, loading: Loading) -> tuple[Loading, Loading]:
    """Heat, offsets and prestress are held, with the load under which the slab was prestressed."""
    imposed = [term for term in loading.terms if term.case.kind in ("heat", "prestress")]
    early = model.while_built or model.loading(())
    rest = Loading(model.rows, tuple(term for term in loading.terms if term not in imposed))
    return Loading(model.rows, tuple(imposed)) + early, rest + -1 * early


def _rigidity(model: Model, limits: BarLimits, loading: Loading) -> Floats | None:
    return softened_rigidity(model, limits.offsets, loading) if limits.offsets.any() else None


def followed(
    model: Model, loading: Loading, limits: BarLimits, softening: Loading | None = None
) -> "tuple[LoadPath, float, Floats]":
    """The path up to the whole loading, the share of it that is carried, and the effects at its end."""
    held, rising = _held_and_rising(model, loading)
    if np.abs(rising.applied.forces).max() <= IDLE * np.abs(held.applied.forces).max():
        held, rising = model.loading(()), loading
    path = _traced(model, _rigidity(model, limits, softening or loading), held, rising, limits, max_factor=1)
    carried = float(path.factors[-1])
    if 0 < carried < 1 and (whole := _mean_load(loading, model)) > (start := _mean_load(held, model)):
        carried = (start + carried * (whole - start)) / whole if whole > 0 else carried
    return path, carried, model.structure.effects([loading.applied], [path.response])[0]


def _traced(
    model: Model,
    rigidity: Floats | None,
    held: Loading,
    rising: Loading,
    limits: BarLimits,
    max_factor: float = np.inf,
    deflection_limit: float = np.inf,
) -> "LoadPath":
    from normsolve.errors import SolverError
    from normsolve.truss import Capacities, Outcome, trace_path

    structure, capacities = model.structure, limits.capacities
    if model.grid.bar_count > MOST_BARS:
        raise Undecided(_TOO_LARGE.format(most=MOST_BARS))
    if capacities and structure.ties:
        # The ties stay elastic; the rules hold them to their strength, and refuse one that goes slack.
        unlimited = np.full(len(structure.ties.ends), np.inf)
        capacities = Capacities(*(np.append(each, unlimited) for each in vars(capacities).values()))
    rising_case, held_case = structure.load_cases([rising.applied, held.applied])
    try:
        path = trace_path(
            structure.solver_with(rigidity),
            rising_case,
            capacities=capacities,
            held=held_case if held.terms else None,
            max_factor=max_factor,
            deflection_limit=deflection_limit,
        )
    except SolverError:
        raise Undecided(_NOT_CONVERGED.format(share=0)) from None
    if path.outcome is Outcome.NOT_CONVERGED:
        raise Undecided(_NOT_CONVERGED.format(share=path.factors[-1]))
    return path
