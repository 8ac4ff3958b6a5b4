"""Ties and support offsets: a second model of the slab, with the ties as bars and the prestress as a load case."""

from dataclasses import dataclass, replace

import numpy as np

from normcheck.expressions.calculations import Missing, Undecided, require
from normcheck.facts.fields import Length, SignedForce
from normcheck.series.space_frames.analysis.cases import Case
from normcheck.series.space_frames.analysis.envelopes import Combination, Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.analysis.places import node_at, written
from normcheck.series.space_frames.analysis.structure import Applied, Structure, Ties
from normcheck.series.space_frames.arrays import Floats
from normcheck.series.space_frames.checks.deflections import span_sag_of
from normcheck.series.space_frames.checks.governing import GoverningBar, governing_bar_of
from normcheck.series.space_frames.geometry.grid import Grid, require_all
from normcheck.series.space_frames.inputs.topics import Prestress, SupportOffset, Tie
from normcheck.series.space_frames.measures import Movement
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.text import Text

_NO_SUPPORT = Text("the node at {point} is not a support", "узел в точке {point} не является опорным")
_NO_LENGTH = Text("both ends of a tie are at one node", "оба конца затяжки находятся в одном узле")
_SLACK = Text(
    "tie {tie} goes slack under some loading, which a linear analysis cannot follow",
    "затяжка {tie} при одном из загружений выключается из работы, а линейный расчёт этого не учитывает",
)
_OFFSETS = Text("offsets of the supports", "осадки опор")
_PRESTRESS = Text("prestress of the ties, after losses", "напряжение затяжек после потерь")
_SURPLUS = Text("their surplus before the losses", "его превышение до потерь")
_EARLY = Text("load while prestressing", "нагрузка в момент напряжения")
_PULL = Text("controlled force of the tie", "контролируемое усилие в затяжке")
_TENSIONING = Text("while prestressing", "в момент напряжения")
_SURPLUS_LETTER = "ΔP"


@dataclass(frozen=True, eq=False)
class Prestressing:
    model: Model
    tensioning: Combination
    locked: Floats


@dataclass(frozen=True, eq=False)
class Prestressed:
    in_service: GoverningBar
    prestress_movement: Movement
    while_tensioned: GoverningBar


@dataclass(frozen=True)
class TieForce:
    tie_self_stress: SignedForce
    governing_combination: Text


@dataclass(frozen=True)
class LeastForce:
    tie_least_force: SignedForce
    governing_combination: Text


def tie_length_of(grid: Grid, tie: Tie) -> Length:
    start, end = _ends(grid, tie)
    return float(np.linalg.norm(grid.nodes[end] - grid.nodes[start]))


def prestressing_of(plain: Model, prestress: Prestress) -> Prestressing:
    """The supports are offset first; then the ties are brought to their forces under the load of that day."""
    grid, ties = plain.grid, prestress.ties or []
    if not ties and not prestress.offsets:
        raise Missing((prestress, "ties"), (prestress, "offsets"))
    require(prestress, "load_at_tensioning")
    needed = ("start", "end", "area", "modulus", "force", "controlled_force")
    require_all([(tie, name) for tie in ties for name in needed])
    day = prestress.load_at_tensioning or 0
    early = [replace(plain.even_load, letter="Q", title=_EARLY, design=day, normative=day)]
    early += [case for case in plain.cases if case.letter == "B"]
    offsets = [_offset_case(grid, prestress.offsets)] if prestress.offsets else []

    model = plain.on(_with_ties(plain.structure, ties))
    model.while_built = model.loading(model.solved(early), level="normative")
    model.cases += model.solved(offsets)
    locked = np.array([tie.force for tie in ties], dtype=float)
    controlled = np.array([tie.controlled_force for tie in ties], dtype=float)
    if ties:
        before = model.while_built + model.loading(case for case in model.cases if case.kind == "prestress")
        model.cases += _tie_cases(model, locked - before.effects[model.rows.ties], controlled - locked)

    # The worst choice of ties already tensioned covers any order of tensioning.
    pulls = [
        Case("Z", number, _PULL, "prestress", "removable", _unit_pull(grid, tie), force)
        for number, (tie, force) in enumerate(zip(ties, controlled.tolist(), strict=True), 1)
    ]
    actions = [[plain.loading([case], level="normative")] for case in early]
    actions += [[plain.loading([case])] for case in plain.solved(offsets)]
    actions += [[plain.loading(()), plain.loading([case])] for case in plain.solved(pulls)]
    return Prestressing(model, Combination(_TENSIONING, plain, actions), locked)


def least_tie_force(prestressing: Prestressing, envelope: Envelope, tie: int) -> LeastForce:
    own, row = envelope.of(prestressing.model), prestressing.model.rows.ties.start + tie - 1
    return LeastForce(float(own.lower[row]), own.describe(row, -1))


def while_taut(envelope: Envelope, are_taut: list[bool]) -> Envelope:
    if not all(are_taut):
        raise Undecided(_SLACK.format(tie=are_taut.index(False) + 1))
    return envelope


def tie_forces_of(prestressing: Prestressing, envelope: Envelope) -> list[TieForce]:
    """What the loads add to each tie at most. The rules add the prestress that it really keeps."""
    model = prestressing.model
    own, rows = envelope.of(model), model.rows.ties
    surplus = model.loading(case for case in model.cases if case.letter == _SURPLUS_LETTER).effects[rows]
    added = own.upper[rows] - surplus - prestressing.locked
    return [TieForce(force, own.describe(rows.start + tie, 1)) for tie, force in enumerate(added.tolist())]


def prestressed_slab(
    prestressing: Prestressing, resistance: Resistance, envelope: Envelope, normative: Envelope
) -> Prestressed:
    return Prestressed(
        governing_bar_of(envelope.of(prestressing.model), resistance),
        span_sag_of(normative.of(prestressing.model)),
        governing_bar_of(Envelope([prestressing.tensioning]), resistance),
    )


def _with_ties(plain: Structure, ties: list[Tie]) -> Structure:
    if not ties:
        return plain
    ends = np.array([_ends(plain.grid, tie) for tie in ties], dtype=np.intp)
    rigidity = np.array([(tie.modulus or 0) * (tie.area or 0) for tie in ties])
    return Structure(plain.grid, plain.sections, plain.modulus, plain.springs, Ties(ends, rigidity))


def _tie_cases(model: Model, needed: Floats, surplus: Floats) -> list[Case]:
    """The shortenings of the ties that give them these forces."""
    unloaded = np.zeros(model.grid.nodes.shape)
    units = [Applied(unloaded, tie_strains=unit) for unit in np.eye(len(needed))]
    by_strain = model.structure.solve(units)[:, model.rows.ties].T
    kept, extra = (
        Applied(unloaded, tie_strains=np.linalg.solve(by_strain, forces).astype(float))
        for forces in (needed, np.maximum(surplus, 0))
    )
    return model.solved(
        [
            Case("P", None, _PRESTRESS, "prestress", "always", kept),
            Case(_SURPLUS_LETTER, None, _SURPLUS, "prestress", "removable", extra),
        ]
    )


def _ends(grid: Grid, tie: Tie) -> tuple[int, int]:
    require(tie, "start", "end")
    start, end = (node_at(grid, point or []) for point in (tie.start, tie.end))
    if start == end:
        raise Undecided(_NO_LENGTH)
    return start, end


def _unit_pull(grid: Grid, tie: Tie) -> Applied:
    start, end = _ends(grid, tie)
    forces = np.zeros(grid.nodes.shape)
    along = (grid.nodes[end] - grid.nodes[start]) / tie_length_of(grid, tie)
    forces[start] = *(grid.axes @ along[:2]), along[2]
    forces[end] = -forces[start]
    return Applied(forces)


def _offset_case(grid: Grid, offsets: list[SupportOffset]) -> Case:
    require_all([(offset, name) for offset in offsets for name in ("at", "lowered")])
    moved = np.zeros(grid.nodes.shape)
    for offset in offsets:
        node = node_at(grid, offset.at or [])
        if not grid.fixed[node, 2]:
            raise Undecided(_NO_SUPPORT.format(point=written(offset.at or [])))
        moved[node, 2] -= offset.lowered or 0
    return Case("O", None, _OFFSETS, "prestress", "always", Applied(0 * moved, offsets=moved))
