import json
import os
import subprocess
import sys

import jsonschema
import pytest
import yaml
from typer.testing import CliRunner

from harness import example
from normcheck.cli.app import app
from normcheck.folders import example_file
from normcheck.rulebase.catalogue import series_ids

WAREHOUSE = example_file("ke-01-56-warehouse.yaml")
ENGLISH = {"LC_ALL": "", "LC_MESSAGES": "", "LANG": "C.UTF-8"}


def run(*arguments, env=ENGLISH):
    return CliRunner().invoke(app, list(map(str, arguments)), env=env, catch_exceptions=False)


@pytest.fixture
def design(tmp_path):
    def written(changes=None, unset=(), name="design.json"):
        (tmp_path / name).write_text(json.dumps(example(WAREHOUSE.name, changes, unset)))
        return tmp_path / name

    return written


@pytest.mark.parametrize(
    ("changes", "unset", "verdict", "status"),
    [
        ({}, [], "pass", 0),
        ({"blocks.1.length": 84}, ["loads.snow"], "fail", 1),
        ({"site.seismicity": 9}, ["loads.snow"], "out_of_scope", 1),
        ({}, ["loads.snow"], "incomplete", 3),
    ],
)
def test_the_exit_status_follows_the_verdict(design, changes, unset, verdict, status):
    done = run("check", design(changes, unset), "--format", "json")
    assert (json.loads(done.stdout)["verdict"], done.exit_code) == (verdict, status)


def test_bad_input_and_bad_usage_exit_2(design, tmp_path):
    done = run("check", design({"loads.roof": 400}), "--lang", "ru")
    assert (done.exit_code, done.stdout) == (2, "")
    assert "design.json:1: loads.roof: укажите единицу" in done.stderr
    assert "no such file" in run("check", tmp_path / "absent.yaml").stderr
    assert run("check", WAREHOUSE, "--format", "rtf").exit_code == 2
    assert run("new", "ke-99").exit_code == 2


def test_a_fault_in_a_solver_exits_4_and_names_the_rule(monkeypatch):
    monkeypatch.setattr("normsolve.single_mass.top_forces", lambda *_: 1 / 0)
    done = run("check", WAREHOUSE)
    assert (done.exit_code, done.stdout) == (4, "")
    assert "KE-10a/estimate" in done.stderr
    assert "transverse_estimate" in done.stderr


def test_the_language_follows_the_locale():
    assert "СООТВЕТСТВУЕТ" in run("check", WAREHOUSE, env=ENGLISH | {"LANG": "ru_RU.UTF-8"}).stdout
    assert "CONFORMS" in run("check", WAREHOUSE, env=ENGLISH | {"LANG": "de_DE.UTF-8"}).stdout


def test_the_output_file_gives_the_format(tmp_path):
    assert run("check", WAREHOUSE, "-o", tmp_path / "new" / "report.html").exit_code == 0
    assert [path.name for path in (tmp_path / "new").iterdir()] == ["report.html"]
    assert (tmp_path / "new" / "report.html").read_text(encoding="utf-8").startswith("<!DOCTYPE html>")


def test_no_command_overwrites_a_design(design):
    path = design()
    before = path.read_bytes()
    assert run("check", path, "-o", path).exit_code == 2
    assert run("new", "ke-01-56", "-o", path).exit_code == 2
    assert path.read_bytes() == before


def test_a_broken_file_stops_no_other(design, tmp_path):
    files = design({"loads.roof": 1}, name="a.json"), design({"blocks.1.length": 84}, name="b.json")
    assert run("check", *files, "--format", "json", "-o", tmp_path / "out").exit_code == 2
    assert json.loads((tmp_path / "out" / "b.report.json").read_bytes())["verdict"] == "fail"


def test_a_console_that_is_not_utf8_loses_no_sign():
    command = [sys.executable, "-m", "normcheck", "check", WAREHOUSE, "--lang", "ru", "--full"]
    done = subprocess.run(
        command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp866"}, check=True
    )
    assert "L <= L_max: 72 м <= 72 м" in done.stdout.decode("cp866")


def test_a_new_design_is_commented_and_asks_for_its_inputs(tmp_path):
    assert run("new", "КЭ-01-56", "--lang", "ru", "-o", tmp_path / "d.yaml").exit_code == 0
    assert "# Верхняя связь; например С59" in (tmp_path / "d.yaml").read_text(encoding="utf-8")
    done = run("check", tmp_path / "d.yaml")
    assert done.exit_code == 3
    assert "site.seismicity" in done.stdout


@pytest.mark.parametrize("series", series_ids())
def test_the_schema_takes_the_example_and_refuses_an_unknown_key(series):
    schema = json.loads(run("schema", series).stdout)
    jsonschema.Draft202012Validator.check_schema(schema)
    design = yaml.safe_load(run("new", series, "--example").stdout)
    validator = jsonschema.Draft202012Validator(schema)
    validator.validate(design)
    with pytest.raises(jsonschema.ValidationError):
        validator.validate(design | {"sight": {}})
