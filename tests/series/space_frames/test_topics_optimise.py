"""The cost model against appendix 1, and the command that shows it."""

import json
import math

import numpy as np
import pytest
from typer.testing import CliRunner

from harness import example, inferred
from normcheck.cli.app import app
from normcheck.folders import example_file

FIRST, SECOND = "space-frames-economy.yaml", "space-frames-economy-marhi.yaml"


def solved(name, changes=None, unset=()):
    derived = inferred(example(name, changes, unset)).facts.derived
    return [derived[fact][0][1][0].value for fact in ("cost_model", "cost_optimum")]


def optimise(design, *options):
    file = example_file(design) if isinstance(design, str) else design
    return CliRunner().invoke(app, ["optimise", str(file), "--lang", "en", *options])


def test_the_printed_optimum_of_the_second_example_costs_little_more_than_ours():
    costs, cheapest = solved(SECOND)
    printed = costs.at((2.98, 2.98, 2.98 / math.sqrt(2)))
    # The printed optimum is not ours, but the minimum is so flat that it costs almost the same.
    assert 1 < printed.yearly / cheapest.best.cost_yearly < 1.005


def test_no_point_of_a_grid_is_cheaper_than_the_optimum():
    costs = {**example(SECOND)["economy"], "cell_shape": "square"}
    model, cheapest = solved("space-frames-sports-hall.yaml", {"economy": costs}, ["economy.zones"])
    grid = [model.at((a, a, h)).yearly for a in np.arange(1.5, 8, 0.1) for h in np.arange(0.5, 4, 0.05)]
    assert cheapest.best.cost_yearly <= min(grid) < 1.001 * cheapest.best.cost_yearly


def test_json_gives_the_printed_optimum():
    answer = json.loads(optimise(FIRST, "--format", "json").stdout)
    assert [answer["optimum"][side] for side in "abh"] == pytest.approx([3.92, 2.33, 1.43], rel=0.005)
    assert [answer["whole_panels"][0][side] for side in "ab"] == [4, 2.4]


def test_text_and_a_page_with_the_cost_map(tmp_path):
    assert "3.92" in optimise(FIRST).stdout
    assert optimise(SECOND, "-o", str(tmp_path / "map.html")).exit_code == 0
    assert "<svg" in (tmp_path / "map.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("design", "status", "said"),
    [
        ({"series": "ke-01-56"}, 2, "no method"),
        ({"series": "space-frames"}, 2, "economy"),
        (example(FIRST, unset=["economy.node_cost"]), 3, "economy.node_cost"),
        (example(FIRST, {"slab.lattice": "triangular"}), 3, "lattice"),
    ],
)
def test_without_an_answer_it_says_why(tmp_path, design, status, said):
    (file := tmp_path / "design.json").write_text(json.dumps(design), encoding="utf-8")
    done = optimise(file)
    assert (done.exit_code, done.stdout) == (status, "")
    assert said in done.stderr
