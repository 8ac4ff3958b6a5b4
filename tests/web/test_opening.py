"""Files chosen together, models, buildings of several parts and resubmissions, at the desk's routes."""

import base64
import io
import json
import zipfile

import pytest

import normcheck
from example_structures import columns_hall, example
from harness import example as design_of
from ifc_writer import STYLES, ifc
from normcheck.folders import data_folder, example_file
from web.steps import FAULTY, GRID, WAREHOUSE

PROJECTS = data_folder("examples") / "projects"
WORKS = {path.name: path.read_bytes() for path in PROJECTS.glob("works*.yaml")}


def sent(files):
    return [{"name": name, "content": base64.b64encode(content).decode()} for name, content in files.items()]


def work_on(client, files):
    reply = client.post("/desk/open", json=sent(files))
    assert reply.status_code == 200, reply.text
    opened = reply.json()
    return opened | {"source": opened["file"], "source_beside": opened["beside"]}


def report_on(client, work):
    outcome = client.post("/desk/check", json=work).json()
    assert outcome["report"], outcome["problems"]
    return outcome["report"]


def statuses(report):
    return {(each["rule"], each["subject"]): each["status"] for each in report["findings"]}


def test_a_design_comes_with_its_tables_and_leaves_with_them(client, cli, tmp_path):
    work = work_on(client, GRID | {"other.csv": b"x;y"})
    assert (len(work["values"]["nodes"]), len(work["values"]["bars"]), work["unread"]) == (
        5,
        8,
        ["other.csv"],
    )
    archive = zipfile.ZipFile(io.BytesIO(client.post("/desk/download/zip", json=work).content))
    archive.extractall(tmp_path)
    assert (
        archive.read("grid.report.json").decode()
        == cli("check", tmp_path / "grid.yaml", "--format=json").stdout
    )


@pytest.mark.parametrize(
    ("names", "cause"),
    [
        (["grid.yaml", "nodes.csv"], "“bars.csv”; choose it together"),
        (["nodes.csv", "bars.csv"], "From a file…"),
    ],
)
def test_an_absent_file_is_asked_for(client, names, cause):
    reply = client.post("/desk/open", json=sent({name: GRID[name] for name in names}))
    assert cause in reply.json()["problems"][0]["cause"]


def test_a_wireframe_alone_is_pointed_to_the_form(client):
    assert "From a file…" in client.post("/desk/open", json=sent({"roof.DXF": b"0\nSECTION"})).text


def test_a_project_is_checked_as_its_files_are_and_the_same_once_written_out(client):
    work = work_on(client, WORKS)
    expected = json.loads(normcheck.check(PROJECTS / "works.yaml").model_dump_json())
    assert report_on(client, work) == expected
    work["values"]["name"] = "Другое имя"
    assert statuses(report_on(client, work)) == statuses(expected)

    work["values"]["joints"][0]["width"] = "10 mm"
    assert report_on(client, work)["verdict"] == "fail"
    del work["values"]["parts"][0]["building"]["height"]
    assert "parts.1.building.height" in [each["key"] for each in report_on(client, work)["needed"]]


def test_a_parts_model_shows_the_remarks_of_the_whole_buildings_report(client):
    weak = {"slab.plan": [12, 12], "site.seismicity": 6, "members.top": {"section": "Тр. 38×2"}}
    hall = design_of("space-frames-sports-hall.yaml", weak) | {"name": "Hall"}
    outcome = client.post("/desk/check", json={"series": "project", "values": {"parts": [hall]}}).json()
    model, findings = outcome["drawings"][0], outcome["report"]["findings"]
    flagged = [findings[at] for flag in model["flags"] for at in flag["findings"]]
    assert "fail" in {each["status"] for each in flagged}
    assert model["checks"] and {findings[at]["part"] for at in model["checks"]} == {1}


def test_designs_chosen_together_are_the_parts_of_one_building(client):
    names = WAREHOUSE, "iis20-1-works.yaml"
    report = report_on(client, work_on(client, {name: example_file(name).read_bytes() for name in names}))
    assert [part["series"] for part in report["parts"]] == ["ke-01-56", "iis20-1"]


def test_a_model_gives_an_account_and_then_a_draft(client):
    (model,) = sent({"hall.ifc": ifc(columns_hall(example("ke-01-56-warehouse")), STYLES["plain"])})
    draft = client.post("/desk/import?series=ke-01-56", json=model).json()
    assert draft["account"]["candidates"][0]["series"] == "ke-01-56"
    assert "building.spans" in draft["account"]["sources"]
    assert draft["values"]["building"]["spans"] == ["24", "24"]
    assert report_on(client, draft | {"source": draft["file"]})["verdict"] == "incomplete"

    held = {"series": "ke-01-56", "values": draft["values"] | {"model_file": "hall.ifc"}, "attached": [model]}
    topics = zipfile.ZipFile(io.BytesIO(client.post("/desk/download/bcf", json=held).content))
    assert "bcf.version" in topics.namelist()


def test_an_example_opens_under_its_name_in_the_language_of_the_page(client):
    file = client.get(f"/desk/example?name={WAREHOUSE}&lang=ru").json()
    assert client.post("/desk/open", json=file).json()["values"]["name"] == "Склад готовой продукции"


def test_a_resubmission_is_compared_with_a_design_or_with_its_report(client):
    files = {FAULTY: example_file(FAULTY).read_bytes()}
    work = work_on(client, files)
    work["values"]["details"]["erection_weld"] = "12 mm"
    stored = normcheck.check(example_file(FAULTY), lang="ru")
    (weld,) = (number for number, each in enumerate(stored.remarks, 1) if each.rule.startswith("KE-S7"))
    for earlier in files, {"old.json": stored.model_dump_json().encode()}:
        answer = client.post("/desk/compare", json={"work": work, "earlier": sent(earlier)}).json()
        assert [each["number"] for each in answer["remarks"] if each["fate"] == "cleared"] == [weld]
        assert [each["key"] for each in answer["inputs"]] == ["details.erection_weld"]
    other = sent({"a.yaml": b"series: iis20-1"})
    assert "different series" in client.post("/desk/compare", json={"work": work, "earlier": other}).text
