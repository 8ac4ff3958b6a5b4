"""Former calculations of the envelopes, the bar checks and the earthquake."""

from copy import copy
from dataclasses import replace

from normcheck.expressions.calculations import TableReader, Undecided
from normcheck.facts.fields import Length, Temperature, Thickness
from normcheck.series.space_frames.analysis import combinations
from normcheck.series.space_frames.analysis.actions import heat_case
from normcheck.series.space_frames.analysis.cases import Loading
from normcheck.series.space_frames.analysis.combinations import Acting, Alteration, acting, linear_envelope
from normcheck.series.space_frames.analysis.envelopes import Combination, Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.checks import chord_bending, deflections, reactions, remedies, seismic
from normcheck.series.space_frames.checks.bars import BarChecks, SlendernessLimits
from normcheck.series.space_frames.checks.governing import GoverningBar, governing_bar_of
from normcheck.series.space_frames.former.alterations import Altered, Passed, bare, passed, scaled
from normcheck.series.space_frames.former.register import ADAPTERS
from normcheck.series.space_frames.inputs.base_code import Expansion
from normcheck.series.space_frames.inputs.loads import Heating
from normcheck.series.space_frames.inputs.topics import Eccentricities
from normcheck.series.space_frames.measures import Movement, RoofLoad
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.series.space_frames.steel.sections import profile_of
from normcheck.series.space_frames.steel.stock import Stock, stock_of_profile
from normcheck.series.space_frames.topics.prestress import Prestressing
from normcheck.series.space_frames.topics.stepwise import DesignRun, ServiceRun
from normcheck.text import Text

_NOT_HEAT = Text(
    "heated_envelope takes a temperature change", "в heated_envelope передают изменение температуры"
)
_IN_A_QUAKE = Text("seismic, static part", "особое, статическая часть")


@ADAPTERS.field(Envelope, "greatest", "least")
@ADAPTERS.field(Alteration, "forces", "sags")
@ADAPTERS.field(Loading, "weights", "forces", "sags")
@ADAPTERS.field(DesignRun, "forces", "added_forces")
@ADAPTERS.field(ServiceRun, "added_sags")
def array(record: object) -> object:
    """No rule could open an array or pass it on; it could only ask whether it is known."""
    return record


@ADAPTERS.call("heat_of")
def heat_of(model: Model, top: Temperature, bottom: Temperature, expansion: Expansion) -> Alteration:
    case = heat_case(model.grid, Heating.model_construct(top=top, bottom=bottom), expansion)
    return Passed(case.title, {}, heat=case)


@ADAPTERS.call("share_of")
def share_of(alteration: Alteration, share: float) -> Alteration:
    whole = passed(alteration)
    return replace(whole, share=share * whole.share)


@ADAPTERS.field(Alteration, "passing")
def passing(alteration: Alteration) -> Envelope | None:
    prestressing = passed(alteration).prestressing
    return Envelope([prestressing.tensioning]) if prestressing else None


@ADAPTERS.call("heated_envelope")
def heated_envelope(envelope: Envelope, heat: Alteration) -> Envelope:
    """This heat takes the place of the design's own, which the fact `envelope` now includes."""
    given = passed(heat)
    if not given.heat:
        raise Undecided(_NOT_HEAT)
    case = scaled(given.heat, given.share)

    def heated(each: Combination) -> Combination:
        model = each.model
        own = [model.loading([c]).terms for c in model.cases if c.kind == "heat"]
        others = [action for action in each.actions if not any(option.terms in own for option in action)]
        load = model.loading(model.solved([case]))
        return replace(each, actions=[*others, [model.loading(()), load, -1 * load]])

    return Envelope([heated(each) for each in envelope.combinations])


@ADAPTERS.call("design_envelope")
def design_envelope(
    model: Model,
    alterations: list[Alteration],
    added_load: RoofLoad,
    *,
    stated: list[Prestressing],
    relief: float,
) -> Envelope:
    slab = Altered(model, alterations, stated, added_load)
    return combinations.design_envelope(linear_envelope(slab.models, relief), slab.nonlinear, slab.tensioning)


@ADAPTERS.call("sags_of")
def sags_of(model: Model, alterations: list[Alteration], *, stated: list[Prestressing]) -> deflections.Sags:
    slab = Altered(model, alterations, stated)
    return deflections.sags_of(model, combinations.normative_envelope(slab.models, slab.nonlinear))


@ADAPTERS.call("design_sag_of")
def design_sag_of(model: Model, *, relief: float) -> Movement:
    return deflections.span_sag_of(linear_envelope([bare(model)], relief))


@ADAPTERS.call("reactions_of")
def reactions_of(model: Model, *, relief: float) -> reactions.Reactions:
    return reactions.reactions_of(linear_envelope([bare(model)], relief))


@ADAPTERS.call("with_equivalent_load")
def with_equivalent_load(
    model: Model, resistance: Resistance, load: RoofLoad, *, relief: float
) -> GoverningBar:
    return governing_bar_of(linear_envelope([bare(model, load)], relief), resistance)


@ADAPTERS.call("holds_when_centred")
def holds_when_centred(model: Model, resistance: Resistance, *, relief: float) -> bool:
    worst = with_equivalent_load(model, resistance, 0, relief=relief)
    return worst.governing_force <= worst.governing_capacity


@ADAPTERS.call("failing_bars")
def failing_bars(
    model: Model,
    resistance: Resistance,
    checks: BarChecks,
    limits: SlendernessLimits,
    tubes: list[list[Thickness]],
    by_slenderness: bool = False,
    *,
    angles: TableReader,
    i_beams: TableReader,
    channels: TableReader,
    corners: TableReader,
) -> list[remedies.FailingGroup]:
    """A tube is offered in place of a bar of any profile."""
    family = stock_of_profile("tube", tubes, [], angles, i_beams, channels, corners).families["tube"]
    stock = Stock({profile_of(member) or "tube": family for member in model.sections.members})
    return remedies.failing_bars(model, resistance, checks, limits, stock, by_slenderness)


@ADAPTERS.call("worst_bent_chord")
def chord_under_even_load(
    model: Model,
    resistance: Resistance,
    checks: BarChecks,
    load: RoofLoad,
    width: Length,
    moment_factors: TableReader,
    lengthwise_only: bool,
    eccentricities: Eccentricities | None,
) -> chord_bending.BentChord:
    evenly = copy(checks.envelope)
    evenly.upper, evenly.lower = evenly.upper.copy(), evenly.lower.copy()
    evenly.upper[evenly.rows.pressures] = evenly.lower[evenly.rows.pressures] = load
    return chord_bending.worst_bent_chord(
        model,
        resistance,
        replace(checks, envelope=evenly),
        0,
        width,
        moment_factors,
        lengthwise_only,
        eccentricities,
    )


@ADAPTERS.call("vibration_of")
def vibration_by_shares(
    models: list[Model], permanent: float, long_term: float, short_term: float, count: int
) -> seismic.Vibration:
    staying = acting(["permanent"], permanent) + acting(["long_term"], long_term) + acting(["prestress"], 1)
    return seismic.vibration_of(
        models, staying + acting(["snow", "short_term", "wind", "heat"], short_term), count
    )


@ADAPTERS.call("vibration_of")
def vibration_of_one(
    model: Model, permanent: float, long_term: float, snow: float, count: int
) -> seismic.Vibration:
    return vibration_by_shares([bare(model)], permanent, long_term, snow, count)


@ADAPTERS.field(seismic.Vibration, "static")
def static_part(vibration: seismic.Vibration) -> Envelope:
    model = bare(next(iter(vibration.shapes)))
    return Envelope([Combination(_IN_A_QUAKE, model, combinations.actions_of(model, vibration.factors))])


@ADAPTERS.field(seismic.Vibration, "inertia")
def inertia(vibration: seismic.Vibration) -> list[Loading]:
    """Made of arrays, so a rule could only count them: one for each mode, and one for the weight left out."""
    return [vibration.gravity] * (len(vibration.vertical_modes) + 1)


@ADAPTERS.call("quake_of")
def quake_by_betas(
    model: Model,
    vibration: seismic.Vibration,
    alterations: list[Alteration],
    coefficient: float,
    betas: list[float],
    greatest_beta: float,
    *,
    slab_resistance: Resistance,
    stated: list[Prestressing],
) -> seismic.Quake:
    """Each state of mass has its own periods, so β follows the least curve c/T that no given β exceeds."""
    slab = Altered(model, alterations, stated)
    # The pack has already taken its share of any heat.
    loads = [Acting(kind, 1 if kind == "heat" else factor) for kind, factor in vibration.factors.items()]
    shaken = seismic.vibration_of(slab.models, loads, vibration.count)
    by_mode = zip(betas, vibration.vertical_modes, strict=True)
    constant = max((beta * mode.mode_period for beta, mode in by_mode if beta > min(betas)), default=0)
    bounds = [min(betas), max(*betas, greatest_beta)]
    return seismic.quake_of(
        shaken, slab_resistance, slab.nonlinear, coefficient, constant, bounds, float("inf")
    )


@ADAPTERS.field(seismic.Quake, "seismic_envelope")
def seismic_envelope(quake: seismic.Quake) -> Envelope:
    return quake.vertical


@ADAPTERS.call("check_bars_in_quake")
def check_bars_in_quake(
    model: Model,
    resistance: Resistance,
    quake: seismic.Quake,
    strength_factor: float,
    slendernesses: list[float],
    stability_factors: list[float],
) -> BarChecks:
    factors = strength_factor, slendernesses, stability_factors
    return seismic.check_bars_in_quake(model, resistance, quake.vertical, *factors)
