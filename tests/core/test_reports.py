import hashlib
import json
import re
from html.parser import HTMLParser

import pytest

from harness import example
from normcheck import Report, check, render
from normcheck.folders import example_file
from normcheck.reports.figures import places_of
from toy_series import REMEDY, load, report_of, rule

FAULTY = example_file("ke-01-56-workshop-faulty.yaml")


@pytest.mark.parametrize(
    ("expression", "beam", "working"),
    [
        ("beam.length <= kb.limit", {"length": 84}, "L ≤ L_max: 84 m > 0.3 m"),
        ("beam.length <= kb.limit", {"length": 0.300001}, "L ≤ L_max: 0.300001 m > 0.3 m"),
        ("beam.length <= kb.limit", {}, "L ≤ L_max: ? ≤ 0.3 m"),
        (
            "2 * (beam.length - beam.overhang) >= kb.limit",
            {"length": 3, "overhang": 1},
            "2·(L − c) ≥ L_max: 2·(3 m − 1 m) = 4 m ≥ 0.3 m",
        ),
        (
            "beam.length ** 2 / (beam.overhang * 2) > 0",
            {"length": 3, "overhang": 1},
            "L² / (c·2) > 0: (3 m)² / (1 m·2) = 4.5 m > 0 m",
        ),
        ('beam.material == "steel"', {"material": "concrete"}, "Material: reinforced concrete ≠ steel"),
        ("beam.bolts in [2, 4]", {"bolts": 3}, "Bolts: 3 is not among {2, 4}"),
        (
            "beam.bolts > 0 and 1 / beam.bolts < 1 and beam.length > 0 and not beam.painted",
            {"bolts": 0, "painted": True},
            "n > 0: 0 ≤ 0\nPainted: yes",
        ),
        ("beam.bolts > 0 and not beam.painted", {"bolts": 3, "painted": True}, "Painted: yes"),
    ],
)
def test_the_working_comes_from_the_expression(tmp_path, expression, beam, working):
    assert report_of(load(tmp_path, rule(expression)), **beam).findings[0].working == working


def test_people_see_the_documents_units_or_si_and_programs_always_si(tmp_path):
    base = load(tmp_path, rule("beam.load <= kb.capacity[beam.mark, beam.material]"))
    beam = {"load": "2,5 тс", "mark": "Б1", "material": "steel"}
    russian, si = (
        report_of(base, language="ru", **beam).findings[0],
        report_of(base, units="si", **beam).findings[0],
    )
    assert russian.working == "P ≤ R: 2,5 тс ≤ 10 тс"
    assert si.working == "P ≤ R: 24.52 kN ≤ 98.07 kN"
    assert (russian.values["capacity"].value, russian.values["capacity"].unit) == (98.0665, "kN")
    assert russian.utilisation == 0.25


def test_a_list_that_should_be_empty_is_shown_rather_than_counted(tmp_path):
    base = load(tmp_path, rule("len(posts[1].stays) == 0"))
    for stays, working in (([2, 3], "Stays: 2, 3 m"), ([], "Stays: none")):
        assert report_of(base, posts=[{"stays": stays}]).findings[0].working == working


def test_items_read_in_a_loop_are_noted_as_their_whole_list_once(tmp_path):
    rising = "all(posts[1].stays[i] < posts[1].stays[i + 1] for i in counting(1, 2))"
    finding = report_of(load(tmp_path, rule(rising)), posts=[{"stays": [2, 3, 5]}]).findings[0]
    assert [value.value for value in finding.values.values() if value.title == "stays"] == [[2, 3, 5]]


def test_the_calculated_sides_of_every_comparison_are_among_the_values(tmp_path):
    base = load(tmp_path, rule("2 * beam.length > beam.overhang and 3 * beam.overhang > beam.length"))
    values = report_of(base, length=5, overhang=4).findings[0].values.values()
    assert {value.value for value in values} == {4, 5, 10, 12}


def test_the_numbers_in_a_cited_key_have_their_headings():
    finding = next(f for f in check(FAULTY).findings if f.provision == "KE-S3")
    sources = {value.source for value in finding.values.values()}
    assert "sheet 3: height 14.4 m; span 36 m; edge row; seismicity 8; step 12 m" in sources
    assert "sheet 3, note 1: wind region IV" in sources


def test_a_provision_that_fails_somewhere_is_not_listed_as_met():
    met = " ".join(render(check(FAULTY)).partition("Requirements met")[2].split())
    assert "KE-3a, KE-3b (in part), KE-4," in met


def test_a_corrected_figure_is_listed_beside_its_print(tmp_path):
    base = load(tmp_path, rule('kb.capacity[beam.mark, "steel"] > 0'))
    (reading,) = report_of(base, mark="Б2").readings
    assert (reading.reading, reading.printed, reading.used, reading.provisions) == (
        "reconstructed",
        "90",
        "20 tf",
        ["T-1"],
    )
    assert report_of(base, mark="Б1").readings == []


def test_json_keeps_to_its_contract_and_opens_again():
    written = render(check(example("ke-01-56-warehouse.yaml", {"blocks.1.length": 84})), "json")
    report = json.loads(written)
    assert (report["format"], report["verdict"], report["design"]["series"]) == (1, "fail", "ke-01-56")
    finding = next(f for f in report["findings"] if f["provision"] == "KE-4")
    assert (finding["subject"], finding["status"], finding["missing"]) == ("blocks.1", "fail", [])
    assert finding["citation"] == {
        "document": "КЭ-01-56 вып. IV",
        "place": "п. 4",
        "reading": "reconstructed",
    }
    assert {n: (v["value"], v["unit"]) for n, v in finding["values"].items()} == {
        "length": (84, "m"),
        "limit": (72, "m"),
    }
    assert render(Report.model_validate_json(written), "json") == written


def test_the_hash_is_that_of_the_file():
    assert check(FAULTY).design.sha256 == hashlib.sha256(FAULTY.read_bytes()).hexdigest()


@pytest.mark.parametrize(
    ("format", "depth", "order"),
    [
        (
            "text",
            "standard",
            "conform; What to fix; Specify column КДБ18; Findings that need; Requirements met; Reviewer; Inputs",
        ),
        ("html", "full", "Contents; not conform; Checks made; Specify column КДБ18; checklist; Inputs"),
    ],
)
def test_the_verdict_and_remedies_come_first_and_every_provision_follows(format, depth, order):
    report = check(FAULTY)
    page = render(report, format, depth=depth)
    position = 0
    for phrase in order.split("; "):
        position = page.index(phrase, position)
    assert " ".join(page.split()).count("model-labelled from OCR") == 1
    assert all(re.search(rf"{finding.provision}\b", page) for finding in report.findings)


def test_the_russian_report_has_no_english():
    page = render(check(FAULTY, lang="ru"), "text", full=True)
    without_names = re.sub(
        r"[a-z_]+\.[a-z_.]+|_[a-z]+|m(?:in|ax)\(|--full|Normcheck|\b[0-9a-f]{12,}\b", "", page
    )
    assert re.findall(r"[a-z]{3,}", without_names) == []


class Tags(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.found = []
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        self.found.append((tag, dict(attributes)))


def test_the_page_is_self_contained_and_users_text_stays_text():
    hostile = '<script>alert(1)</script>"><img src=x>{{7*7}}'
    report = check(example("ke-01-56-warehouse.yaml", {"name": hostile, "rows.edge.strut": hostile}))
    tags = Tags(render(report, "html")).found
    assert {"svg", "math"} <= {tag for tag, _ in tags}
    assert not {"script", "img", "link", "iframe"} & {tag for tag, _ in tags}
    ids = [attributes["id"] for _, attributes in tags if "id" in attributes]
    assert len(ids) == len(set(ids))
    assert {attributes["href"] for _, attributes in tags if "href" in attributes} <= {f"#{id}" for id in ids}
    assert "{{7*7}}" in render(report, "html")


def test_users_text_cannot_drive_a_terminal():
    assert "\x1b" not in render(check(example("ke-01-56-warehouse.yaml", {"name": "a\x1b[2Jb"})))


def test_the_plan_marks_faults_and_only_faults():
    assert places_of(check(example("ke-01-56-warehouse.yaml"))) == {}
    misplaced = check(
        example("ke-01-56-warehouse.yaml", {"blocks.1.braced_bays.middle": [1], "blocks.1.length": 84})
    )
    places = {rule: place for (rule, subject), place in places_of(misplaced).items() if "edge" not in subject}
    assert places["KE-4"] == "between axes 1–8"
    assert places["KE-S6a/middle"].startswith("on axis B, between axes 1–2")


def test_a_remedy_is_chosen_by_its_condition(tmp_path):
    remedies = "remedy: [{when: beam.painted, en: Strip it., ru: Очистите.}, {en: Paint it., ru: Окрасьте.}]"
    base = load(tmp_path, rule("beam.bolts > 0").replace(REMEDY, remedies))
    found = [report_of(base, bolts=0, painted=painted).findings[0].remedy for painted in (True, False, None)]
    assert found == ["Strip it.", "Paint it.", "Paint it."]


def test_one_cause_does_not_flood_the_list_of_what_to_fix():
    report = check(example("ke-01-56-warehouse.yaml", {"site.seismicity": 9}))
    assert report.remarks[0].rule == "KE-1/seismicity"
    assert len(report.remarks) <= 5
    listed = {remark.provision for remark in report.remarks} | set(report.also_open)
    assert listed == {finding.provision for finding in report.having("out_of_scope")}
