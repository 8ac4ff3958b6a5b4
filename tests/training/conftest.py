"""Keeps every test away from the real progress file."""

import pytest
from typer.testing import CliRunner

from normcheck.cli.app import app


@pytest.fixture(autouse=True)
def progress_path(tmp_path, monkeypatch):
    monkeypatch.setenv("NORMCHECK_DATA", str(tmp_path / "data"))
    return tmp_path / "data" / "training.json"


@pytest.fixture
def train():
    def run(*arguments, typed=None):
        arguments = ["train", *map(str, arguments)]
        return CliRunner().invoke(app, arguments, typed, env={"LC_ALL": "C.UTF-8"}, catch_exceptions=False)

    return run
