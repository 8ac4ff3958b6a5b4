"""One report and one review, however the project arrives."""

import json
import re
import shutil

import openpyxl
import pytest
import yaml
from fastapi.testclient import TestClient
from typer.testing import CliRunner

from normcheck import InputError, Report, check, diff, render, write_document
from normcheck.api import Checker
from normcheck.cli.app import app
from normcheck.web.app import create_app
from project_samples import ANNEX, COLUMNS, FOLDER, ROOF, adjoining, finding, part, works

FAULTY = {"parts.2.building.height": 12, "parts.1.details.erection_weld": "6 mm", "joints.1.width": "90 mm"}


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), env={"LC_ALL": "C"}, catch_exceptions=False)


def written(path, data):
    path.write_text(yaml.safe_dump(data, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def statuses(report):
    return [(f.rule, f.subject, f.status) for f in report.findings]


@pytest.fixture
def folder(tmp_path):
    for path in FOLDER.glob("works*.yaml"):
        shutil.copy(path, tmp_path)
    return tmp_path


@pytest.fixture(scope="module")
def sound():
    return check(FOLDER / "works.yaml")


def test_files_and_written_parts_give_the_same(sound):
    assert sound.verdict == "pass"
    assert [each.name for each in sound.parts] == [COLUMNS, ROOF, ANNEX]
    assert statuses(check(works())) == statuses(sound)
    assert len({f.key for f in sound.findings}) == len(sound.findings)
    assert statuses(Report.model_validate_json(render(sound, "json"))) == statuses(sound)


def test_the_digest_covers_the_parts_files(folder, sound):
    with (folder / "works-roof.yaml").open("a", encoding="utf-8") as stream:
        stream.write("# changed\n")
    assert check(folder / "works.yaml").design.sha256 != sound.design.sha256


def test_remarks_are_numbered_through_and_name_their_part():
    report = check(works(FAULTY), lang="ru")
    assert [f.part for f in report.remarks] == [None, 1, 3]
    for depth in ("remarks", "standard", "full"):
        for text in (render(report, depth=depth), render(report, "html", depth=depth)):
            assert all(f"часть {n} «{name}»" in text for n, name in enumerate((COLUMNS, ROOF, ANNEX), 1))
    page = re.sub(r"<(style|svg)\b.*?</\1>|<[^>]+>", " ", render(report, "html"), flags=re.S)
    assert not re.findall(r"parts\.\d|junction|offered|support", page)
    assert write_document(report, "pdf", "remarks").startswith(b"%PDF")
    assert write_document(report, "docx", "remarks").startswith(b"PK")


def test_twins_keep_their_own_findings():
    report = check(
        {"site": {"seismicity": 8}, "parts": [part("columns"), part("columns", {"blocks.1.length": 84})]}
    )
    assert [each.name for each in report.parts] == [COLUMNS, f"{COLUMNS} (2)"]
    assert [finding(report, "KE-4", n).status for n in (1, 2)] == ["pass", "fail"]


def test_a_folder_counts_the_building_once(folder):
    result = run("check", folder, "--format", "jsonl")
    assert [json.loads(line)["verdict"] for line in result.stdout.splitlines()] == ["pass"]
    assert result.exit_code == 0 and "works-roof.yaml" in result.stderr
    assert run("check", folder / "works.yaml", "-o", folder / "works-roof.yaml").exit_code == 2
    assert "series: 1.460.3-15" in (folder / "works-roof.yaml").read_text(encoding="utf-8")


def test_projects_that_name_each_other_are_both_reported(tmp_path):
    written(tmp_path / "a.yaml", {"parts": ["b.yaml"]})
    written(tmp_path / "b.yaml", {"parts": ["a.yaml", "b.yaml"]})
    result = run("check", tmp_path, "--format", "jsonl", "--jobs", "1")
    assert [json.loads(line)["error"] for line in result.stdout.splitlines()] == ["bad_input"] * 2


@pytest.mark.parametrize(
    ("parts", "said"),
    [
        ("[../works-roof.yaml]", "p.yaml:1: parts.1: .* outside"),
        ("[gone.yaml]", "parts.1: there is no file"),
        ("[]", "at least 1"),
        ("[[1]]", "a part is a design"),
        ("[{file: works-roof.yaml, site: {}}]", "a part is a design"),
        ("[works.yaml]", "cannot have parts of its own"),
        (
            "\n  - gone.yaml\n  - series: iis20-1\n    building: {hieght: 3}",
            "(?s)gone.yaml.*p.yaml:4: parts.2.building.hieght",
        ),
    ],
)
def test_bad_parts_are_placed(folder, parts, said):
    (folder / "p.yaml").write_text(f"parts: {parts}\n", encoding="utf-8")
    with pytest.raises(InputError, match=said):
        check(folder / "p.yaml")


def test_a_command_for_one_design_says_so(folder):
    result = run("optimise", folder / "works.yaml")
    assert result.exit_code == 2 and "several parts" in result.stderr


def test_the_api_takes_written_parts_and_opens_no_file(folder, monkeypatch):
    monkeypatch.chdir(folder)
    client = TestClient(create_app(), base_url="http://127.0.0.1")
    assert client.post("/api/v1/check", json=works()).json()["verdict"] == "pass"
    refused = client.post("/api/v1/check", json={"parts": ["works-roof.yaml"]})
    assert refused.status_code == 422 and "cannot refer" in refused.text


def test_parts_sent_beside_the_project(sound):
    files = {path.name: path.read_bytes() for path in FOLDER.glob("works*.yaml")}
    checker = Checker()
    assert checker.report(checker.uploaded(files["works.yaml"], "works.yaml", files)).design == sound.design


@pytest.mark.parametrize("name", ["form.yaml", "form.xlsx"])
def test_new_writes_the_example_and_a_blank_form(tmp_path, sound, name):
    run("new", "project", "--example", "--lang", "ru", "-o", tmp_path / name)
    assert statuses(check(tmp_path / name)) == statuses(sound)
    run("new", "ke-01-56", "iis20-1", "-o", tmp_path / f"blank-{name}")
    blank = check(tmp_path / f"blank-{name}")
    assert (blank.verdict, [each.series for each in blank.parts]) == ("incomplete", ["ke-01-56", "iis20-1"])


def put(sheet, key, value, column=5):
    (row,) = (cell.row for cell in sheet["C"] if cell.value == key)
    sheet.cell(row, column).value = value
    return row


def test_a_workbooks_sheets_stay_with_their_parts(tmp_path):
    path = tmp_path / "w.xlsx"
    run("new", "space-frames", "space-frames", "-o", path)
    book = openpyxl.load_workbook(path)
    sheet = next(
        s
        for s in book
        if s.title.startswith("2 ") and any(c.value == "cranes.suspended_capacity" for c in s["C"])
    )
    row = put(sheet, "cranes.suspended_capacity", "2 t")
    book.move_sheet(sheet, -book.index(sheet))
    book.save(path)
    assert [each.key for each in check(path).inputs] == ["parts.2.cranes.suspended_capacity"]
    put(sheet, "cranes.suspended_capacity", "heavy")
    book.save(path)
    with pytest.raises(InputError, match=re.escape(f"w.xlsx[{sheet.title}]:{row}")):
        check(path)


def test_a_part_left_off_the_workbooks_list_is_not_dropped(tmp_path):
    path = tmp_path / "w.xlsx"
    run("new", "ke-01-56", "iis20-1", "-o", path)
    book = openpyxl.load_workbook(path)
    put(book.worksheets[0], "parts", None, column=6)
    book.save(path)
    with pytest.raises(InputError, match="“2 iis20-1” holds a form that belongs to no listed part"):
        check(path)


def decided(tmp_path, project):
    """A review that confirms or waives whatever can be."""
    form = yaml.safe_load(run("review", written(tmp_path / "old.yaml", project)).stdout)
    open_to = {f.key: f.status for f in check(project).findings}
    for each in form["decisions"]:
        outcome = (
            "confirmed" if open_to[each["rule"], each["subject"]] in ("manual", "undecided") else "waived"
        )
        each.update(outcome=outcome, author="Reviewer", reason="Seen")
    return written(tmp_path / "review.yaml", form)


def unused(report):
    return {(each.rule, each.subject.partition("/")[0]): each.why for each in report.review.unused}


def test_one_review_decides_the_whole_and_carries_over_by_part(tmp_path):
    old = works(FAULTY)
    review = decided(tmp_path, old)
    report = check(old, review=review)
    assert (report.verdict_name, report.manual_items, report.review.waived) == ("pass_with_waivers", 0, 3)
    assert (
        check(old | {"parts": old["parts"][::-1]}, review=review, lang="ru", units="si").review.unused == []
    )

    new = written(tmp_path / "new.yaml", works(FAULTY | {"parts.2.building.height": 14.4}))
    fates = unused(check(new, review=review))
    assert fates["PR-2/height", "support"] == fates["PR-2/drawings", "support"] == "lapsed"
    assert {why for (_, name), why in fates.items() if name in (COLUMNS, ANNEX)} == {"offered"}
    run("review", new, "--from", review, "--confirm", "Reviewer", "-o", tmp_path / "next.yaml")
    carried = check(new, review=tmp_path / "next.yaml")
    assert [f.rule for f in carried.remarks] == ["PR-2/height"]


@pytest.mark.parametrize("neighbour", [part("columns"), part("columns", unset=["seismic"])])
def test_a_decision_on_a_joint_lapses_when_the_neighbour_changes(tmp_path, neighbour):
    review = decided(
        tmp_path, adjoining(part("annex"), neighbour, "90 mm" if "seismic" in neighbour else "1 m")
    )
    taller = neighbour | {"building": neighbour["building"] | {"height": 12.6}}
    if "seismic" in taller:
        taller["seismic"] = part("columns", {"seismic.longitudinal.flexibility": "0.3 mm/tf"})["seismic"]
    report = check(adjoining(part("annex"), taller, "90 mm" if "seismic" in taller else "1 m"), review=review)
    assert unused(report)["MF-8f/neighbour", "A"] == "lapsed"


def test_diff_follows_a_remark_when_the_parts_are_reordered():
    new = works(FAULTY | {"joints.1.width": "150 mm"})
    answer = diff(works(FAULTY), new | {"parts": new["parts"][::-1]})
    assert [each.rule for each in answer.fixed] == ["MF-8f/neighbour"]
    assert (len(answer.left), answer.broken, answer.new_remarks) == (2, [], [])
    assert ANNEX in answer.document("html").decode()
