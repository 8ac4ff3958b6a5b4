import json
from os.path import normpath

import pytest
from typer.testing import CliRunner

from harness import example
from normcheck.cli.app import app

KINDS = {
    "pass": ({}, []),
    "fail": ({"blocks.1.length": 84}, []),
    "out_of_scope": ({"site.seismicity": 9}, []),
    "incomplete": ({}, ["loads.snow"]),
    "bad_input": ({"loads.roof": 400}, []),
}


@pytest.fixture
def put(tmp_path, monkeypatch):
    """Writes a design of a known result into `in/`, under the working folder."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in").mkdir()

    def written(name, kind="pass", changes=None):
        path = tmp_path / "in" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        own, unset = KINDS[kind]
        path.write_text(json.dumps(example("ke-01-56-warehouse.yaml", own | (changes or {}), unset)))
        return path

    return written


@pytest.fixture
def mixed(put):
    """One design of each result, with the files in the order that they must come in."""
    names = ("a.yaml", "b/c.JSON", "b/d/e.yml", "f.json", "цех.yaml")
    for name, kind in reversed(list(zip(names, KINDS, strict=True))):
        put(name, kind)
    return {normpath(f"in/{name}"): kind for name, kind in zip(names, KINDS, strict=True)}


@pytest.fixture
def run():
    def done(*arguments):
        english = {"LC_ALL": "C.UTF-8"}
        return CliRunner().invoke(app, list(map(str, arguments)), env=english, catch_exceptions=False)

    return done


@pytest.fixture
def lines(run):
    def of(*arguments):
        return [
            json.loads(line) for line in run("check", *arguments, "--format", "jsonl").stdout.splitlines()
        ]

    return of
