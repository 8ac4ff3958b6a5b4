"""The reply to a resubmission follows each earlier remark by its number."""

import io
import json
import re
from html import unescape
from pathlib import Path

import docx
import pytest
import yaml
from typer.testing import CliRunner

from harness import example
from normcheck import check, diff, render
from normcheck.cli.app import app

WAREHOUSE = "ke-01-56-warehouse.yaml"
WELD, ELECTRODE, CONNECTOR = "KE-S7/connector-weld", "KE-S7/electrode", "KE-6f/mark"
FAULTS = {
    "details.connector_weld": "5 mm",
    "details.electrode": "Э34",
    "rows.edge.connector": "МС1",
    "details.brace_section_increase": "20 %",
}
OLD = example(WAREHOUSE, FAULTS, unset=["details.bars_spliced_in_one_section"])
NEW = example(
    WAREHOUSE,
    {
        "details.electrode": "Э34",
        "details.erection_weld": "6 mm",
        "building.rafters": "steel",
        "name": "<b>Цех",
    },
    unset=["details.brace_section_increase"],
)


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, design in (("old.json", OLD), ("new.json", NEW)):
        Path(name).write_text(json.dumps(design), encoding="utf-8")


def run(*arguments, status=0):
    done = CliRunner().invoke(app, [*arguments, "--lang=en"], catch_exceptions=False)
    assert done.exit_code == status, done.output
    return done.stderr if status else done.stdout


def outcomes(*arguments):
    remarks = json.loads(run("diff", *arguments, "--format=json"))["remarks"]
    return {each["rule"]: (each["number"], each["outcome"]) for each in remarks}


def reviewed(design, name, decided):
    form = yaml.safe_load(run("review", design))
    for item in (item for item in form["decisions"] if item["rule"] in decided):
        item.update(outcome=decided[item["rule"]], author="A", reason="Seen")
    Path(name).write_text(yaml.safe_dump(form), encoding="utf-8")
    return name


def test_each_earlier_remark_keeps_its_number_and_only_a_pass_clears_it():
    answer, earlier, later = diff(OLD, NEW), check(OLD), check(NEW)
    assert [each.rule for each in answer.remarks] == [*(finding.rule for finding in earlier.remarks), None]
    assert [each.number for each in answer.remarks] == [1, 2, 3, 4, 5]
    assert {each.rule: each.outcome for each in answer.remarks} == {
        WELD: "cleared",
        ELECTRODE: "standing",
        "KE-22": "standing",
        CONNECTOR: "no_longer_checked",
        None: "cleared",
    }
    numbers = {finding.rule: number for number, finding in enumerate(later.remarks, 1)}
    carried_on = {each.rule: each.new_number for each in answer.remarks if each.new_number}
    assert carried_on == {ELECTRODE: numbers[ELECTRODE], "KE-22": len(numbers) + 1}
    assert answer.new_remarks == [numbers["KE-S7/erection-weld"]]


def test_a_list_that_is_removed_or_only_begun_clears_nothing():
    long, absent = example(WAREHOUSE, {"blocks.1.length": 84}), example(WAREHOUSE, unset=["blocks"])
    assert {each.outcome for each in diff(long, absent).remarks if each.rule == "KE-4"} == {"standing"}
    begun = example(WAREHOUSE, {"blocks": [{"length": 60}]})
    assert [each.outcome for each in diff(absent, begun).remarks] == ["standing"]


def test_the_reviews_of_both_versions_count():
    old = reviewed("old.json", "1.yaml", {WELD: "waived", "KE-15": "rejected"})
    new = reviewed("new.json", "2.yaml", {ELECTRODE: "waived"})
    found = outcomes("old.json", "new.json", "--old-review", old, "--review", new)
    assert WELD not in found
    assert (found["KE-15"][1], found[ELECTRODE][1]) == ("for_the_reviewer", "decided")
    Path("sent.json").write_text(render(check("old.json", review=old), "json"), encoding="utf-8")
    assert outcomes("sent.json", "new.json", "--review", new) == found
    assert "already holds its review" in run("diff", "sent.json", "new.json", "--old-review", old, status=2)


def test_a_report_stored_in_another_language_and_units_changes_no_input():
    assert diff(check(OLD, lang="ru", units="si"), OLD).inputs == []


def test_the_documents_say_the_same():
    answer = diff(OLD, NEW, lang="ru")
    page = answer.document("html").decode()
    word = docx.Document(io.BytesIO(answer.document("docx")))
    rows = [" ".join(cell.text for cell in row.cells) for table in word.tables for row in table.rows]
    texts = unescape(re.sub("<[^>]+>", "", page)), " ".join((*rows, *(each.text for each in word.paragraphs)))
    for text in texts:
        for said in (
            "Ранее выдано замечаний: 5",
            "Новых замечаний: 1",
            "Не снято",
            "Прежний номер",
            "<b>Цех",
        ):
            assert said in text
    assert set(re.findall(r'href="#(\w+)"', page)) <= set(re.findall(r'id="(\w+)"', page))
    assert answer.document("pdf").startswith(b"%PDF")


def test_the_reply_replaces_no_design():
    before = Path("old.json").read_bytes()
    run("diff", "old.json", "new.json", "-o", "old.json", status=2)
    assert Path("old.json").read_bytes() == before
