"""The load cases and combinations, as the report prints them."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from normcheck.facts.fields import Force, SignedForce
from normcheck.facts.kinds import Choice
from normcheck.series.space_frames.analysis.cases import Loading, Presence
from normcheck.series.space_frames.analysis.envelopes import IDLE, Combination, Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.analysis.samples import Weights
from normcheck.series.space_frames.measures import Movement, RoofLoad
from normcheck.text import Text

Pattern = Annotated[
    str,
    Choice(
        full=("whole roof", "всё покрытие"),
        half=("a half", "половина"),
        quarter=("a quarter", "четверть"),
        span=("span only", "только пролёт"),
        overhangs=("overhangs only", "только консоли"),
    ),
]
_ANY_RESONANCE = Text("the weights at each resonance + V", "веса при каждом резонансе + V")


@dataclass(frozen=True)
class CaseRow:
    case_code: str
    case_title: Text
    case_presence: Presence
    case_pressure: RoofLoad | None
    case_vertical: SignedForce
    case_horizontal: Force | None


@dataclass(frozen=True)
class CombinationRow:
    combination_name: Text
    combination_formula: Text
    greatest_compression: Force
    greatest_tension: Force
    greatest_reaction: SignedForce
    least_reaction: SignedForce


@dataclass(frozen=True)
class PatternRow:
    loaded_part: Pattern
    greatest_compression: Force
    greatest_tension: Force
    greatest_sag: Movement


def case_rows(envelope: Envelope) -> list[CaseRow]:
    acting = (
        t.case for c in envelope.combinations for action in c.actions for each in action for t in each.terms
    )
    rows = []
    for case in {case.code: case for case in acting}.values():
        *in_plan, up = (case.design * case.applied.forces.sum(axis=0)).round(9).tolist()
        pressure = (
            None if case.applied.pressures is None else case.design * np.abs(case.applied.pressures).max()
        )
        sideways = float(np.hypot(*in_plan)) or None
        rows.append(
            CaseRow(case.code, case.title, case.presence, pressure and float(pressure), 0 - up, sideways)
        )
    return rows


def combination_rows(envelope: Envelope) -> list[CombinationRow]:
    rows = []
    for each in envelope.combinations:
        (upper, lower), at = each.bounds, each.model.rows
        forces = max(-float(lower[at.bars].min()), 0), max(float(upper[at.bars].max()), 0)
        is_column = each.model.grid.fixed[at.supports, 2]
        most, least = (bound[at.reactions][2::3][is_column].round(9) + 0 for bound in (upper, lower))
        rows.append(CombinationRow(each.name, _formula(each), *forces, float(most.max()), float(least.min())))
    return rows


def pattern_effects(model: Model) -> list[PatternRow]:
    weights = Weights(model)
    worst: dict[str, list[float]] = {}
    for kind, layout in weights.patterns():
        loading = weights.staying + weights.local + layout
        forces, sags = loading.forces, loading.at("normative").sags
        worst[kind] = np.maximum(worst.get(kind, 0), [-forces.min(), forces.max(), sags.max()]).tolist()
    return [PatternRow(kind, *effects) for kind, effects in worst.items()]


def reversing_bar_count(envelope: Envelope) -> int:
    idle = IDLE * np.abs(envelope.least).max()
    return int(((envelope.least < -idle) & (envelope.greatest > idle)).sum())


def _formula(combination: Combination) -> Text:
    """Each case in square brackets acts or not; of those split by a bar, one acts."""
    forms = {"always": "{}", "one_of": "({})", "removable": "[{}]", "either_way": "[±{}]", "in_turn": "[{}]"}
    alike: dict[tuple[str, str], Loading] = defaultdict(lambda: Loading(combination.model.rows))
    apart = []
    for action in combination.actions:
        options = [option for option in action if option.terms]
        first = options[0].terms[0].case
        presence = "one_of" if first.presence == "always" and len(options) > 1 else first.presence
        if presence in ("in_turn", "one_of") or len(options[0].terms) > 1:
            apart.append((presence, _joined([option.formula for option in options], " | ")))
        else:
            alike[first.presence, first.letter] += options[0]
    pieces = [
        Text(forms[presence].format(words.en), forms[presence].format(words.ru))
        for presence, words in [(presence, each.formula) for (presence, _), each in alike.items()] + apart
    ]
    return _joined(
        pieces + [_ANY_RESONANCE if each.which else each.names[0] for each in combination.additions], " + "
    )


def _joined(pieces: list[Text], between: str) -> Text:
    return Text(between.join(piece.en for piece in pieces), between.join(piece.ru for piece in pieces))
