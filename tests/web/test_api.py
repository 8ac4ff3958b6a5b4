import json
import threading
from concurrent.futures import ThreadPoolExecutor

import jsonschema
import pytest

from harness import example
from normcheck.folders import data_folder, example_file
from normcheck.rulebase.catalogue import document, series_ids
from normcheck.web import api

WAREHOUSE = example_file("ke-01-56-warehouse.yaml")
BAR = {
    "kind": "truss",
    "nodes": [[0, 0, 0], [3, 0, 0]],
    "bars": [{"nodes": [0, 1], "area": 0.002, "modulus": 2.1e8}],
    "supports": [{"node": 0, "fixed": "xyz"}, {"node": 1, "fixed": "yz"}],
    "loads": [{"node": 1, "force": [10, 0, 0]}],
}


@pytest.mark.parametrize("series", series_ids())
def test_a_files_bytes_give_the_command_lines_report(client, cli, series):
    path = example_file(document(series).example)
    reply = client.post("/api/v1/check?lang=ru&units=si", content=path.read_bytes())
    assert reply.text == cli("check", path, "--format=json", "--lang=ru", "--units=si").stdout


def test_a_json_body_gives_the_report_on_that_file(client, cli, tmp_path):
    reply = client.post("/api/v1/check", json=example(WAREHOUSE.name, {"blocks.1.length": 84}))
    (tmp_path / "design.json").write_bytes(reply.request.content)
    assert (reply.status_code, reply.json()["verdict"]) == (200, "fail")
    assert reply.text == cli("check", tmp_path / "design.json", "--format=json").stdout


@pytest.mark.parametrize(("format", "media_type"), [("pdf", "application/pdf"), ("html", "text/html")])
def test_a_document_is_the_command_lines_at_the_depth_asked_for(client, cli, tmp_path, format, media_type):
    office, written = tmp_path / "office.yaml", tmp_path / f"remarks.{format}"
    office.write_text("organisation: Design Review Office")
    cli("check", WAREHOUSE, "--depth=remarks", "--office", office, "-o", written)
    files = {"design": (WAREHOUSE.name, WAREHOUSE.read_bytes()), "office": (office.name, office.read_bytes())}
    remarks, opinion = (
        client.post(f"/api/v1/check?format={format}&depth={depth}", files=files)
        for depth in ("remarks", "standard")
    )
    assert remarks.headers["content-type"].startswith(media_type)
    assert remarks.content == written.read_bytes() != opinion.content
    assert client.post("/api/v1/check?depth=deep", files=files).status_code == 422


def test_a_workbook_is_known_by_its_content(client, cli, tmp_path):
    cli("new", "ke-01-56", "--example", "--format=xlsx", "-o", tmp_path / "design.xlsx")
    reply = client.post("/api/v1/check", content=(tmp_path / "design.xlsx").read_bytes())
    assert reply.text == cli("check", tmp_path / "design.xlsx", "--format=json").stdout


def test_a_form_brings_the_review_with_the_design(client, cli, tmp_path):
    report = client.post("/api/v1/check", content=WAREHOUSE.read_bytes()).json()
    item = next(f for f in report["findings"] if f["status"] == "manual")
    entry = {
        "rule": item["rule"],
        "subject": item["subject"],
        "outcome": "rejected",
        "author": "A",
        "reason": "R",
    }
    review = tmp_path / "review.json"
    review.write_text(json.dumps({"design_sha256": report["design"]["sha256"], "decisions": [entry]}))
    files = {"design": (WAREHOUSE.name, WAREHOUSE.read_bytes()), "review": (review.name, review.read_bytes())}
    reply = client.post("/api/v1/check", files=files)
    assert (report["verdict"], reply.json()["verdict"]) == ("pass", "fail")
    assert reply.text == cli("check", WAREHOUSE, "--review", review, "--format=json").stdout


def test_a_misnamed_part_is_refused_rather_than_passed_over(client):
    reply = client.post("/api/v1/check", files={"design": WAREHOUSE.read_bytes(), "reveiw": b""})
    assert reply.status_code == 422
    assert "design, review, readings" in reply.text


def test_bad_input_names_the_file_line_key_and_cause(client):
    content = b"series: ke-01-56\nloads:\n  roof: 400\n"
    reply = client.post("/api/v1/check?lang=ru&filename=цех.yaml", content=content)
    (problem,) = reply.json()["problems"]
    assert (reply.status_code, reply.json()["error"], reply.json()["verdict"]) == (422, "bad_input", None)
    assert (problem["file"], problem["line"], problem["key"]) == ("цех.yaml", 3, "loads.roof")
    assert "единицу" in problem["cause"]


@pytest.mark.parametrize("route", ["/api/v1/check", "/api/v1/solve", "/api/v1/ask?q=joint", "/desk/check"])
@pytest.mark.parametrize(
    "content",
    [b"", b"[]", b"{", b"\xff\x00\x01", b"[" * 5000, b'{"series": "\\ud800"}', b"PK\x03\x04"],
    ids=len,
)
def test_rubbish_is_bad_input(client, route, content):
    reply = client.post(route, content=content, headers={"Content-Type": "application/json"})
    assert reply.status_code in (400, 422)
    assert reply.json()["problems"][0]["cause"]


def test_a_fault_gives_no_verdict(client, monkeypatch):
    from normcheck.errors import ProductFault

    def broken(*_, **__):
        raise ProductFault("rule X")

    monkeypatch.setattr(api, "render", broken)
    reply = client.post("/api/v1/check", content=WAREHOUSE.read_bytes())
    assert (reply.status_code, reply.json()["error"], reply.json()["verdict"]) == (500, "fault", None)
    assert "rule X" in reply.text


def test_solve_matches_the_closed_form_and_the_command_line(client, cli, tmp_path):
    (tmp_path / "bar.json").write_text(json.dumps(BAR))
    reply = client.post("/api/v1/solve", json=BAR)
    assert reply.json()["displacements"][1][0] == pytest.approx(10 * 3 / (0.002 * 2.1e8))
    assert reply.text == cli("solve", tmp_path / "bar.json", "--format=json").stdout


def test_a_mechanism_is_bad_input(client):
    reply = client.post("/api/v1/solve", json=BAR | {"supports": BAR["supports"][:1]})
    assert reply.status_code == 422
    assert "mechanism" in reply.text


def test_solves_that_do_not_end_hold_up_nothing_else(client, monkeypatch):
    entered, release = threading.Semaphore(0), threading.Event()

    def held(_):
        entered.release()
        release.wait()
        return {}

    monkeypatch.setattr(api, "solve_model", held)
    more_than_the_shared_threads = 45
    with ThreadPoolExecutor(more_than_the_shared_threads) as pool:
        solves = [
            pool.submit(client.post, "/api/v1/solve", json=BAR) for _ in range(more_than_the_shared_threads)
        ]
        try:
            assert all(entered.acquire(timeout=60) for _ in range(api.SOLVES_AT_ONCE))
            assert client.post("/api/v1/check", content=WAREHOUSE.read_bytes()).json()["verdict"] == "pass"
            assert not any(solve.done() for solve in solves)
            assert not entered.acquire(blocking=False)
        finally:
            release.set()
    assert {solve.result().status_code for solve in solves} == {200}


def test_ask_answers_as_the_command_line_does(client, cli):
    question = {"q": "длина отсека", "lang": "ru"}
    command = "ask", question["q"], "--lang=ru", "--format=json"
    assert client.get("/api/v1/ask", params=question).text == cli(*command).stdout
    reply = client.post("/api/v1/ask", params=question, content=WAREHOUSE.read_bytes())
    assert reply.text == cli(*command, "--design", WAREHOUSE).stdout
    assert reply.json()["results"][0]["findings"]


def test_clauses_and_schemas_are_the_command_lines(client, cli):
    assert client.get("/api/v1/clauses").text == cli("clauses", "--format=json").stdout
    listed = client.get("/api/v1/schemas").json()["schemas"]
    assert tuple(each["series"] for each in listed) == series_ids()
    for each in listed:
        assert client.get(each["url"]).text == cli("schema", each["series"]).stdout
    assert client.get("/api/v1/schemas/nothing").status_code == 404


def test_openapi_lists_the_public_routes_and_describes_their_answers(client):
    described = client.get("/api/v1/openapi.json").json()
    names = {path.removeprefix("/api/v1/") for path in described["paths"]}
    assert names == {"check", "solve", "ask", "clauses", "schemas", "schemas/{series}"}
    frame = (data_folder("examples") / "models" / "portal-frame.yaml").read_bytes()
    for path, content in (
        ("/api/v1/check", WAREHOUSE.read_bytes()),
        ("/api/v1/solve", frame),
        ("/api/v1/check", b""),
    ):
        reply = client.post(path, content=content)
        stated = described["paths"][path]["post"]["responses"][str(reply.status_code)]["content"]
        jsonschema.validate(
            reply.json(), stated["application/json"]["schema"] | {"components": described["components"]}
        )


def test_openapi_lists_the_refusals_of_the_guard(client):
    paths = client.get("/api/v1/openapi.json").json()["paths"]
    for operation in (operation for path in paths.values() for operation in path.values()):
        assert operation["responses"].keys() >= {"400", "403"}
