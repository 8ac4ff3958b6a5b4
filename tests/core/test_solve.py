import json
import math

import pytest
from typer.testing import CliRunner

from normcheck.cli.app import app

ROD = {
    "kind": "truss",
    "nodes": [[0, 0, 0], [3, 0, 0]],
    "bars": [{"nodes": [0, 1], "area": 0.002, "modulus": 2.1e8}],
    "supports": [{"node": 0, "fixed": "xyz"}, {"node": 1, "fixed": "yz"}],
    "loads": [{"node": 1, "force": [4, 0, 0]}, {"node": 1, "force": [6, 0, 0]}],
    "masses": [{"node": 1, "mass": 0.5}],
    "modes": 1,
}
CANTILEVER = {
    "kind": "frame",
    "nodes": [[0, 0], [0, 4]],
    "bars": [{"nodes": [0, 1], "area": 0.1, "inertia": 0.002, "modulus": 3e7}],
    "supports": [{"node": 0, "fixed": "xzr"}],
    "loads": [{"node": 1, "force": [5, -20, 0]}],
    "bar_loads": [{"bar": 0, "uniform": [2, 0]}],
    "masses": [{"node": 1, "mass": 3}],
    "modes": 2,
}


@pytest.fixture
def solve(tmp_path):
    def run(model, format="json"):
        (tmp_path / "model.json").write_text(json.dumps(model))
        return CliRunner().invoke(
            app, ["solve", str(tmp_path / "model.json"), "--format", format, "--lang", "en"]
        )

    return run


def test_a_sound_model_has_no_warnings(solve):
    assert json.loads(solve(ROD).stdout)["warnings"] == []


def test_a_repeated_bar_is_solved_as_given_with_a_warning(solve):
    model = ROD | {"bars": ROD["bars"] * 2}
    ran = solve(model)
    answer = json.loads(ran.stdout)
    assert (ran.exit_code, answer["forces"]) == (0, pytest.approx([5, 5]))
    assert [(each["nodes"], each["bars"]) for each in answer["warnings"]] == [([0, 1], [0, 1])]
    assert "repeats it" in solve(model, "text").stdout


def test_a_mechanism_names_the_twin_node_that_may_cause_it(solve):
    bar = ROD["bars"][0] | {"nodes": [2, 3]}
    ran = solve(ROD | {"nodes": [*ROD["nodes"], [3, 0, 0], [6, 0, 0]], "bars": [*ROD["bars"], bar]})
    assert ran.exit_code == 2 and "nodes 1, 2 are at one place" in " ".join(ran.stderr.split())


def test_a_rod(solve):
    answer, stiffness = json.loads(solve(ROD).stdout), 0.002 * 2.1e8 / 3
    assert answer["displacements"] == [[0, 0, 0], [pytest.approx(10 / stiffness), 0, 0]]
    assert answer["forces"] == pytest.approx([10])
    assert answer["reactions"][0] == pytest.approx([-10, 0, 0])
    assert answer["periods"] == pytest.approx([2 * math.pi * math.sqrt(0.5 / stiffness)])


def test_a_cantilever(solve):
    answer, bending, axial = json.loads(solve(CANTILEVER).stdout), 3e7 * 0.002, 3e7 * 0.1
    assert answer["displacements"][1][:2] == pytest.approx(
        [5 * 4**3 / 3 / bending + 2 * 4**4 / 8 / bending, -20 * 4 / axial]
    )
    assert answer["forces"] == pytest.approx([-20])
    assert answer["reactions"][0] == pytest.approx([-13, 20, 5 * 4 + 2 * 4**2 / 2])
    assert answer["periods"] == pytest.approx(
        [2 * math.pi * math.sqrt(3 * f) for f in (4**3 / 3 / bending, 4 / axial)]
    )
    assert "End moments" in solve(CANTILEVER, "text").stdout


@pytest.mark.parametrize(
    ("model", "cause"),
    [
        (ROD | {"supports": ROD["supports"][:1]}, "mechanism; 1 node(s) can move: 1"),
        (CANTILEVER | {"supports": [{"node": 0, "fixed": "xz"}]}, "mechanism"),
        (ROD | {"bars": [ROD["bars"][0] | {"nodes": [0, 2]}]}, "bars[0].nodes: there is no number 2"),
        (ROD | {"bars": [ROD["bars"][0] | {"area": 0}]}, "bars[0].area: must be greater than 0"),
        (ROD | {"nodes": [[0, 0, 0], [0, 0, 0]]}, "ends coincide"),
        (ROD | {"nodes": [[0, 0, 0], [math.nan, 0, 0]]}, "finite number"),
        (ROD | {"supports": [{"node": 0, "fixed": "xzr"}]}, "letters “xyz”"),
        (ROD | {"loads": [{"node": 1, "force": [1, 0]}]}, "expected 3 numbers"),
        (ROD | {"masses": []}, "modes need masses"),
        (CANTILEVER | {"bars": ROD["bars"]}, "needs its inertia"),
        (CANTILEVER | {"bars": [CANTILEVER["bars"][0] | {"rigid_zones": [3, 3]}]}, "cannot be analysed"),
    ],
)
def test_a_model_that_is_refused(solve, model, cause):
    done = solve(model)
    assert (done.exit_code, done.stdout) == (2, "")
    assert cause in done.stderr
