"""Ties and support offsets, by the force method on the unstressed slab."""

from dataclasses import dataclass

import numpy as np

from normcheck.expressions.calculations import Missing, Undecided, require
from normcheck.facts.fields import Length, SignedForce
from normcheck.series.space_frames.analysis.model import Alteration, Envelope, Model, State
from normcheck.series.space_frames.arrays import Floats
from normcheck.series.space_frames.grid import Grid, require_all
from normcheck.series.space_frames.measures import Movement
from normcheck.series.space_frames.resistance import Resistance
from normcheck.series.space_frames.topics.analysis_facts import Prestress, SupportOffset, Tie
from normcheck.series.space_frames.topics.bars import GoverningBar, governing_bar, span_sag
from normcheck.text import Text

_NEAR_ENOUGH = 0.01
_NO_NODE = Text("there is no node at {point}", "в точке {point} нет узла")
_NO_SUPPORT = Text("the node at {point} is not a support", "узел в точке {point} не является опорным")
_NO_LENGTH = Text("both ends of a tie are at one node", "оба конца затяжки находятся в одном узле")
_SLACK = Text(
    "tie {tie} goes slack under some loading, which a linear analysis cannot follow",
    "затяжка {tie} при одном из загружений выключается из работы, а линейный расчёт этого не учитывает",
)


@dataclass(frozen=True, eq=False)
class Prestressed:
    envelope: Envelope
    alteration: Alteration
    tie_self_stress: list[SignedForce]
    in_service: GoverningBar
    prestress_movement: Movement
    while_tensioned: GoverningBar


def node_at(grid: Grid, point: list[float]) -> int:
    distances = np.linalg.norm(grid.nodes - np.array(point), axis=1)
    if distances.min() > _NEAR_ENOUGH:
        raise Undecided(_NO_NODE.format(point=_written(point)))
    return int(distances.argmin())


def tie_length_of(grid: Grid, tie: Tie) -> Length:
    start, end = _ends(grid, tie)
    return float(np.linalg.norm(grid.nodes[end] - grid.nodes[start]))


def prestressed_slab(model: Model, resistance: Resistance, prestress: Prestress) -> Prestressed:
    """The supports are offset first; then the ties are brought to their forces under the load of that day."""
    grid, ties = model.grid, prestress.ties or []
    if not ties and not prestress.offsets:
        raise Missing((prestress, "ties"), (prestress, "offsets"))
    require(prestress, "load_at_tensioning")
    needed = ("start", "end", "area", "modulus", "force", "controlled_force")
    require_all([(tie, name) for tie in ties for name in needed])
    pulls = model.structure.solve([_unit_pull(grid, tie) for tie in ties]) if ties else []
    unit_forces = np.array([pull.forces for pull in pulls]).reshape(len(ties), grid.bar_count)
    unit_sags = np.array([-pull.displacements[:, 2] for pull in pulls]).reshape(len(ties), grid.node_count)
    compliance = grid.lengths / model.structure.truss.rigidity
    own = [tie_length_of(grid, tie) / ((tie.modulus or 0) * (tie.area or 0)) for tie in ties]
    flexibility = (unit_forces * compliance) @ unit_forces.T + np.diag(own)
    locked = np.array([tie.force for tie in ties], dtype=float)
    early = (prestress.load_at_tensioning or 0) * model.patterns["full"] + model.self_weight
    offset = _offset_state(model, prestress.offsets or [])

    def tie_forces(state: State) -> Floats:
        added = np.linalg.solve(flexibility, -(unit_forces * compliance) @ (state.forces - early.forces))
        if (slack := locked + added < 0).any():
            raise Undecided(_SLACK.format(tie=slack.argmax() + 1))
        return np.asarray(locked + added)

    design, normative = list(model.every_pattern()), list(model.every_pattern("normative"))
    in_ties = np.array([tie_forces(state) for state in design])
    in_light_ties = np.array([tie_forces(state) for state in normative])
    # Two variants: after the losses, and before them, when each tie still has its controlled force.
    controlled = np.array([tie.controlled_force for tie in ties], dtype=float)
    surplus = np.array([0 * locked, np.maximum(controlled - locked, 0)])[:, None]
    added_forces = (in_ties + surplus) @ unit_forces + offset.forces
    added_sags = (in_light_ties + surplus) @ unit_sags + offset.sags
    forces = np.vstack(np.array([state.forces for state in design]) + added_forces)
    # The worst choice of ties already tensioned covers any order of tensioning.
    effects, standing = controlled[:, None] * unit_forces, early.forces + offset.forces
    extremes = standing + np.array([np.maximum(effects, 0).sum(axis=0), np.minimum(effects, 0).sum(axis=0)])
    return Prestressed(
        Envelope(forces.max(axis=0), forces.min(axis=0)),
        Alteration(added_forces, added_sags, Envelope(*extremes)),
        (in_ties.max(axis=0) - locked).tolist(),
        governing_bar(forces, resistance),
        span_sag(grid, np.array([state.sags for state in normative]) + added_sags),
        governing_bar(extremes, resistance),
    )


def _ends(grid: Grid, tie: Tie) -> tuple[int, int]:
    require(tie, "start", "end")
    start, end = (node_at(grid, point or []) for point in (tie.start, tie.end))
    if start == end:
        raise Undecided(_NO_LENGTH)
    return start, end


def _unit_pull(grid: Grid, tie: Tie) -> Floats:
    start, end = _ends(grid, tie)
    forces = np.zeros(grid.nodes.shape)
    forces[start] = (grid.nodes[end] - grid.nodes[start]) / tie_length_of(grid, tie)
    forces[end] = -forces[start]
    return forces


def _offset_state(model: Model, offsets: list[SupportOffset]) -> State:
    from normsolve.truss import LoadCase

    require_all([(offset, name) for offset in offsets for name in ("at", "lowered")])
    moved = np.zeros(model.grid.nodes.shape)
    for offset in offsets:
        node = node_at(model.grid, offset.at or [])
        if not model.grid.fixed[node, 2]:
            raise Undecided(_NO_SUPPORT.format(point=_written(offset.at or [])))
        moved[node, 2] -= offset.lowered or 0
    response = model.structure.solver.solve(LoadCase(offsets=moved))
    return State(np.zeros(len(moved)), response.forces, -response.displacements[:, 2])


def _written(point: list[float]) -> str:
    return "(" + "; ".join(f"{coordinate:g}" for coordinate in point) + ")"
