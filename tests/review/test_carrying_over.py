"""A review survives what does not matter, and nothing counts for a changed design until it is confirmed."""

import json

import pytest
import yaml
from typer.testing import CliRunner

from harness import changed, example
from normcheck import InputError, check, render
from normcheck.cli.app import app
from normcheck.folders import example_file
from normcheck.rulebase.catalogue import document, series_ids

WAREHOUSE = "ke-01-56-warehouse.yaml"
WELD = "KE-S7/connector-weld"
THIN_WELD = example(WAREHOUSE, {"details.connector_weld": "5 mm"})
LONG_BLOCKS = example(WAREHOUSE, {"blocks": [{"length": 84}, {"length": 78}]})


def run(*arguments):
    return CliRunner().invoke(app, [*map(str, arguments), "--lang=en"], catch_exceptions=False)


@pytest.fixture
def office(tmp_path):
    class Office:
        count = 0

        def file(self, content, suffix=".yaml"):
            self.count += 1
            path = tmp_path / f"{self.count}{suffix}"
            dump = json.dumps if suffix == ".json" else yaml.safe_dump
            path.write_text(content if isinstance(content, str) else dump(content), encoding="utf-8")
            return path

        def form(self, design, *options):
            done = run("review", self.file(design), *options)
            assert done.exit_code == 0, done.stderr
            self.account = done.stderr
            return self.file(done.stdout)

        def signed(self, design, outcomes=(), **particulars):
            """Every item is accepted, unless `outcomes` says otherwise."""
            form = yaml.safe_load(self.form(design).read_text("utf-8"))
            statuses = {(f.rule, f.subject): f.status for f in check(design).findings}
            for item in form["decisions"]:
                is_open = statuses[item["rule"], item["subject"]] in ("manual", "undecided")
                outcome = dict(outcomes).get(item["rule"], "confirmed" if is_open else "waived")
                item.update(outcome=outcome, author="First", reason="Seen", date="2026-12-20")
            return self.file(form | particulars)

    return Office()


def decided(report):
    return {(f.rule, f.subject): f.decision for f in report.findings if f.decision}


def why(report):
    return {(each.rule, each.subject): each.why for each in report.review.unused}


def reversed_keys(value):
    if isinstance(value, dict):
        return {key: reversed_keys(value[key]) for key in reversed(value)}
    return [reversed_keys(item) for item in value] if isinstance(value, list) else value


@pytest.mark.parametrize("series", series_ids())
def test_name_comments_key_order_and_file_format_void_nothing(office, tmp_path, series):
    name = document(series).example
    design = example(name)
    review = office.signed(design)
    run("new", series, "--example", "-o", tmp_path / "book.xlsx")
    retyped = office.file(reversed_keys(design | {"name": "Another name"}), ".json")
    for version in (example_file(name), retyped, tmp_path / "book.xlsx"):
        report = check(version, review=review)
        summary = report.review
        assert (report.manual_items, summary.stale, summary.unused, summary.carried_over) == (0, False, [], 0)


def test_units_and_the_spelling_of_a_mark_void_nothing(office):
    typed = {"details.connector_weld": "0,5 см", "details.electrode": "e-42"}
    report = check(changed(THIN_WELD, typed), review=office.signed(THIN_WELD))
    assert (report.verdict, report.review.waived, report.review.unused) == ("pass", 1, [])


def test_after_a_real_change_decisions_count_only_once_confirmed(office):
    review, later = office.signed(THIN_WELD), changed(THIN_WELD, {"site.seismicity": 7})
    held = check(later, review=review)
    assert (held.verdict, held.review.stale, decided(held)) == ("fail", True, {})
    offered = {key for key, cause in why(held).items() if cause == "offered"}
    assert (WELD, "design") in offered

    unconfirmed = office.form(later, "--from", review)
    assert f"Offered for carrying over: {len(offered)}." in office.account
    assert decided(check(later, review=unconfirmed)) == {}

    for source in (review, unconfirmed):
        report = check(later, review=office.form(later, "--from", source, "--confirm", "Second"))
        assert decided(report).keys() == offered
        assert {(d.author, d.date, d.carried_over.by) for d in decided(report).values()} == {
            ("First", "2026-12-20", "Second")
        }
        assert (report.review.carried_over, report.review.unused) == (len(offered), [])
    for format in ("text", "html"):
        assert "carried over from an earlier version by Second" in " ".join(render(report, format).split())


@pytest.mark.parametrize("weld", ["4 mm", "5.001 mm"])
def test_a_waiver_never_follows_a_changed_figure(office, weld):
    review, later = office.signed(THIN_WELD), changed(THIN_WELD, {"details.connector_weld": weld})
    assert why(check(later, review=review))[WELD, "design"] == "lapsed"
    form = office.form(later, "--from", review, "--confirm", "Second")
    assert "Lapsed, as their grounds changed: 1." in office.account
    assert "# Earlier: waived (First, 2026-12-20): Seen" in form.read_text("utf-8")
    assert check(later, review=form).verdict == "fail"


def test_nor_does_it_when_the_digests_of_the_design_are_retyped(office):
    later = changed(THIN_WELD, {"details.connector_weld": "4 mm"})
    old, new = (yaml.safe_load(p.read_text("utf-8")) for p in (office.signed(THIN_WELD), office.form(later)))
    report = check(later, review=office.file(new | {"decisions": old["decisions"]}))
    assert (report.verdict, why(report)) == ("fail", {(WELD, "design"): "lapsed"})


def test_nor_does_it_follow_a_changed_limit(office, tmp_path):
    def pack(limit):
        folder = tmp_path / f"pack{limit}"
        words = {"en": "Short blocks", "ru": "Короткие блоки"}
        clause = {"place": "п. 1", "title": words, "text": words, "force": "shall"}
        rule = {
            "provision": "OWN-1",
            "for": "block",
            "require": f"block.length <= {limit}*m",
            "remedy": words,
        }
        for path, content in (
            ("kb/ke-01-56/clauses.yaml", {"OWN-1": clause}),
            ("rules/ke-01-56/a.yaml", [rule]),
        ):
            (folder / path).parent.mkdir(parents=True)
            (folder / path).write_text(yaml.safe_dump(content), encoding="utf-8")
        return folder

    design, first, second = example(WAREHOUSE), pack(48), pack(36)
    form = yaml.safe_load(office.form(design, "--pack", first).read_text("utf-8"))
    item = next(item for item in form["decisions"] if item["rule"] == "OWN-1")
    item.update(outcome="waived", author="First", reason="Seen")
    review = office.file(form)
    assert check(design, review=review, packs=[first]).review.waived == 1
    assert why(check(design, review=review, packs=[second])) == {("OWN-1", "blocks.1"): "lapsed"}


def test_a_change_to_one_block_leaves_the_other_blocks_decision(office):
    causes = why(check(changed(LONG_BLOCKS, {"blocks.2.length": 90}), review=office.signed(LONG_BLOCKS)))
    assert (causes["KE-4", "blocks.1"], causes["KE-4", "blocks.2"]) == ("offered", "lapsed")


def test_a_waiver_of_what_has_been_mended_is_dropped(office):
    form = office.form(example(WAREHOUSE), "--from", office.signed(THIN_WELD), "--confirm", "Second")
    assert "No longer needed: 1." in office.account
    assert check(example(WAREHOUSE), review=form).verdict_name == "pass"


def test_a_rejection_is_carried_over_too(office):
    design = example(WAREHOUSE)
    later, review = (
        changed(design, {"details.connector_weld": "11 mm"}),
        office.signed(design, {"KE-15": "rejected"}),
    )
    assert check(later, review=office.form(later, "--from", review, "--confirm", "Second")).verdict == "fail"


def test_a_review_of_the_first_format_is_bound_to_the_file_until_its_grounds_are_recorded(office):
    entry = {"rule": "KE-S7", "outcome": "waived", "author": "First", "reason": 'A "quoted"\nreason: #1'}
    digest = check(office.file(THIN_WELD)).design.sha256
    first = office.file({"format": 1, "design_sha256": digest, "decisions": [entry]})
    renamed = THIN_WELD | {"name": "Another name"}
    assert why(check(renamed, review=first)) == {("KE-S7", "design"): "unbound"}
    assert (
        check(renamed, review=office.form(renamed, "--from", first, "--confirm", "Second")).verdict == "fail"
    )
    assert "grounds were not recorded: 1." in office.account

    report = check(renamed, review=office.form(THIN_WELD, "--from", first))
    assert decided(report) == decided(check(office.file(THIN_WELD), review=first)) != {}


def test_the_number_and_date_stay_with_their_version(office):
    review = office.signed(THIN_WELD, number="17-1", date="2026-12-21", code="A-1", checked_by="Chief")
    assert check(THIN_WELD, review=review).review.particulars.number == "17-1"
    later = changed(THIN_WELD, {"site.seismicity": 7})
    assert check(later, review=review).review.particulars.number is None
    brought = check(later, review=office.form(later, "--from", review)).review.particulars
    assert brought.model_dump(exclude_none=True) == {"code": "A-1", "checked_by": "Chief"}


@pytest.mark.parametrize("name", ["", " ", "-"])
def test_confirming_takes_a_name_and_an_earlier_review(office, name):
    design = office.file(THIN_WELD)
    assert run("review", design, "--confirm", "Second").exit_code == 2
    assert run("review", design, "--from", office.signed(THIN_WELD), f"--confirm={name}").exit_code == 2


def test_a_newer_format_is_refused(office):
    with pytest.raises(InputError, match="upgrade Normcheck"):
        check(THIN_WELD, review=office.file({"format": 3, "design_sha256": "0" * 64}))
