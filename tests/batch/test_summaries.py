import csv
import io
import json
from os.path import normpath
from pathlib import Path

import junitparser
import openpyxl
import pytest

import normcheck
from harness import decided, inferred
from normcheck.api import Checker
from normcheck.batch.choices import Format, Threshold
from normcheck.batch.digest import digest_of, quick_digest
from normcheck.folders import example_files
from normcheck.loading.design import load_file

ODD_NAMES = ["=1+1", "@x", "a;-2", "<r><t>x</t></r>", 'a,"b"\x1b[2J\u2028]]><&']


def cases(content):
    return [case for suite in junitparser.JUnitXml.fromstring(content) for case in suite]


def sheets(content):
    return {sheet.title: list(sheet.iter_rows()) for sheet in openpyxl.load_workbook(io.BytesIO(content))}


def test_a_line_is_the_name_and_the_whole_report(mixed, lines):
    *checked, broken = lines("in", "--lang", "ru")
    for line in checked:
        assert line == {"file": line["file"]} | normcheck.check(line["file"], lang="ru").model_dump(
            mode="json"
        )
    [problem] = broken["problems"]
    assert (problem["line"], problem["key"], "укажите единицу" in problem["cause"]) == (1, "loads.roof", True)


def test_json_is_an_array_of_the_same_objects(mixed, run, lines):
    assert json.loads(run("check", "in", "--format", "json").stdout) == lines("in")
    assert len(json.loads(run("check", "in/b/d", "--format", "json").stdout)) == 1


def test_the_number_of_workers_changes_no_byte(mixed, run):
    assert len({run("check", "in", "--format", "jsonl", "--jobs", n).stdout for n in (1, 4)}) == 1


@pytest.mark.parametrize("path", example_files().values(), ids=lambda path: path.stem)
def test_a_summary_says_what_the_full_report_says(path):
    checker, submission = Checker("ru"), load_file(path)
    quick = quick_digest(checker, submission, decided(submission), Format.JUNIT)
    whole = digest_of(checker.worded(submission, inferred(submission), with_drawings=False))
    assert quick == whole
    brief = quick_digest(checker, submission, decided(submission), Format.TEXT)
    assert [(r.message, r.remedy) for r in brief.remarks] == [
        (r.message, r.remedy) for r in whole.remarks[:8]
    ]
    assert brief.remark_count == len(whole.remarks)


@pytest.mark.parametrize(
    ("kinds", "threshold", "status"),
    [
        ("pass pass", "incomplete", 0),
        ("pass incomplete", "incomplete", 3),
        ("incomplete fail pass", "incomplete", 1),
        ("fail bad_input incomplete", "incomplete", 2),
        ("pass incomplete", "fail", 0),
        ("out_of_scope", "fail", 1),
        ("fail", "never", 0),
        ("bad_input", "never", 2),
        ("pass", "warning", 0),
        ("incomplete", "warning", 3),
        ("pass", "manual", 3),
        ("pass fail", "manual", 1),
    ],
)
def test_the_exit_status_is_the_gravest_that_reaches_the_threshold(put, run, kinds, threshold, status):
    for number, kind in enumerate(kinds.split()):
        put(f"{number}.json", kind)
    assert run("check", "in", "--fail-on", threshold).exit_code == status


def test_a_warning_fails_the_run_only_on_request(put):
    report = normcheck.check(put("a.json"))
    warned = report.findings[0].model_copy(update={"status": normcheck.Status.WARNING})
    digest = digest_of(report.model_copy(update={"findings": [warned]}))
    assert [digest.counted_as(level) for level in Threshold] == ["pass", "pass", "pass", "fail", "fail"]


def test_the_reviewers_decisions_reach_a_summary(put, run):
    report = normcheck.check(put("a.json"))
    item = report.having("manual")[0]
    decision = {
        "rule": item.rule,
        "subject": item.subject,
        "outcome": "rejected",
        "author": "A",
        "reason": "Why",
    }
    Path("in/review.json").write_text(
        json.dumps({"design_sha256": report.design.sha256, "decisions": [decision]})
    )
    done = run("check", "in", "--review", "in/review.json")
    assert (done.exit_code, "Rejected by the reviewer: Why" in done.stdout) == (1, True)


def test_text_gives_each_verdict_with_what_is_open(mixed, run):
    shown = run("check", "in").stdout
    assert [line.split(":")[0] for line in shown.splitlines() if line[0] != " "] == list(mixed)
    assert "  [FAIL] KE-4, " in shown
    assert "  Inputs still needed: loads.snow\n" in shown
    assert run("check", "in/a.yaml", "--full").stdout in run("check", "in", "--full").stdout


@pytest.mark.parametrize(("threshold", "incomplete"), [("incomplete", "Failure"), ("fail", "Skipped")])
def test_junit_never_shows_an_open_design_as_passed(mixed, run, threshold, incomplete):
    content = run("check", "in", "--format", "junit", "--fail-on", threshold).stdout_bytes
    results = [[], ["Failure"], ["Failure"], [incomplete], ["Error"]]
    found = [(case.name, [type(result).__name__ for result in case.result]) for case in cases(content)]
    assert found == list(zip(mixed, results, strict=True))
    assert "84 m > 72 m" in cases(content)[1].result[0].text
    skipped = int(incomplete == "Skipped")
    assert f'tests="5" failures="{3 - skipped}" errors="1" skipped="{skipped}"'.encode() in content


def test_csv_has_a_row_a_file(mixed, run):
    run("check", "in", "-o", "all.csv")
    content = Path("all.csv").read_text(encoding="utf-8")
    assert content.startswith("\ufeff")
    rows = list(csv.DictReader(io.StringIO(content[1:])))
    assert {row["file"]: row["verdict"] for row in rows} == mixed
    assert (rows[0]["fail"], rows[3]["needed"], rows[4]["fail"]) == ("0", "loads.snow", "")
    assert "KE-4" in rows[1]["provisions"].split(", ")
    assert "loads.roof" in rows[4]["problems"]


def test_the_workbook_lists_designs_and_findings(mixed, run):
    book = sheets(run("check", "in", "--format", "xlsx", "--lang", "ru").stdout_bytes)
    assert list(book) == ["Проекты", "Замечания", "Итоги"]
    assert [row[0].value for row in book["Проекты"]] == ["Файл", *mixed]
    assert [book["Проекты"][n][1].value for n in (1, 5)] == ["Соответствует", "Ошибка в данных"]
    assert [normpath("in/b/c.JSON"), "Нарушение", "KE-4"] in [
        [cell.value for cell in row[:3]] for row in book["Замечания"]
    ]
    assert sum(row[1].value or 0 for row in book["Итоги"][1:]) == 5


def test_a_full_sheet_goes_on_in_another(put, run, monkeypatch):
    monkeypatch.setattr("normcheck.batch.workbook._MOST_ROWS", 3)
    for name in "abc":
        put(f"{name}.json")
    book = sheets(run("check", "in", "--format", "xlsx").stdout_bytes)
    assert [row[0].value for row in book["Designs"] + book["Designs 2"]] == (
        [normpath(cell) for cell in ("File", "in/a.json", "in/b.json", "File", "in/c.json")]
    )


def test_users_text_stays_text(put, run, lines):
    for number, name in enumerate(ODD_NAMES):
        put(f"{number}.json", changes={"name": name})
    put("9.json", changes={ODD_NAMES[-1]: 1})
    rows = csv.DictReader(io.StringIO(run("check", "in", "--format", "csv").stdout))
    assert [row["name"] for row in rows][:3] == ["'=1+1", "'@x", "a;'-2"]
    names = [row[2] for row in sheets(run("check", "in", "--format", "xlsx").stdout_bytes)["Designs"][1:5]]
    assert [(cell.value.strip(), cell.data_type) for cell in names] == [(name, "s") for name in ODD_NAMES[:4]]
    assert "]]><&" in cases(run("check", "in", "--format", "junit").stdout_bytes)[-1].result[0].text
    assert "\x1b" not in run("check", "in").output
    assert len(lines("in")) == 6
