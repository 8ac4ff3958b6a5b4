"""A pack's own document at the desk, over HTTP and on the training page."""

import json

import pytest
from playwright.sync_api import expect

from normcheck.api import Checker
from normcheck.rulebase.scaffold import scaffold


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pack")
    for name, content in scaffold("lintels", "ru").items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(content, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def office(pack):
    return Checker.open("en", packs=[pack])


def test_the_api(client, cli, pack):
    design = pack / "examples" / "lintels-house.yaml"
    expected = cli("check", design, "--pack", pack, "--format=json").stdout
    assert client.post("/api/v1/check", content=design.read_bytes()).text == expected
    listed = client.get("/api/v1/schemas").json()["schemas"][-1]
    assert client.get(listed["url"]).json() == json.loads(cli("schema", "lintels", "--pack", pack).stdout)
    assert len(client.get("/api/v1/clauses?series=lintels").json()["documents"][0]["clauses"]) == 4
    assert client.get("/api/v1/ask?q=mortar bed&series=lintels").json()["results"][0]["provision"] == "LT-4"
    assert client.get("/desk/workbook?series=lintels").content.startswith(b"PK")


def test_training(client, tmp_path, monkeypatch):
    monkeypatch.setenv("NORMCHECK_DATA", str(tmp_path))
    assert "СТО lintels" in client.get("/training/state").json()["settings"]
    assert "LT-" in client.post("/training/new", json={"series": "lintels"}).json()["sheet"]


def test_the_desk(page):
    page.click('[data-example="lintels-house.yaml"]')
    expect(page.locator("#verdict .word")).to_contain_text("Соответствует")
    # The pack reads no model and draws nothing, so neither is offered.
    assert page.locator('[data-key="model_file"], #tab-drawing:visible').count() == 0
    page.locator('[id="input-lintels.1.bearing"]').fill("100")
    expect(page.locator("#verdict .word")).to_have_text("Не соответствует")
    page.locator("#panel-findings .row.fail").first.click()
    expect(page.locator("dialog")).to_contain_text("Увеличьте опирание до 120")
