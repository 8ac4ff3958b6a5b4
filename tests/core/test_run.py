"""`run.py`, with the programs that it starts replaced by a record of them."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
import run


@pytest.fixture
def started(tmp_path, monkeypatch):
    commands = []

    def call(command, **_):
        words = [Path(command[0]).stem, *map(str, command[1:])]
        commands.append(" ".join(words))
        if "venv" in words:
            run.program("python").parent.mkdir(parents=True)
            run.program("python").touch()
        return int("faulty" in commands[-1] or "pytest" in words)

    for name in ("pyproject.toml", "constraints.txt"):
        (tmp_path / name).touch()
    monkeypatch.setattr(run, "ROOT", tmp_path)
    monkeypatch.setattr(subprocess, "call", call)
    monkeypatch.setattr(subprocess, "run", lambda command, **_: subprocess.CompletedProcess(command, 0))
    return commands


def _count(commands, words):
    return sum(words in command for command in commands)


def test_the_environment_is_made_once_and_updated_when_the_pins_change(started, tmp_path):
    assert run.main(["demo"]) == run.main(["demo"]) == 0
    assert (_count(started, "-m venv"), _count(started, "pip install")) == (1, 1)
    os.utime(tmp_path / ".venv" / ".installed", (0, 0))
    assert run.main(["evidence"]) == 0
    assert (_count(started, "-m venv"), _count(started, "pip install")) == (1, 2)


def test_a_step_that_fails_ends_the_task(started, capsys):
    assert run.main(["test"]) == 1
    assert started[-1].startswith("pytest")
    assert "exit status 1" in capsys.readouterr().err


def test_arguments_are_handed_on(started):
    assert run.main(["mutants", "ke-01-56", "--only", "braces"]) == 0
    assert started[-2] == "python -m tools.mutants ke-01-56 --only braces"


def test_programs_are_looked_for_where_windows_keeps_them(monkeypatch):
    with monkeypatch.context() as patched:
        patched.setattr(sys, "platform", "win32")
        found = run.program("normcheck")
    assert found.parts[-3:] == (".venv", "Scripts", "normcheck.exe")
