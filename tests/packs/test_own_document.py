"""A document that is only data, starting from the one that `new-pack` writes."""

import json
import random
import re
import shutil
from pathlib import Path

import jsonschema
import pytest
from openpyxl import load_workbook
from typer.testing import CliRunner

import normcheck
from harness import changed
from normcheck import InputError, check
from normcheck.api import Checker
from normcheck.audit.report import audit
from normcheck.batch.choices import Format
from normcheck.batch.discovery import find_designs
from normcheck.batch.pool import ordered_map
from normcheck.batch.results import Task
from normcheck.cli.app import app
from normcheck.files.reader import read_file

PACK, HOUSE = Path("lintels"), Path("lintels/examples/lintels-house.yaml")
INPUTS, RULES = "rules/lintels/inputs.yaml", "rules/lintels/lintels.yaml"


def run(*arguments, pack=PACK, status=0, lang="en"):
    packed = ["--pack", pack] if pack else []
    done = CliRunner().invoke(
        app, [*map(str, (*arguments, *packed)), f"--lang={lang}"], catch_exceptions=False
    )
    assert done.exit_code == status, done.output
    return done.output


@pytest.fixture(autouse=True)
def scaffolded(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run("new-pack", PACK, pack=None)


def house(changes=None, unset=()):
    return changed(read_file(HOUSE).data, changes, unset)


def edit(file, old, new):
    """Gives the line."""
    text = (PACK / file).read_text("utf-8")
    (PACK / file).write_text(text.replace(old, new, 1), "utf-8")
    return text[: text.index(old)].count("\n") + 1


@pytest.mark.parametrize("name", ["СТО 12.3 (проект)", "ke-01-56", "2026", "null", "---"])
def test_the_scaffold_works_under_any_name(name):
    folder = Path.cwd() / name
    run("new-pack", folder, pack=None, lang="ru")
    assert not list(folder.rglob("*.py"))
    run("check", *(folder / "examples").iterdir(), pack=folder)
    assert "no defect" in run("audit", pack=folder)


def test_the_scaffold_replaces_nothing():
    edit("pack.yaml", "name: lintels", "name: Ours")
    assert "left as it is" in run("new-pack", PACK, pack=None, status=2)
    assert "Ours" in (PACK / "pack.yaml").read_text("utf-8")


@pytest.mark.parametrize(
    ("changes", "unset", "verdict"),
    [
        ({"lintels.1.bearing": "12 см", "masonry": "Кирпич"}, [], "pass"),
        ({"lintels.1.bearing": "119 mm"}, [], "fail"),
        ({"lintels.1.load": "1,3 тс/м"}, [], "fail"),
        ({"lintels.1.load": "1 kN/m"}, [], "incomplete"),
        ({}, ["lintels.2.bearing"], "incomplete"),
        ({}, ["lintels"], "incomplete"),
        ({"lintels.1.bearing": "100 mm"}, ["masonry"], "fail"),
    ],
)
def test_verdicts(changes, unset, verdict):
    assert check(house(changes, unset), packs=[PACK]).verdict == verdict


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"lintels.1.bearing": 250}, "needs its unit"),
        ({"lintels.1.load": "-9 kN/m"}, "at least 0"),
        ({"lintels.1.width": 1200}, "at most 12 m"),
        ({"site.seismicity": 7.5}, "whole number"),
        ({"masonry": "stone"}, "not one of: brick, aerated"),
        ({"lintels": []}, "at least 1 item"),
        ({"lintels.1.baering": "1 m"}, "did you mean “bearing”"),
    ],
)
def test_a_declared_input_refuses_what_it_should(changes, cause):
    with pytest.raises(InputError, match=cause):
        check(house(changes), packs=[PACK])


def test_the_notice_is_the_documents_own():
    report = check(HOUSE, packs=[PACK])
    assert "made up for a sample" in report.notice and "pack “lintels”" in report.notice
    assert not re.search("historical|OCR", normcheck.render(report, "html", full=True))
    assert [each.key for each in report.trusted] == ["lintels.1.load", "lintels.2.load"]


def test_without_its_pack_the_document_is_unknown():
    check(HOUSE, packs=[PACK])
    assert "--pack" in run("check", HOUSE, pack=None, status=2)


@pytest.mark.parametrize("ending", ["yaml", "xlsx"])
def test_its_forms_read_back(ending):
    run("new", "СТО lintels", "-o", f"blank.{ending}")
    run("new", "lintels", "--example", "-o", f"filled.{ending}", lang="ru")
    assert check(f"blank.{ending}", packs=[PACK]).verdict == "incomplete"
    assert check(f"filled.{ending}", packs=[PACK]).inputs == check(HOUSE, packs=[PACK]).inputs


def test_its_schema():
    schema, design = json.loads(run("schema", "lintels")), normcheck.select(HOUSE, packs=[PACK]).design
    jsonschema.validate(design, schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(design | {"masonry": "stone"}, schema)


@pytest.mark.parametrize(("ending", "start"), [("html", b"<!"), ("docx", b"PK"), ("pdf", b"%PDF")])
def test_its_documents(ending, start):
    Path("d.json").write_text(json.dumps(house({"lintels.1.bearing": "100 mm"})), encoding="utf-8")
    run("check", "d.json", "-o", f"report.{ending}", status=1, lang="ru")
    run("diff", "d.json", HOUSE, "-o", f"reply.{ending}")
    assert all(Path(f"{name}.{ending}").read_bytes().startswith(start) for name in ("report", "reply"))


def test_its_questions():
    assert normcheck.ask("опирание перемычки", packs=[PACK]).results[0].provision == "LT-1"
    assert "a ≥ a_min" in run("explain", "lt-1")
    assert "aerated concrete" in run("table", "lintels", "least_bearing")
    assert [c.coverage for c in normcheck.clauses("lintels", packs=[PACK]).documents[0].clauses][
        -1
    ] == "manual"
    assert "LT-4" in run("review", HOUSE)


def test_a_batch_gives_each_document_its_notice_and_spawned_workers_load_the_pack():
    Path("in").mkdir()
    shutil.copy(HOUSE, "in/a.yaml")
    Path("in/b.yaml").write_text("series: ke-01-56", encoding="utf-8")
    run("check", "in", "-o", "summary.xlsx", "--jobs", 2, status=3)
    notices = [row[0].value or "" for row in load_workbook("summary.xlsx")["Totals"]][-2:]
    assert [("made up" in each, "OCR" in each) for each in notices] == [(True, False), (False, True)]
    task, entries = Task(Checker.open("ru", packs=[PACK]), Format.JSONL, True), find_designs([HOUSE]).entries
    assert list(ordered_map(task, entries, 1, "spawn")) == [task(entries[0])]


def test_a_class_is_set_and_marked():
    run("train", "new", "--series", "lintels", "--count", 4, "--level", 3, "--seed", 1, "-o", "class")
    first, *others = json.loads(Path("class/exercises.json").read_text("utf-8"))["exercises"]
    failing = {finding.provision for finding in check(first["design"], packs=[PACK]).having("fail")}
    assert len(others) == 3 and failing == set(first["answer"]["provisions"]) < set(first["clauses"])
    Path("class/answers").mkdir()
    Path("class/answers/a.yaml").write_text(f'answers: {{"{first["id"]}": "{", ".join(failing)}"}}', "utf-8")
    marks = json.loads(run("train", "grade", "class/answers", "--format", "json"))
    assert marks["students"][0]["scores"] == {first["id"]: 1}


def test_one_pack_builds_on_anothers_document():
    for name, content in {
        "kb/lintels/clauses.yaml": "X-1: {place: п. 1, title: {en: A, ru: А}, text: {en: B, ru: Б}}",
        "rules/lintels/x.yaml": "[{provision: X-1, for: lintel, require: lintel.width < 2*m, remedy: {en: C, ru: В}}]",
    }.items():
        Path("more", name).parent.mkdir(parents=True)
        Path("more", name).write_text(content, encoding="utf-8")
    (broken,) = check(HOUSE, packs=["more", PACK]).having("fail")
    assert (broken.provision, broken.citation.document) == ("X-1", "more")


def test_two_documents_with_one_provision_are_told_apart():
    run("new-pack", "other", pack=None)
    assert "--series" in run("explain", "LT-1", "--pack", "other", status=2)
    assert "СТО other" in run("explain", "LT-1", "--series", "other", "--pack", "other")


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        (INPUTS, "unit: mm", "unit: inch", "unknown unit “inch”"),
        (INPUTS, "role: claim, ", "", "say what it is"),
        (INPUTS, "above: 0, most: 12", "above: 12, most: 12", "no value lies"),
        (INPUTS, "above: 0, most: 12", "above: 0, most: 12 kN", "wrong unit"),
        (INPUTS, "      mark:", "      copy:", "already taken"),
        (INPUTS, "      mark:", "      Марка:", "small Latin letters"),
        (INPUTS, "unit: mark", "unit: mark, most: 3", "only a number has bounds"),
        (INPUTS, "symbol: q", "simbol: q", "did you mean “symbol”"),
        (RULES, "lintel.bearing >=", "bearing >=", "did you mean “lintel.bearing”"),
        (RULES, "lintel.bearing >=", "lintels.bearing >=", "each item of a list"),
        (RULES, "lintel.bearing >=", "lintel.load >=", "does not go with"),
        (RULES, "kb.seismic_from", "seismic_from", "did you mean “kb.seismic_from”"),
        (
            "kb/lintels/clauses.yaml",
            "LT-4:",
            "LT-5: {place: п. 5, title: &t {en: a, ru: б}, text: *t}\nLT-4:",
            "no rule",
        ),
        (RULES, "require: lintel.width <= kb.widest_opening", "require: masonry == brick", "“'brick'”"),
        (RULES, "lintel.width <= kb.widest_opening", "lintel.width ≤ 2.5 m", "a rule writes"),
        (RULES, "when: site.seismicity >= kb.seismic_from", "when: site.seismicity == yes", "`not x`"),
        (RULES, "allowed_load[lintel.mark, lintel.width]", "allowed_load", "kb.allowed_load[mark, width]"),
        (RULES, "en: Take a stronger", "en: Take another, stronger", "in quotes"),
        (
            RULES,
            "{en: Take a stronger lintel., ru: Примите более прочную перемычку.}",
            "Усильте.",
            "both languages",
        ),
        ("kb/lintels/tables.yaml", "[brick, 120]", "[brick]", "1 items, expected 2"),
        ("kb/lintels/document.yaml", "example: lintels-house", "example: lintel-house", "no example"),
        ("kb/lintels/document.yaml", "designation: СТО lintels", "designation: кэ 01-56", "already names"),
        ("kb/lintels/document.yaml", "example:", "package: os\nexample:", "a pack is data"),
        ("kb/lintels/document.yaml", "example:", "units: [lb]\nexample:", "unknown unit"),
    ],
)
def test_a_fault_is_named_as_the_packs_with_its_file_and_line(file, old, new, cause):
    line = edit(file, old, new)
    first, *_, last = run("check", HOUSE, status=2).splitlines()
    assert first.startswith(f"{PACK / file}:{line}: ") and cause in first
    assert "the fault is in the pack “lintels”" in last


def test_a_rule_that_fails_only_for_some_design_is_the_packs_fault_too():
    line = edit(RULES, "when: site.seismicity >= kb.seismic_from", "when: 1 / site.seismicity > 0") - 2
    run("check", HOUSE)
    Path("calm.json").write_text(json.dumps(house({"site.seismicity": 0})), encoding="utf-8")
    assert f"{PACK / RULES}:{line}: LT-3: " in (said := run("check", "calm.json", status=2))
    assert "divides by zero" in said
    assert "divides by zero" in run("check", HOUSE, "calm.json", "--format", "csv", status=2)


def test_a_file_that_would_be_passed_over_is_refused():
    (PACK / "rules/lintels/more.yaml.txt").touch()
    assert "more.yaml.txt" in run("check", HOUSE, status=2)


def test_the_audit_finds_a_slip_in_a_rule_and_an_example_that_fails():
    edit(RULES, "lintel.width <= kb.widest", "lintel.width < kb.widest")
    edit("examples/lintels-house.yaml", "bearing: 250 mm, load: 15", "bearing: 25 mm, load: 15")
    said = run("audit", status=1)
    assert re.search(r"lintels\.yaml:\d+: the widest opening: LT-3: expected pass, found fail", said)
    assert "does not meet LT-1" in said


SLIPS = [
    "",
    "0",
    "-1",
    "x",
    "[]",
    "{}",
    "[[1]]",
    "{a: b}",
    "1e999",
    '"{"',
    "true",
    "kb",
    "lintels",
    "2**9999",
]


def slipped(chance):
    """One value of one file is mistyped, or its line is lost."""
    path = chance.choice(sorted(PACK.rglob("*.yaml")))
    text = path.read_text("utf-8")
    places = [
        found.span() for found in re.finditer(r"(?<=[:,\[] )[^\n,{}\[\]]+|\w+(?=:)|^.+$", text, re.MULTILINE)
    ]
    places += [found.span() for found in re.finditer(r"(?<=[:,] )[^\n,{}\[\]]+|(?<=: ).+", text)]
    start, end = chance.choice(places)
    return path, text, text[:start] + chance.choice(SLIPS) + text[end:]


def test_no_slip_in_a_pack_is_a_fault_of_ours():
    chance, refused = random.Random(1), 0
    for _ in range(60):
        path, before, after = slipped(chance)
        path.write_text(after, "utf-8")
        try:
            audit(packs=[PACK])
        except InputError as error:
            refused += 1
            assert error.problems[0].file.startswith("lintels"), error
        path.write_text(before, "utf-8")
    assert refused > 20
