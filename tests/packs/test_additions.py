import shutil

import pytest

from harness import example
from normcheck import InputError, check, render
from normcheck.audit.report import audit
from normcheck.folders import data_folder

PACK = data_folder("examples") / "pack"
ORIGIN = "Its one figure was made up for the example."
DESIGN = example("ke-01-56-warehouse.yaml")


def test_a_pack_adds_findings_under_its_own_name():
    plain, packed = check(DESIGN), check(DESIGN, packs=[PACK])
    added = [finding for finding in packed.findings if finding.provision == "OF-1"]
    # Against 0.75 of 48, 25 or 29, 48, and 58 or 50 tf stand loads of 20.2 and 38.0 tf.
    assert [finding.status for finding in added] == ["pass", "undecided", "warning", "undecided"]
    assert {finding.citation.document for finding in added} == {"Office standard 1"}
    assert packed.findings[: -len(added)] == plain.findings
    assert packed.kb_version != plain.kb_version
    assert "own rules</td><td>Office standard 1" in render(packed, "html")
    assert check(DESIGN) == plain


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("rules/ke-01-56/braces.yaml", "panel_load <=", "panel_lod <=", r"braces\.yaml:6: .*unknown name"),
        ("rules/ke-01-56/braces.yaml", "OF-1", "KE-S5a\n  name: office", "one of the pack's own clauses"),
        ("rules/ke-01-56/braces.yaml", "OF-1", "KE-S5a", "already defined"),
        ("kb/ke-01-56/limits.yaml", "usable_share", "longest_block", "cannot replace longest_block"),
        ("kb/ke-01-56/clauses.yaml", "OF-1", "KE-4", "cannot replace KE-4"),
        ("pack.yaml", "format: 1", "format: 2", "format"),
    ],
)
def test_a_faulty_pack_is_bad_input(tmp_path, file, old, new, cause):
    path = shutil.copytree(PACK, tmp_path / "pack") / file
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    with pytest.raises(InputError, match=cause):
        check(DESIGN, packs=[tmp_path / "pack"])


def test_rules_that_would_not_be_loaded_are_refused(tmp_path):
    with pytest.raises(InputError, match="a pack is a folder with"):
        check(DESIGN, packs=[tmp_path])
    (shutil.copytree(PACK, tmp_path / "pack") / "rules" / "ke-0156").mkdir()
    with pytest.raises(InputError, match="ke-0156"):
        check(DESIGN, packs=[tmp_path / "pack"])


CLAUSE = "OF-2: {place: п. 2, title: {en: Paint, ru: Окраска}, text: {en: It is thick., ru: Слой толстый.}}"
PAINT = "{role: design, unit: mm, symbol: δ, en: paint, ru: слой краски}"
REMEDY = "remedy: {en: Paint it., ru: Окрасьте.}"


def addition(folder, rules, file="rules.yaml"):
    for name, content in (("kb/ke-01-56/clauses.yaml", CLAUSE), (f"rules/ke-01-56/{file}", rules)):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(content, encoding="utf-8")
    return [folder]


def rule_on(key, reads, subject="[]", declared=PAINT):
    return f"inputs: {{{key}: {declared}}}\nrules: [{{provision: OF-2, for: {subject}, require: {reads}, {REMEDY}}}]"


def own(report):
    return [finding.status for finding in report.findings if finding.provision == "OF-2"]


@pytest.mark.parametrize(
    ("key", "subject", "given", "statuses"),
    [
        ("paint", "[]", {"paint": "0,1 см"}, ["pass"]),
        ("details.paint", "[]", {"details.paint": "0.9 mm"}, ["fail"]),
        ("blocks.paint", "block", {"blocks.2.paint": "2 mm"}, ["missing", "pass"]),
        (
            "rows.edge.paint",
            "row",
            {"rows.edge.paint": "1 mm", "rows.middle.paint": "0 mm"},
            ["pass", "fail"],
        ),
    ],
)
def test_an_input_is_added_at_any_depth_and_the_series_checks_as_before(
    tmp_path, key, subject, given, statuses
):
    packs = addition(
        tmp_path, rule_on(key, f"{key if subject == '[]' else f'{subject}.paint'} >= 1*mm", subject)
    )
    design = example("ke-01-56-warehouse.yaml", given)
    report = check(design, packs=packs)
    assert own(report) == statuses
    assert report.findings[: -len(statuses)] == check(DESIGN).findings
    with pytest.raises(InputError, match="paint: unknown key"):
        check(design)


def test_the_series_own_checks_of_a_section_still_hold(tmp_path):
    packs = addition(tmp_path, rule_on("blocks.paint", "block.paint >= 1*mm", "block"))
    with pytest.raises(InputError, match="bay 9 lies beyond the block"):
        check(example("ke-01-56-warehouse.yaml", {"blocks.1.braced_bays.edge": [9]}), packs=packs)


def test_a_packs_claim_is_not_vouched_for_by_the_series(tmp_path):
    dust = "{role: claim, unit: kPa, en: dust, ru: пыль}"
    packs = addition(tmp_path, rule_on("loads.dust", "loads.dust <= 1*kPa", declared=dust))
    report = check(example("ke-01-56-warehouse.yaml", {"loads.dust": "0.5 kPa"}), packs=packs)
    groups = {each.key: each.group for each in report.trusted}
    assert groups["loads.dust"] != groups["loads.roof"]
    (claims,) = [each for each in audit(packs=packs).documents[0].checks if each.name == "claims"]
    assert [defect.place for defect in claims.defects] == ["loads.dust"]


@pytest.mark.parametrize(
    ("key", "cause"),
    [
        ("panel_load", r"already defined in .*loads\.yaml:\d+"),
        ("site.seismicity", "already taken"),
        ("detail.paint", "did you mean “details”"),
        ("rows.paint", "does not go with|each field of this section"),
    ],
)
def test_an_input_cannot_change_what_the_series_means(tmp_path, key, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        check(DESIGN, packs=addition(tmp_path, rule_on(key, "site.seismicity > 0")))
    assert refusal.value.problems[0].file.startswith(str(tmp_path))


def test_rules_kept_in_a_folder_named_audit_are_still_loaded(tmp_path):
    rules = f"- {{provision: OF-2, require: site.seismicity < 7, {REMEDY}}}"
    assert own(check(DESIGN, packs=addition(tmp_path, rules, "audit/site.yaml"))) == ["fail"]


def test_the_notice_keeps_the_documents_origin_apart_from_the_packs():
    plain, packed = check(DESIGN).notice, check(DESIGN, packs=[PACK]).notice
    assert "historical" in plain and "OCR" in plain
    assert packed == f"{plain} The pack “Office standard 1” adds rules and figures of its own. {ORIGIN}"


def test_the_audit_of_a_pack_examines_only_what_it_adds():
    answer = audit(packs=[PACK])
    assert answer.status == "passed"
    assert {each.name: each.examined for each in answer.documents[0].checks}["firing"] == 1


def test_a_pack_loads_though_the_series_has_lost_a_term_or_gained_a_fact(tmp_path):
    names = "{lost_term: site.seismicity - 1, panel_load: site.seismicity}"
    packs = addition(
        tmp_path, f"- {{provision: OF-2, let: {names}, require: lost_term < panel_load, {REMEDY}}}"
    )
    assert own(check(DESIGN, packs=packs)) == ["pass"]
    defects = [defect.message for each in audit(packs=packs).documents[0].checks for defect in each.defects]
    assert any("“lost”" in message for message in defects)
