"""Hands a bar model to the solvers."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from normcheck.files.parsed import Parsed, unreadable
from normcheck.loading.flaws import TANGLED, cause_of
from normcheck.solving.model import BarModel, read_model
from normcheck.text import Language, Text
from normsolve import frame, truss
from normsolve.errors import Mechanism, ModelError
from normsolve.flaws import Tangled, find_flaws

_MOST_NODES_NAMED = 200
_MECHANISM = Text(
    "the structure is a mechanism; {count} node(s) can move: {nodes}",
    "конструкция геометрически изменяема; подвижные узлы (всего {count}): {nodes}",
)
_PERHAPS = Text(". The cause may be that {flaw}", ". Возможная причина: {flaw}")
_ILL_FORMED = Text("the model cannot be analysed: {detail}", "модель не может быть рассчитана: {detail}")

Array = NDArray[np.float64]


def solve_model(parsed: Parsed, language: Language = "en") -> dict[str, Any]:
    """The answer as JSON data. A mechanism is bad input."""
    model = read_model(parsed)
    shape = len(model.nodes), len(model.axes)
    fixed, forces, masses = np.zeros(shape, dtype=bool), np.zeros(shape), np.zeros(shape[0])
    for support in model.supports:
        fixed[support.node] |= [axis in support.fixed.lower() for axis in model.axes]
    for load in model.loads:
        forces[load.node] += load.force
    for entry in model.masses:
        masses[entry.node] += entry.mass
    flaws = _flaws(model, fixed)
    try:
        arrays = (_frame if model.kind == "frame" else _truss)(model, fixed, forces, masses)
    except Mechanism as mechanism:
        named = ", ".join(map(str, mechanism.nodes[:_MOST_NODES_NAMED])) + ", …" * (
            len(mechanism.nodes) > _MOST_NODES_NAMED
        )
        cause = _MECHANISM.format(count=len(mechanism.nodes), nodes=named)
        for flaw, _, _ in flaws[:1]:
            cause += _PERHAPS.format(flaw=flaw)
        raise unreadable(parsed.file, None, cause) from None
    except ModelError as error:
        raise unreadable(parsed.file, None, _ILL_FORMED.format(detail=error)) from None
    answer = {name: (values + 0.0).tolist() for name, values in arrays.items()}
    warnings = [{"message": cause[language], "nodes": nodes, "bars": bars} for cause, nodes, bars in flaws]
    return {"format": 1, "kind": model.kind, "axes": model.axes, **answer, "warnings": warnings}


def _flaws(model: BarModel, fixed: NDArray[np.bool_]) -> list[tuple[Text, list[int], list[int]]]:
    try:
        flaws = find_flaws(model.nodes, [bar.nodes for bar in model.bars], fixed.any(axis=1))
    except Tangled:
        return [(TANGLED, [], [])]
    return [(cause_of(flaw, first=0), list(flaw.nodes), list(flaw.bars)) for flaw in flaws]


def _truss(model: BarModel, fixed: NDArray[np.bool_], forces: Array, masses: Array) -> dict[str, Array]:
    rigidity = [bar.area * bar.modulus for bar in model.bars]
    solver = truss.Solver(truss.Truss(model.nodes, [bar.nodes for bar in model.bars], rigidity, fixed))
    response = solver.solve(truss.LoadCase(forces=forces))
    answer = {
        "displacements": response.displacements,
        "forces": response.forces,
        "reactions": response.reactions,
    }
    return answer | ({"periods": solver.modes(masses, model.modes).periods} if model.modes else {})


def _frame(model: BarModel, fixed: NDArray[np.bool_], forces: Array, masses: Array) -> dict[str, Array]:
    structure = frame.Frame(
        model.nodes,
        [bar.nodes for bar in model.bars],
        area=[bar.area for bar in model.bars],
        inertia=[bar.inertia or 0.0 for bar in model.bars],
        modulus=[bar.modulus for bar in model.bars],
        fixed=fixed,
        rigid_zones=[bar.rigid_zones or (0.0, 0.0) for bar in model.bars],
        hinges=[bar.hinges or (False, False) for bar in model.bars],
    )
    members = [frame.UniformLoad(load.bar, load.uniform) for load in model.bar_loads]
    solution = frame.solve(structure, frame.LoadCase(forces, members))
    answer = {
        "displacements": solution.displacements,
        "forces": solution.axial_forces,
        "reactions": solution.reactions,
        "end_forces": solution.end_forces,
    }
    return answer | (
        {"periods": frame.natural_modes(structure, masses, model.modes).periods} if model.modes else {}
    )
