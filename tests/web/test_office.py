"""A server started with an office's pack and readings checks as the command line does with them."""

import base64
import json

import pytest
from playwright.sync_api import expect

from normcheck.api import Checker
from normcheck.folders import data_folder, example_file

PACK, DESIGN = data_folder("examples") / "pack", example_file("ke-01-56-warehouse.yaml")
READINGS = """
series: ke-01-56
readings:
  - {figure: longest_block, value: 48 m, author: Reader, source: Library copy}
"""


@pytest.fixture(scope="module")
def readings(tmp_path_factory):
    path = tmp_path_factory.mktemp("office") / "paper.yaml"
    path.write_text(READINGS, encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def office(readings):
    return Checker.open("en", readings=readings, packs=[PACK])


def test_the_api_and_the_desk_give_the_command_lines_report(client, cli, readings):
    expected = cli("check", DESIGN, "--pack", PACK, "--readings", readings, "--format=json").stdout
    assert {f["status"] for f in json.loads(expected)["findings"] if f["provision"] == "KE-4"} == {"fail"}
    assert client.post("/api/v1/check", content=DESIGN.read_bytes()).text == expected
    source = {"name": DESIGN.name, "content": base64.b64encode(DESIGN.read_bytes()).decode()}
    work = client.post("/desk/open", json=source).json() | {"source": source}
    assert client.post("/desk/download/json", json=work).text == expected


def test_an_offices_clause_is_found_and_explained(client):
    found = client.get("/desk/search", params={"q": "reserve in the braces for corrosion"}).json()
    assert found["results"][0]["provision"] == "OF-1"
    assert "for corrosion" in client.post("/desk/explain", params={"provision": "OF-1"}).text


def test_the_verdict_names_the_pack_and_the_readings(page):
    page.click(f'[data-example="{DESIGN.name}"]')
    expect(page.locator("#verdict")).to_contain_text("Office standard 1")
    expect(page.locator("#verdict")).to_contain_text("по бумажному экземпляру: 1")


def test_a_broken_pack_stops_the_server(cli, tmp_path):
    (tmp_path / "rules/ke-01-56").mkdir(parents=True)
    (tmp_path / "rules/ke-01-56/own.yaml").write_text("- {provision: KE-4, name: own, require: nothing > 0}")
    result = cli("serve", "--port", 0, "--pack", tmp_path)
    assert (result.exit_code, "own.yaml" in result.stderr) == (2, True)
