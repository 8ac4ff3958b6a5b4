"""Runs the demo, the tests and the other tasks, alike on Windows, macOS and Linux.

It needs nothing but Python: the first run makes .venv and installs Normcheck into it.
"""

# So that a Python that is too old gets as far as being told so.
from __future__ import annotations

import argparse
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
_OLDEST_PYTHON = (3, 11)
_EXAMPLES = "rules/ke-01-56/examples"
_FAILS_THE_CHECK = 1


class StepFailed(Exception):
    pass


def program(name: str) -> Path:
    if sys.platform == "win32":
        return ROOT / ".venv" / "Scripts" / f"{name}.exe"
    return ROOT / ".venv" / "bin" / name


def run(name: str, *arguments: str, expected: int = 0) -> None:
    """One of the programs in .venv, from the root of the checkout."""
    shown = " ".join((name, *arguments))
    print(">", shown, flush=True)
    # The checkout's files are in UTF-8, which Windows does not assume.
    settings = {"PYTHONUTF8": "1"} if sys.platform == "win32" else {}
    status = subprocess.call([program(name), *arguments], cwd=ROOT, env={**os.environ, **settings})
    if status != expected:
        raise StepFailed(f"{shown}: exit status {status}, expected {expected}")


def install() -> None:
    """Make .venv, or bring it up to date. Every task starts with this."""
    stamp = ROOT / ".venv" / ".installed"
    changed = max((ROOT / name).stat().st_mtime for name in ("pyproject.toml", "constraints.txt"))
    if not program("python").exists():
        if subprocess.call([sys.executable, "-m", "venv", "--without-pip", ROOT / ".venv"]):
            raise StepFailed("could not make .venv; see docs/install.md")
    elif stamp.exists() and stamp.stat().st_mtime >= changed:
        return
    print("Installing into .venv; the first time, this takes a few minutes.", flush=True)
    stamp.unlink(missing_ok=True)
    pip = ("-m", "pip", "install", "--quiet", "--disable-pip-version-check")
    try:
        if subprocess.run([program("python"), "-c", "import pip"], capture_output=True).returncode:
            run("python", "-m", "ensurepip", "--default-pip")
        run("python", *pip, "-c", "constraints.txt", "-e", ".[dev]")
    except StepFailed as failure:
        raise StepFailed(f"{failure}; see docs/install.md") from None
    stamp.touch()
    # The first question builds the index of the documents; better now than while someone waits for an answer.
    subprocess.run([program("normcheck"), "ask", "block"], capture_output=True)


def demo() -> None:
    """Check a sound design and a faulty one, and write their reports to build/."""
    run("normcheck", "check", f"{_EXAMPLES}/ke-01-56-warehouse.yaml", "-o", "build/report.html")
    faulty = (f"{_EXAMPLES}/ke-01-56-workshop-faulty.yaml", "--lang", "ru", "-o", "build/report-faulty.html")
    run("normcheck", "check", *faulty, expected=_FAILS_THE_CHECK)
    print("The second design is meant to fail. Open build/report.html and build/report-faulty.html.")


def test() -> None:
    """Run the tests, which include the audit of the rules, and see that the evidence page is current."""
    # An editable install is not compiled. Where Python may not write bytecode, each process would compile it again.
    run("python", "-m", "compileall", "-q", "-j", "0", "engine", "solvers", "tools")
    run("pytest", "-q", "-n", "auto")


def lint() -> None:
    """Check the style, the types and the layers of imports."""
    run("ruff", "check", ".")
    run("ruff", "format", "--check", ".")
    run("mypy")
    run("lint-imports")


def evidence() -> None:
    """Write docs/evidence.md."""
    run("python", "-m", "tools.evidence")


def mutants(*arguments: str) -> None:
    """Plant mistakes in the rules and calculations; takes [SERIES] [--only TEXT]."""
    run("python", "-m", "tools.mutants", *arguments)
    run("python", "-m", "tools.mutants", *arguments, "--calculations", "--sample", "100")


def probe(*arguments: str) -> None:
    """Try to buy a pass by changing what a design claims; takes [SERIES]."""
    run("python", "-m", "tools.probe", *arguments)


def main(words: list[str]) -> int:
    with_arguments = {task.__name__: task for task in (mutants, probe)}
    tasks = {task.__name__: task for task in (demo, test, install, lint, evidence)}
    parser = argparse.ArgumentParser(description=__doc__)
    choices = parser.add_subparsers(dest="task", metavar="TASK", required=True)
    for name, task in {**tasks, **with_arguments}.items():
        choices.add_parser(name, help=task.__doc__, add_help=name in tasks)
    chosen, rest = parser.parse_known_args(words)
    if rest and chosen.task in tasks:
        parser.error(f"{chosen.task} takes no arguments")
    try:
        if sys.version_info < _OLDEST_PYTHON:
            raise StepFailed(f"Normcheck needs Python 3.11 or newer, and this is {sys.version.split()[0]}")
        install()
        if chosen.task in tasks:
            tasks[chosen.task]()
        else:
            with_arguments[chosen.task](*rest)
    except (StepFailed, OSError) as failure:
        print(f"run.py: {failure}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
