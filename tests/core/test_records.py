import json

import pytest
import yaml
from typer.testing import CliRunner

from harness import example
from normcheck import InputError, Report, check, render
from normcheck.cli.app import app

WAREHOUSE = "ke-01-56-warehouse.yaml"
THIN_WELD = example(WAREHOUSE, {"details.connector_weld": "5 mm"})
# The edge row's lower brace takes 25.5 tf, and its capacity reads either 25 or 29 tf.
IN_DOUBT = example(WAREHOUSE, {"building.height": 12.6, "building.spans": [18], "site.wind_region": "I"})
SIGNED = {"author": "Reviewer", "reason": "Seen on sheet 3"}
C50 = {"figure": "brace_capacity", "at": ["C50", "edge"], "author": "Reader", "source": "Library copy"}


@pytest.fixture
def stored(tmp_path):
    def write(content, name="record.yaml"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(yaml.safe_dump(content, allow_unicode=True), encoding="utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def with_review(stored):
    def report(design, *decisions, sha256=None):
        review = {
            "format": 1,
            "design_sha256": sha256 or check(design).design.sha256,
            "decisions": list(decisions),
        }
        return check(design, review=stored(review))

    return report


def test_a_waived_failure_stays_visible(with_review):
    report = with_review(THIN_WELD, {"rule": "KE-S7", "outcome": "waived", **SIGNED})
    (failure,) = report.having("fail")
    assert (report.verdict, report.review.checker_verdict, report.remarks) == ("pass", "fail", [])
    assert failure.decision.author == "Reviewer"
    for format in ("text", "html"):
        page = render(report, format).lower()
        assert "accepted with deviations" in page
        assert "5 mm" in page
        assert "seen on sheet 3" in page
    assert Report.model_validate_json(render(report, "json")).findings == report.findings


def test_checklist_items_are_confirmed_or_fail_the_design(with_review):
    design = example(WAREHOUSE)
    confirmed = {"rule": "KE-15", "outcome": "подтверждено", **SIGNED}
    assert with_review(design, confirmed).manual_items == check(design).manual_items - 1
    report = with_review(design, confirmed, confirmed | {"outcome": "rejected"}, confirmed)
    assert (report.verdict, [remark.rule for remark in report.remarks]) == ("fail", ["KE-15"])


def test_a_review_of_another_version_is_stale(with_review):
    report = with_review(THIN_WELD, {"rule": "KE-S7", "outcome": "waived", **SIGNED}, sha256="0" * 64)
    assert (report.verdict, report.review.stale, len(report.review.unused)) == ("fail", True, 1)
    assert "another version of the design" in render(report)


@pytest.mark.parametrize(
    ("design", "decision"),
    [
        (THIN_WELD, {"rule": "KE-S7", "outcome": "confirmed"}),
        (THIN_WELD, {"rule": "KE-S7", "outcome": "waived", "subject": "blocks.1"}),
        (example(WAREHOUSE, unset=["details.electrode"]), {"rule": "KE-S7", "outcome": "waived"}),
    ],
)
def test_a_decision_that_does_not_fit_changes_nothing_and_is_listed(with_review, design, decision):
    report = with_review(design, decision | SIGNED)
    assert report.verdict == check(design).verdict != "pass"
    assert "not applied" in render(report, "html")


def test_a_decision_needs_its_author_and_reason(with_review):
    with pytest.raises(InputError, match=r"(?s)record\.yaml:\d+: decisions\.1\.author.*decisions\.1\.reason"):
        with_review(THIN_WELD, {"rule": "KE-S7", "outcome": "waived", "reason": " "})


def test_a_design_cannot_waive_anything_itself():
    with pytest.raises(InputError, match="decisions: unknown key"):
        check(THIN_WELD | {"decisions": [{"rule": "KE-S7", "outcome": "waived", **SIGNED}]})


def test_the_form_is_filled_in_and_read_back(tmp_path):
    design, form = tmp_path / "design.json", tmp_path / "review.yaml"
    design.write_text(json.dumps(THIN_WELD))
    assert CliRunner().invoke(app, ["review", str(design), "-o", str(form), "--lang", "en"]).exit_code == 0
    command = ["check", str(design), "--review", str(form)]
    assert CliRunner().invoke(app, command).exit_code == 1
    blank = "outcome:    # waived\n    author:\n    reason:"
    form.write_text(
        form.read_text("utf-8").replace(blank, "outcome: waived\n    author: R\n    reason: Tested"), "utf-8"
    )
    assert CliRunner().invoke(app, command).exit_code == 0


@pytest.mark.parametrize(("capacity", "status"), [("25 тс", "fail"), ("29 tf", "pass")])
def test_a_paper_copy_settles_a_figure_and_is_credited(stored, capacity, status):
    def lower_brace(report):
        return next(f for f in report.findings if f.provision == "KE-S5a" and "lower" in f.subject)

    before = check(IN_DOUBT)
    assert lower_brace(before).status == "undecided"
    assert ("brace_capacity", ["С50", "edge"]) in [(r.figure, r.at) for r in before.readings]
    report = check(IN_DOUBT, readings=stored({"series": "ke-01-56", "readings": [C50 | {"value": capacity}]}))
    assert lower_brace(report).status == status
    assert "read from a paper copy by Reader" in render(report)
    assert lower_brace(check(IN_DOUBT)).status == "undecided"


def test_a_paper_copy_fills_a_lost_figure(stored):
    lost = C50 | {"figure": "steel_mass", "at": ["С50"], "value": "1500 kg"}
    report = check(example(WAREHOUSE), readings=stored({"series": "ke-01-56", "readings": [lost]}))
    take_off = next(f for f in report.findings if f.rule == "KE-S6b/take-off")
    assert take_off.values["known_mass"].value == pytest.approx(6067.6 + 6 * 1500)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"at": ["С53", "edge"]}, "only a doubtful or lost figure"),
        ({"figure": "fitted_roof_depth", "at": [], "value": "3 m"}, "only a doubtful or lost figure"),
        ({"figure": "brace_capasity"}, "did you mean “brace_capacity”"),
        ({"at": ["С50"]}, r"at: \[mark, row\]"),
        ({"at": ["С99", "edge"]}, "no such cell"),
        ({"value": 250}, "needs its unit"),
        ({"author": ""}, "required"),
    ],
)
def test_a_reading_that_is_refused(stored, change, cause):
    with pytest.raises(InputError, match=rf"record\.yaml:\d+: readings\.1.*{cause}"):
        check(
            IN_DOUBT, readings=stored({"series": "ke-01-56", "readings": [C50 | {"value": "25 tf"} | change]})
        )
