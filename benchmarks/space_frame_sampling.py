"""Measures what is lost where a space frame's envelope rests on chosen loadings and not on superposition.

python benchmarks/space_frame_sampling.py --designs 200

Random slabs get random loads and topics. Random states of each are then solved on their own: the modes and a fan's
vibration by the tests' dense solver, and the deformed shape by one more stepwise run. Where the states
are few enough, the check's own run through all of them is compared too. The error is that of each
layer's greatest tension and thrust, as a share of the dynamic force or, for the deformed shape, of the whole force.
"""

import argparse
import sys
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from harness import example
from normcheck.expressions.calculations import Undecided
from normcheck.series.space_frames.analysis.cases import Loading
from normcheck.series.space_frames.analysis.envelopes import Combination, Envelope
from normcheck.series.space_frames.topics import stepwise
from normsolve.truss.threads import single_threaded
from series.space_frames.dense import HALL, Dense, facts

LAYOUTS: list[dict[str, Any]] = [
    {"slab.plan": [12, 12], "slab.supports": {"columns": [6, 6]}},
    {"slab.plan": [12, 15], "slab.supports": "contour"},
    {"slab.plan": [18, 12], "slab.supports": {"columns": [6, 12], "bays": [3, 1]}},
    {"slab.plan": [12, 12], "slab.supports": "corners"},
    {"slab.plan": [15, 15], "slab.supports": {"from_corner": 3}},
    {"slab.plan": [12, 18], "slab.supports": "corners", "slab.lattice": "square_with_diagonals"},
]
ODDS = {"fans": 0.8}
FAN_AT, FAN_FORCES, FAN_LOSS = (6, 3, 2.12), (0.5, 2, 8), 0.015


def random_design(rng: np.random.Generator, frequency: float, fan_force: float) -> dict[str, Any]:
    def place() -> list[int]:
        return [3 * int(rng.integers(5)) for _ in "xy"]

    def pressure(most: int) -> dict[str, str]:
        load = int(rng.integers(200, most))
        return {"normative": f"{load} Pa", "design": f"{1.3 * load} Pa"}

    force = [f"{each:.1f} kN" for each in rng.uniform(-30, 30, 3)]
    fan = {"number": 8, "isolated": True, "frequency": f"{frequency} Hz", "force": f"{fan_force} kN"}
    hangers = [
        dict(zip("xy", place(), strict=True)) | {"chord": "top", "force": f"{rng.integers(60)} kN"}
        for _ in range(rng.choice([1, 2, 3, 7]))
    ]
    options = {
        "hangers": hangers,
        "loads.long_term": pressure(800),
        "loads.drifts": [pressure(2000) | {"area": [[0, 0], rng.uniform(2, 12, 2).tolist()]}],
        "loads.nodal": [{"at": [*place(), 2.12], "force": force, "duration": "short_term"}],
        "loads.wind": [{"suction": pressure(1500), "force": force[:2]}],
        "loads.temperature": {"top": int(rng.integers(-30, 40)), "bottom": int(rng.integers(20))},
        "fans": [fan | {"x": FAN_AT[0], "y": FAN_AT[1]}],
        "large_displacements": True,
    }
    changes = LAYOUTS[rng.integers(len(LAYOUTS))] | {"loads.permanent": pressure(1500), "site.seismicity": 9}
    return example(
        HALL, changes | {key: value for key, value in options.items() if rng.random() < ODDS.get(key, 0.3)}
    )


def any_loading(combination: Combination, rng: np.random.Generator) -> Loading:
    """Half are drawn at random. The others hold most loads, since the worst states are nearly full."""
    share = rng.choice([0, 0.7])
    places = (1 if rng.random() < share else rng.integers(len(action)) for action in combination.actions)
    chosen = (action[place % len(action)] for action, place in zip(combination.actions, places, strict=True))
    return sum(chosen, Loading(combination.model.rows))


def seismic_swing(dense: Dense, weights: Any, found: dict[str, Any]) -> Any:
    """On soil III: β = 1.5/T, from 0.8 to 2, and Kψ = 1.5."""
    longest = found["governing_period"]
    forces = dense.seismic(weights, lambda period: np.clip(1.5 / min(period, longest), 0.8, 2), 2)
    return 1.5 * found["ground_motion"] * forces


def greatest_swing(result: Any) -> Any:
    ((model, swing),) = result.mass_states.swings.items()
    return swing.upper[model.rows.bars]


def trials(
    found: dict[str, Any], frequency: float, fan_force: float, rng: np.random.Generator
) -> Iterator[tuple[str, Envelope, Any, Any, Any]]:
    """Each with the envelope that should hold it, the scale of its error, its static forces and their swing."""
    model, basic = found["model"], found["static_envelope"].combinations[0]
    dense, node = Dense(model), np.isclose(model.grid.nodes, FAN_AT).all(axis=1).argmax()
    for _ in range(12):
        state = any_loading(found["quake"].static[0], rng)
        swing = seismic_swing(dense, state.with_mass.weights, found)
        yield "earthquake", found["quake"].vertical, greatest_swing(found["quake"]), state.forces, swing
    for _ in range(2 * found["fans_shake"]):
        whole = any_loading(basic, rng)
        for share in np.linspace(0, 1, 25):
            terms = (term._replace(factor=share) if term.case.part else term for term in whole.terms)
            state = Loading(model.rows, tuple(terms))
            swing = dense.harmonic(state.with_mass.weights, node, fan_force, frequency, FAN_LOSS)
            yield (
                "fan",
                found["service_envelope"],
                greatest_swing(found["fan_vibration"]),
                state.forces,
                swing,
            )
    for kind, key in (("earthquake", "quake"), ("fan", "fan_vibration"))[: 1 + found["fans_shake"]]:
        with suppress(Undecided):
            states = found[key].mass_states
            every = states.of_every_state()
            middle, half = (every.greatest + every.least) / 2, (every.greatest - every.least) / 2
            yield f"{kind}, every state", states.envelope, greatest_swing(found[key]), middle, half
    for _ in range(4 * len(found["path_alterations"])):
        (state,) = basic.loadings([rng.integers(model.grid.bar_count)], [rng.choice([1, -1])])
        effects = stepwise.followed(model, state, stepwise.elastic_bars(model, None))[2]
        yield (
            "steps",
            found["envelope"],
            found["envelope"].either_way(model.rows.bars),
            effects[model.rows.bars],
            0,
        )


def shortfall(exact: Any, allowed: Any, scale: Any) -> float:
    """The share of `scale` to add to each bar, so that the greatest tension and thrust of the group are covered.

    A force under a fifth of the group's greatest governs nothing.
    """
    greatest = exact.max(axis=1, keepdims=True)
    needed = ((greatest - allowed) / np.maximum(scale, 1e-9)).min(axis=1)
    return float(needed[greatest[:, 0] > allowed.max() / 5].max(initial=0))


@single_threaded()
def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--designs", type=int, default=200)
    errors = defaultdict(list)
    for seed in range(parser.parse_args().designs):
        rng = np.random.default_rng(seed)
        fan = round(rng.uniform(5, 16), 1), float(rng.choice(FAN_FORCES))
        found = facts(random_design(rng, *fan))
        layers = [found["grid"].layers == layer for layer in range(3)]
        for kind, envelope, scale, forces, swing in trials(found, *fan, rng):
            exact = np.maximum([swing + forces, swing - forces], 0)
            allowed = np.array([envelope.greatest, -envelope.least])
            errors[kind].append(max(shortfall(exact[:, own], allowed[:, own], scale[own]) for own in layers))
    for kind, each in errors.items():
        print(f"{kind}: {len(each)} trials; the envelope falls short by {max(each):.1%} at most")


if __name__ == "__main__":
    main()
