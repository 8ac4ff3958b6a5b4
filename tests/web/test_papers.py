"""The form stands for a file, and the files that leave the desk agree with each other."""

import base64
import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from normcheck.bim.telling import hook_of
from normcheck.facts.types import inputs_of
from normcheck.files.reader import parse
from normcheck.folders import example_file, example_files
from normcheck.quantities.units import parse_unit
from normcheck.rulebase.catalogue import document, rule_base, series_ids
from normcheck.web.drafts import as_yaml
from normcheck.web.form import FIXED_KEYS, form_of

DESIGNS = sorted(
    {example_file(document(s).example) for s in series_ids()}
    | {p for p in example_files().values() if "faulty" in p.name}
)


def sent(name, content):
    return {"name": name, "content": base64.b64encode(content).decode()}


def work_on(client, name, content):
    reply = client.post("/desk/open", json=sent(name, content))
    assert reply.status_code == 200, reply.text
    return reply.json() | {"source": sent(name, content)}


def download(client, what, work):
    reply = client.post(f"/desk/download/{what}", json=work)
    assert reply.status_code == 200, reply.text
    return reply.content


def fields_under(field, path=()):
    for child in (field.item or field).fields:
        yield ".".join((*path, child.name)), child
        yield from fields_under(child, (*path, child.name))


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("series", series_ids())
def test_the_form_has_every_input_with_a_title_and_a_unit_that_can_be_read(series, language):
    base = rule_base(series)
    fields, inputs = dict(fields_under(form_of(base, language))), inputs_of(base.series.design)
    unasked = {*FIXED_KEYS, *([] if hook_of(base.document.package) else ["model_file"])}
    assert fields.keys() == inputs.keys() - unasked
    for key, field in fields.items():
        assert field.title, key
        if unit := (field.item or field).unit:
            kind = inputs[key][0].item if field.item else inputs[key][0]
            assert parse_unit(unit).dimension == kind.dimension, key


@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.stem)
def test_a_design_keeps_its_bytes_until_it_is_edited_and_its_findings_after(client, cli, path):
    work = work_on(client, path.name, path.read_bytes())
    assert download(client, "design", work) == path.read_bytes()
    work["values"]["name"] = "Renamed: #1"
    edited = json.loads(download(client, "json", work))
    assert edited["design"]["name"] == "Renamed: #1"
    assert edited["findings"] == json.loads(cli("check", path, "--format=json").stdout)["findings"]


@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.stem)
def test_every_decision_that_the_desk_offers_is_applied(client, path):
    work = work_on(client, path.name, path.read_bytes())
    outcomes = client.get("/desk/form", params={"series": work["series"]}).json()["outcomes"]
    before = client.post("/desk/check", json=work).json()
    signed = {"author": "A", "reason": "R", "design_sha256": before["sha256"]}
    work["decisions"] = [
        {"rule": f["rule"], "subject": f["subject"], "outcome": outcomes[f["status"]][0]} | signed
        for f in before["report"]["findings"]
        if f["status"] in outcomes
    ]
    report = client.post("/desk/check", json=work).json()["report"]
    assert (report["review"]["stale"], report["review"]["unused"], report["manual_items"]) == (False, [], 0)


def test_a_workbook_is_opened_and_kept_as_it_is(client, cli, tmp_path):
    cli("new", "ke-01-56", "--example", "--format=xlsx", "--lang=ru", "-o", tmp_path / "цех.xlsx")
    content = (tmp_path / "цех.xlsx").read_bytes()
    work = work_on(client, "цех.xlsx", content)
    outcome = client.post("/desk/check", json=work).json()
    assert download(client, "design", work) == content
    assert outcome["sha256"] == outcome["report"]["design"]["sha256"]
    work["values"]["blocks"][0]["length"] = "84"
    edited = client.post("/desk/check", json=work).json()
    assert (outcome["report"]["verdict"], edited["report"]["verdict"]) == ("pass", "fail")


@pytest.mark.parametrize("series", series_ids())
def test_a_blank_workbook_opens_as_a_blank_design(client, series):
    work = work_on(client, "form.xlsx", client.get("/desk/workbook", params={"series": series}).content)
    assert work["series"] == series
    assert client.post("/desk/check", json=work).json()["report"]["verdict"] == "incomplete"


@pytest.mark.parametrize("text", ["site: {seismicity: 9, seismicity: 7}", "building: {spans: [7,2]}"])
def test_the_form_never_settles_what_a_file_left_in_doubt(client, text):
    reply = client.post("/desk/open", json=sent("a.yaml", f"series: ke-01-56\n{text}".encode()))
    assert reply.status_code == 422
    assert reply.json()["problems"][0]["line"] == 2


def test_a_long_list_stays_out_of_the_form_and_survives_an_edit(client):
    bars = [{"start": str(n), "end": str(n + 1)} for n in range(1, 3001)]
    work = work_on(client, "grid.json", json.dumps({"series": "space-frames", "bars": bars}).encode())
    assert len(json.dumps(work["values"])) < 100
    work["values"]["name"] = "Edited"
    assert parse(download(client, "design", work), "grid.yaml").data["bars"] == bars
    assert client.post("/desk/check", json=work | {"source": None}).status_code == 422


@settings(derandomize=True, deadline=None)
@given(
    st.text()
    | st.sampled_from(["null", "~", "4,8", "no", "010", "a: b", "[1]", "- x", "#", "<<", "*a", "\xa0"])
)
def test_what_is_typed_is_what_the_file_says(text):
    def plain(typed):
        """Every reader of ours folds odd spaces."""
        return re.sub("[\u200b\ufeff]", "", typed).split()

    parsed = parse(as_yaml({"one": text, "several": [text, text], "items": [{"key": text}]}), "design.yaml")
    read = [parsed.data["one"], *parsed.data["several"], parsed.data["items"][0]["key"]]
    assert (list(map(plain, read)), parsed.problems) == ([plain(text)] * 4, [])
