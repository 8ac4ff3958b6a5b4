import json
import os
import shutil
from os.path import normpath
from pathlib import Path

import openpyxl
import pytest

from normcheck.batch.choices import Format
from normcheck.folders import data_folder


def test_files_come_in_order_with_the_broken_ones(mixed, lines):
    assert [(line["file"], line["verdict"] or line["error"]) for line in lines("in")] == list(mixed.items())


def test_named_files_keep_the_order_given(put, lines):
    put("a.json"), put(".b.txt")
    named = ["in/.b.txt", "in/absent.yaml", "in/a.json"]
    assert [(line["file"], line["verdict"]) for line in lines(*named)] == list(
        zip(map(normpath, named), ("pass", None, "pass"), strict=True)
    )


def test_an_empty_folder_is_not_a_pass(put, run, lines):
    Path("other").mkdir()
    Path("other/plan.dwg").touch()
    put("a.json")
    assert run("check", "other", "--fail-on", "never").exit_code == 2
    assert "holds no designs" in lines("in", "other")[1]["problems"][0]["cause"]


@pytest.mark.parametrize("output", [*(f"in/all{f.suffix}" for f in Format if not f.is_document), "in/"])
def test_a_second_run_gives_the_same_result(put, run, output):
    put("a.json"), put("b.yaml", "incomplete")
    arguments = ["check", "in", "-o", output, *(["--format", "json"] if output == "in/" else [])]
    runs = [(run(*arguments).exit_code, {p: p.read_bytes() for p in Path("in").iterdir()}) for _ in range(2)]
    assert runs[0] == runs[1]
    assert runs[0][0] == 3


def test_whatever_is_passed_over_is_named(put, run):
    design = put("a.json")
    run("review", design, "-o", "in/decisions.yaml")
    run("schema", "ke-01-56", "-o", "in/schema.json")
    Path("in/paper.yaml").write_text("series: ke-01-56\nreadings: []\n", encoding="utf-16")
    shutil.copytree(data_folder("examples") / "pack", "in/office")
    shutil.copy(data_folder("examples") / "models" / "portal-frame.yaml", "in")
    others = ["~$a.xlsx", ".draft.yaml", ".git/x.json", "old.xls", "b.yaml.txt"]
    for name in others:
        put(name, "fail")
    done = run("check", "in")
    assert (done.exit_code, "Files in all: 1." in done.stderr) == (0, True)
    for name in ("decisions.yaml", "schema.json", "paper.yaml", "office/rules", "portal-frame.yaml", *others):
        assert normpath(f"in/{name}".removesuffix("/x.json")) in done.stderr


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("shop.report.json", {}),
        ("summary.json", {}),
        ("pack.yaml", {}),
        ("rules/shop.yaml", {}),
        ("review.yaml", {"name": "design_sha256 readings truss"}),
        ("a.json", {"verdict": "pass", "findings": []}),
        ("a.json", {"readings": []}),
        ("a.json", {"design_sha256": "0"}),
        ("a.json", {"series": None}),
        ("summary.xlsx", {}),
    ],
)
def test_a_design_that_resembles_something_else_is_checked(put, lines, name, changes):
    put(name, "fail", changes)
    assert [line["file"] for line in lines("in")] == [normpath(f"in/{name}")]


@pytest.mark.skipif(os.name != "posix", reason="links and pipes")
def test_links_are_followed_once_and_a_pipe_is_not_waited_for(put, lines):
    put("../elsewhere/a.json")
    Path("in/linked").symlink_to("../elsewhere")
    Path("in/loop").symlink_to(".")
    Path("in/lost.yaml").symlink_to("nowhere")
    os.mkfifo("in/pipe.yaml")
    found = {line["file"]: line["verdict"] for line in lines("in")}
    assert found == {"in/linked/a.json": "pass", "in/lost.yaml": None, "in/pipe.yaml": None}


def test_a_subfolder_that_cannot_be_read_is_bad_input(put, run, monkeypatch):
    put("a.json"), put("locked/b.json")
    listed = Path.iterdir

    def refusing(folder):
        if folder.name == "locked":
            raise PermissionError
        return listed(folder)

    monkeypatch.setattr(Path, "iterdir", refusing)
    done = run("check", "in")
    assert (done.exit_code, f"in{os.sep}locked: permission denied" in done.stdout) == (2, True)


def test_each_design_gets_a_report_of_its_own(put, run):
    names = ["a.json", "a.yaml", "x/a.json", "b.json", "../more/B.json"]
    for name in names:
        put(name, changes={"name": name})
    assert run("check", "in", "more", "--format", "json", "-o", "out").exit_code == 0
    written = {
        p.as_posix(): json.loads(p.read_bytes())["design"]["name"] for p in Path("out").rglob("*.json")
    }
    reports = ["a.json", "a.yaml", "x/a", "b.json", "B.json-2"]
    assert written == {f"out/{report}.report.json": name for report, name in zip(reports, names, strict=True)}


@pytest.mark.parametrize(("format", "start"), [("html", b"<!DOCTYPE"), ("docx", b"PK"), ("pdf", b"%PDF")])
def test_a_trailing_slash_means_a_folder(put, run, format, start):
    assert run("check", put("a.json"), "--format", format, "-o", "out.pdf/").exit_code == 0
    assert Path(f"out.pdf/a.report.{format}").read_bytes().startswith(start)


def test_several_documents_need_a_folder(mixed, run):
    for arguments in (["--format", "html"], ["-o", "all.pdf"]):
        done = run("check", "in", *arguments)
        assert (done.exit_code, "name a folder" in done.stderr) == (2, True)


def test_an_old_report_does_not_stand_for_a_file_that_is_now_broken(put, run):
    put("a.json")
    run("check", "in", "-o", "out/")
    before = Path("out/a.report.txt").read_bytes()
    put("a.json", "bad_input")
    assert run("check", "in", "-o", "out/").exit_code == 2
    assert {p.name: p.read_bytes() for p in Path("out").iterdir()} == {"a.report.outdated.txt": before}


def test_a_report_that_cannot_be_written_stops_no_other(put, run):
    put("a.json"), put("b.json")
    Path("out/a.report.txt").mkdir(parents=True)
    assert run("check", "in", "-o", "out/").exit_code == 2
    assert Path("out/b.report.txt").is_file()


@pytest.mark.parametrize(
    "output", ["in/a.json", "in/x/../a.report.json", "in/.b.json", "in/nodes.csv", "in/"]
)
def test_no_input_is_overwritten(put, run, output):
    files = [put(name) for name in ("a.json", "a.report.json", ".b.json", "nodes.csv", "x/c.json")]
    before = [file.read_bytes() for file in files]
    done = run("check", "in", "--format", "json", "-o", output)
    assert (done.exit_code, "would overwrite an input" in done.stderr) == (2, True)
    assert [file.read_bytes() for file in files] == before


@pytest.fixture
def design_with_tables(put):
    """A design whose nodes stand in a workbook beside it."""
    book = openpyxl.Workbook()
    book.active.title = "nodes"
    for row in (("x", "y", "z"), (0, 0, 0), (3, 0, 0), (0, 3, 0), (1, 1, 2)):
        book.active.append(row)
    book.save("in/Узлы.XLSX")
    Path("in/roof.yaml").write_text("series: space-frames\nnodes: Узлы.XLSX\n", encoding="utf-16")


def test_a_table_of_a_design_is_not_taken_for_a_design(design_with_tables, run, lines):
    shutil.copy("in/Узлы.XLSX", "in/stray.xlsx")
    assert [line["file"] for line in lines("in")] == [normpath("in/roof.yaml"), normpath("in/stray.xlsx")]
    assert f"refers to): in{os.sep}Узлы.XLSX" in run("check", "in").stderr


@pytest.mark.parametrize("named", ["in", "in/roof.yaml", "in/broken.yaml"])
def test_a_table_of_a_design_is_not_overwritten(design_with_tables, run, named):
    Path("in/broken.yaml").write_text("nodes: Узлы.XLSX\nslab: [", encoding="utf-8")
    before = Path("in/Узлы.XLSX").read_bytes()
    assert "would overwrite an input" in run("check", named, "-o", "in/Узлы.XLSX").stderr
    assert Path("in/Узлы.XLSX").read_bytes() == before


@pytest.mark.parametrize("command", [["optimise"], ["select"], ["diff", "in/roof.yaml"]])
def test_no_other_command_overwrites_a_table_of_a_design(put, run, command):
    Path("in/nodes.txt").write_bytes(nodes := b"x,y,z\n0,0,0\n3,0,0\n0,3,0\n1,1,2\n")
    Path("in/roof.yaml").write_bytes(b"series: space-frames\nnodes: nodes.txt\n")
    assert "would overwrite an input" in run(*command, "in/roof.yaml", "-o", "in/nodes.txt").stderr
    assert Path("in/nodes.txt").read_bytes() == nodes


def test_the_model_of_a_design_is_not_overwritten(put, run):
    design = put("a.json", changes={"model_file": "shop.ifc"})
    Path("in/shop.ifc").write_bytes(b"ISO-10303-21;")
    assert "would overwrite an input" in run("check", design, "-o", "in/shop.ifc").stderr


def test_a_form_in_a_folder_is_checked(put, run, lines):
    run("new", "ke-01-56", "--example", "--format", "xlsx", "-o", "in/form.xlsx")
    assert [(line["file"], line["verdict"]) for line in lines("in")] == [(normpath("in/form.xlsx"), "pass")]
