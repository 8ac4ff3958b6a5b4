"""What a Windows office meets: code pages, files that are open in Excel, and Jenkins."""

import io
import json
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from openpyxl import load_workbook

from normcheck.batch import results
from normcheck.cli.code_pages import fitted
from normcheck.folders import example_files

EVERY_HELP = """
import sys, typer.main
from normcheck.cli.app import app, main

def names(command):
    yield []
    for name, inner in getattr(command, "commands", {}).items():
        yield from ([name, *rest] for rest in names(inner))

for words in [*([*name, "--help"] for name in names(typer.main.get_command(app))), ["check", "--ключ≤"]]:
    sys.argv[1:] = words
    try:
        main()
    except SystemExit as end:
        assert end.code == (0 if "--help" in words else 2), words
"""


@pytest.mark.parametrize(
    ("code_page", "word", "option"),
    [("cp866", "Проверить", "--ключ<="), ("cp1252", "Proverit'", "--klyuch<=")],
)
def test_russian_help_and_usage_errors_can_be_read_in_a_code_page(code_page, word, option):
    settings = {"PYTHONIOENCODING": code_page, "LC_ALL": "ru_RU.UTF-8", "NO_COLOR": "1"}
    done = subprocess.run([sys.executable, "-c", EVERY_HELP], capture_output=True, env=os.environ | settings)
    shown, errors = done.stdout.decode(code_page), done.stderr.decode(code_page)
    assert done.returncode == 0, errors
    assert word in shown
    assert "normcheck train grade" in shown
    assert "\\u" not in shown
    assert option in errors


@pytest.mark.parametrize(
    ("code_page", "expected"),
    [("cp866", 'Щит "А": beta <= 5^2 -> \\u4e2d'), ("cp1252", "Shchit «A»: beta <= 5² -> \\u4e2d")],
)
def test_what_a_code_page_lacks_is_spelt_out(code_page, expected):
    assert fitted("Щит «А»: β ≤ 5² → 中", io.TextIOWrapper(io.BytesIO(), code_page)) == expected


@pytest.fixture
def in_excel(monkeypatch):
    """Names of files that can be neither renamed nor replaced, as Windows has it for those that are open."""
    held = set()

    def refusing(move):
        def moved(source, target):
            if held & {Path(source).name, Path(target).name}:
                raise PermissionError(13, "The file is being used by another process")
            move(source, target)

        return moved

    monkeypatch.setattr(os, "rename", refusing(os.rename))
    monkeypatch.setattr(os, "replace", refusing(os.replace))
    return held


@pytest.fixture
def once_checking_starts(monkeypatch):
    def arranged(action):
        real = results.results_of

        def results_of(*arguments):
            action()
            yield from real(*arguments)

        monkeypatch.setattr(results, "results_of", results_of)

    return arranged


@pytest.mark.parametrize(
    ("output", "names"), [("out/all.xlsx", ["all.xlsx"]), ("out/", ["a.report.txt", "b.report.txt"])]
)
def test_open_files_are_all_named_before_any_design_is_checked(
    put, run, in_excel, once_checking_starts, output, names
):
    put("a.json"), put("b.json")
    Path("out").mkdir()
    for name in names:
        Path("out", name).write_bytes(b"yesterday")
    in_excel.update(names)
    once_checking_starts(lambda: pytest.fail("the batch was started"))
    done = run("check", "in", "-o", output)
    assert done.exit_code == 2
    assert all(f"{name}: cannot be replaced: it is open in Excel" in done.stderr for name in names)
    assert {path.name: path.read_bytes() for path in Path("out").iterdir()} == dict.fromkeys(
        names, b"yesterday"
    )


def test_a_summary_opened_during_the_run_is_kept_under_a_free_name(put, run, in_excel, once_checking_starts):
    put("a.json"), put("b.json", "fail")
    for name in ("all.xlsx", "all.new.xlsx"):
        Path(name).write_bytes(b"yesterday")
    once_checking_starts(lambda: in_excel.add("all.xlsx"))
    done = run("check", "in", "-o", "all.xlsx", "--jobs", 1)
    assert done.exit_code == 2
    assert f"The new results are in {Path('all.new2.xlsx').resolve()}" in done.stderr
    assert Path("all.xlsx").read_bytes() == Path("all.new.xlsx").read_bytes() == b"yesterday"
    cells = {cell for row in load_workbook("all.new2.xlsx").worksheets[0].values for cell in row}
    assert {"a.json", "b.json"} <= {Path(str(cell)).name for cell in cells}
    assert not list(Path().glob(".normcheck-*"))


def test_a_report_opened_during_the_run_does_not_stop_the_others(put, run, in_excel, once_checking_starts):
    put("a.json", "fail"), put("b.json")
    Path("out").mkdir()
    Path("out/a.report.json").write_text('{"verdict": "old"}')
    once_checking_starts(lambda: in_excel.add("a.report.json"))
    assert run("check", "in", "-o", "out/", "--format", "json", "--jobs", 1).exit_code == 2
    verdicts = {path.name: json.loads(path.read_bytes())["verdict"] for path in Path("out").iterdir()}
    assert verdicts == {"a.report.json": "old", "a.report.new.json": "fail", "b.report.json": "pass"}


def test_a_junit_class_name_has_no_dot_to_be_split_at(run):
    roof = next(path for path in example_files().values() if path.parts[-3] == "1.460.3-15")
    case = ElementTree.fromstring(run("check", roof, "--format", "junit").stdout_bytes).find(".//testcase")
    assert case.get("classname") == "1_460_3-15"
