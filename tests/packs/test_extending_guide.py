"""Follows docs/extending.md to the letter, in a copy of the tree."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from contextlib import chdir
from pathlib import Path

from typer.testing import CliRunner

from normcheck.cli.app import app

ROOT = Path(__file__).resolve().parents[2]
GUIDE = (ROOT / "docs" / "extending.md").read_text(encoding="utf-8")
STEP = re.compile(r"^(?:`(\S+)`(, at the end)?\n\n```\w+|```sh)\n(.*?)```", re.DOTALL | re.MULTILINE)


def run(tree, *arguments):
    paths = os.pathsep.join(str(tree / folder) for folder in ("engine", "solvers"))
    environment = os.environ | {"PYTHONPATH": paths, "PYTHONUTF8": "1", "XDG_CACHE_HOME": str(tree / "cache")}
    command = [sys.executable, "-m", *arguments]
    done = subprocess.run(command, cwd=tree, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, f"{' '.join(arguments)}\n{done.stdout}{done.stderr}"
    return done.stdout


def run_here(tree, *arguments):
    with chdir(tree):
        done = CliRunner().invoke(app, arguments, catch_exceptions=False)
    assert done.exit_code == 0, f"{' '.join(arguments)}\n{done.output}"


def follow(tree):
    for part in ("engine", "solvers", "kb", "rules", "templates", "examples", "tests", "tools", "docs"):
        shutil.copytree(ROOT / part, tree / part)
    shutil.copy(ROOT / "pyproject.toml", tree)
    steps = STEP.findall(GUIDE)
    assert len(steps) == GUIDE.count("```") // 2, "a block of the guide is not followed"
    # Until the guide edits the tree, the copy is the very product that this process has loaded.
    is_edited = False
    for name, at_the_end, content in steps:
        if name:
            is_edited = True
            assert (tree / name).exists() == bool(at_the_end), name
            (tree / name).parent.mkdir(parents=True, exist_ok=True)
            with (tree / name).open("a", encoding="utf-8") as file:
                file.write(content)
            continue
        for program, *arguments in map(shlex.split, content.splitlines()):
            if program == "mv":
                shutil.move(*(tree / path for path in arguments))
            elif program == "normcheck" and not is_edited:
                run_here(tree, *arguments)
            else:
                run(tree, program, *arguments)


def test_every_step_works_and_the_tests_stay_green(tmp_path):
    follow(tmp_path)
    # Of the whole suite, what the new rule and the new series are put through; a browser is too slow for here.
    files = [path for path in (tmp_path / "tests").rglob("test_*.py") if b"series_ids()" in path.read_bytes()]
    chosen = [str(path) for path in files if path.name not in ("test_browser.py", Path(__file__).name)]
    names = "t-1 or coating or (every_field_says and ke-01-56)"
    said = run(tmp_path, "pytest", "-q", "-p", "no:cacheprovider", "-k", names, *chosen)
    assert int(re.search(r"(\d+) passed", said)[1]) > 40
