"""Every request goes to the test's own server on 127.0.0.1; only its headers name other places."""

import base64
import signal
import subprocess
import sys

import httpx
import pytest

from normcheck.web.server import listen

DESIGN = b"series: ke-01-56\n"


@pytest.mark.parametrize("path", ["/", "/api/v1/schemas", "/static/desk/main.js"])
@pytest.mark.parametrize(
    "host", ["other.example", "localhost.other.example", "192.0.2.1", "a@localhost", "["]
)
def test_a_foreign_host_is_refused(client, path, host):
    assert client.get(path, headers={"Host": host}).status_code == 400
    assert client.get(path, headers={"Host": "LocalHost:8000"}).status_code == 200


@pytest.mark.parametrize("origin", ["http://other.example", "null", "http://127.0.0.1:1", ""])
def test_a_foreign_origin_is_refused(client, origin):
    own = str(client.base_url).rstrip("/")
    assert client.post("/api/v1/check", content=DESIGN, headers={"Origin": origin}).status_code == 403
    assert client.post("/api/v1/check", content=DESIGN, headers={"Origin": own}).status_code == 200


def test_a_server_for_the_office_answers_to_addresses_but_not_to_strange_names(serving):
    with serving(host="0.0.0.0") as client:
        assert client.get("/api/v1/schemas", headers={"Host": "192.0.2.1:8000"}).status_code == 200
        assert client.get("/api/v1/schemas", headers={"Host": "other.example"}).status_code == 400


@pytest.mark.parametrize("path", ["/api/v1/check", "/desk/open"])
def test_a_large_request_is_refused_whether_or_not_it_states_its_size(serving, path):
    content = DESIGN + b" " * 2**20
    with serving(megabytes=1) as client:
        for body in content, iter([content]):
            reply = client.post(path, content=body)
            assert reply.status_code == 413
            assert "1 MB" in reply.text


def test_an_upload_cannot_name_a_file_on_the_server(client, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "nodes.csv").write_text("x,y,z\nPRIVATE,0,0\n")
    (tmp_path / "design.yaml").write_bytes(DESIGN)
    for name in "nodes.csv", tmp_path / "nodes.csv":
        design = f"series: space-frames\nnodes: {name}\n".encode()
        sent = {"name": str(tmp_path / "design.yaml"), "content": base64.b64encode(design).decode()}
        for reply in (
            client.post("/api/v1/check", params={"filename": sent["name"]}, content=design),
            client.post("/desk/open", json=sent),
            client.post(
                "/desk/download/json", json={"series": "space-frames", "values": {"nodes": str(name)}}
            ),
        ):
            assert reply.status_code == 422
            assert "nodes" in {problem["key"] for problem in reply.json()["problems"]}
            assert "PRIVATE" not in reply.text
    assert client.post("/api/v1/check", json=str(tmp_path / "design.yaml")).status_code == 422
    assert client.get("/desk/example", params={"name": str(tmp_path / "design.yaml")}).status_code == 404


def test_pages_may_load_only_from_the_server(client):
    assert client.get("/").headers["Content-Security-Policy"].startswith("default-src 'self';")
    assert [client.get(path).status_code for path in ("/docs", "/redoc")] == [404, 404]


def test_a_port_in_use_is_said_plainly(cli):
    with listen("127.0.0.1", 0) as taken:
        result = cli("serve", "--port", taken.getsockname()[1])
    assert result.exit_code == 2
    assert "the port is in use" in result.stderr


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_serve_listens_on_loopback_and_stops_cleanly():
    command = [sys.executable, "-m", "normcheck", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            address = process.stdout.readline().split()[1]
            assert address.startswith("http://127.0.0.1:")
            assert "Normcheck" in httpx.get(f"{address}/openapi.json", trust_env=False, timeout=120).text
        finally:
            process.send_signal(signal.SIGINT)
        assert (process.communicate()[1], process.returncode) == ("", 0)
