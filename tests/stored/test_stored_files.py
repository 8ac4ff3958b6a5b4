"""Files as users stored them with a release. Never regenerate these: add a folder for each new format."""

import json
from pathlib import Path

from normcheck import Report, check, render
from normcheck.training.practice.progress import load_progress

FORMAT_1 = Path(__file__).parent / "format-1"


def holds_all_of(opened, stored):
    if isinstance(stored, dict):
        return all(key in opened and holds_all_of(opened[key], value) for key, value in stored.items())
    if isinstance(stored, list):
        return len(opened) == len(stored) and all(map(holds_all_of, opened, stored))
    return opened == stored


def test_a_design_with_its_review_and_readings():
    report = check(
        FORMAT_1 / "design.yaml", review=FORMAT_1 / "review.yaml", readings=FORMAT_1 / "readings.yaml"
    )
    assert (report.verdict, report.review.waived, report.review.unused) == ("pass", 1, [])
    assert "Reader" in [reading.settled_by for reading in report.readings]


def test_a_design_in_a_workbook():
    assert check(FORMAT_1 / "design.xlsx").verdict == "pass"


def test_a_long_workbook_with_every_topic_on_one_sheet():
    report = check(FORMAT_1 / "space-frame.xlsx")
    assert (report.verdict, report.sources) == ("pass", [])


def test_a_report():
    stored = (FORMAT_1 / "report.json").read_text(encoding="utf-8")
    report = Report.model_validate_json(stored)
    assert holds_all_of(json.loads(render(report, "json")), json.loads(stored))
    assert "Accepted with deviations" in render(report, "html")


def test_training_progress():
    opened = load_progress(FORMAT_1 / "training.json").model_dump(mode="json")
    assert holds_all_of(opened, json.loads((FORMAT_1 / "training.json").read_text(encoding="utf-8")))


def test_a_pack():
    report = check(FORMAT_1 / "design.xlsx", packs=[FORMAT_1 / "pack"])
    assert report.packs == ["Office standard 1"]
    assert "warning" in {finding.status for finding in report.findings if finding.provision == "OF-1"}
