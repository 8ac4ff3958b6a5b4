"""Runs the commands of both READMEs and of the Russian guide, in the order in which a reader types them."""

import json
import re
import shlex
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest
import yaml
from fastapi.testclient import TestClient
from typer.testing import CliRunner

from guide_models import FOLDER, models
from normcheck.bim import reading
from normcheck.bim.ifc.reader import read_ifc
from normcheck.cli.app import app
from normcheck.web import server

ROOT = Path(__file__).resolve().parents[2]
GUIDE = "docs/ru/guide.md"
SETTING_UP = ("pip install ", "python -m pip install ", "python run.py ")
# The exit status of a check is the verdict that the page promises. Every other command gives 0.
VERDICTS = {"shop.yaml": 3, "chernovik.yaml": 3, "sklad.yaml": 1}


@pytest.fixture(autouse=True)
def desk(monkeypatch, tmp_path):
    """Works in an empty folder, reads models in this process, and has `serve` show its first page and stop."""
    listen = server.listen

    def serve_once(application):
        client = TestClient(application, base_url="http://127.0.0.1")
        return SimpleNamespace(run=lambda listeners: client.get("/").raise_for_status())

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(reading, "_read_apart", read_ifc)
    monkeypatch.setattr(server, "listen", lambda host, port: listen(host, 0))
    monkeypatch.setattr(server, "server_for", serve_once)


def blocks(page, language):
    text = (ROOT / page).read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)


def commands(page):
    lines = [line for block in blocks(page, "sh") for line in block.splitlines()]
    typed = [shlex.split(line, comments=True) for line in lines if not line.startswith(SETTING_UP)]
    assert {words[0] for words in typed} == {"normcheck"}
    return [words[1:] for words in typed]


def run(words, locale):
    done = CliRunner().invoke(app, words, env={"LC_ALL": locale}, catch_exceptions=False)
    status = VERDICTS.get(words[1], 0) if words[0] == "check" else 0
    assert done.exit_code == status, f"{shlex.join(words)}\n{done.output}"
    if "-o" in words:
        assert Path(words[words.index("-o") + 1]).stat().st_size
    return done.output


@pytest.mark.parametrize("page", ["README.md", "README.ru.md"])
def test_commands_of_a_readme(page):
    for folder in ("examples", "rules/ke-01-56/examples"):
        shutil.copytree(ROOT / folder, folder)
    for words in commands(page):
        run(words, "C.UTF-8")


def test_python_of_the_readme(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    (example,) = blocks("README.md", "python")
    exec(example, {})
    assert "KE-3b" in capsys.readouterr().out


def confirm_the_checklist(form):
    (decision,) = [block for block in blocks(GUIDE, "yaml") if "outcome:" in block]
    blank = r" +outcome: +# подтверждено.*\n +author:\n +reason:\n"
    form.write_text(re.sub(blank, decision, form.read_text(encoding="utf-8")), encoding="utf-8")


def answer_the_first_exercise(folder):
    first = json.loads((folder / "exercises.json").read_bytes())["exercises"][0]
    answers = {first["id"]: ", ".join(first["answer"]["provisions"])}
    (folder / "otvety").mkdir()
    (folder / "otvety" / "student.yaml").write_text(yaml.safe_dump({"format": 1, "answers": answers}))


def test_the_guide_leads_from_the_model_to_a_design_that_conforms():
    shutil.copytree(FOLDER, ".", dirs_exist_ok=True)
    by_hand = {"sklad.review.yaml": confirm_the_checklist, "zadanie": answer_the_first_exercise}
    said = ""
    for words in commands(GUIDE):
        said += run(words, "ru_RU.UTF-8")
        if words[-2] == "-o" and words[-1] in by_hand:
            by_hand[words[-1]](Path(words[-1]))
    quoted = [line for block in blocks(GUIDE, "text") for line in block.splitlines()]
    assert [line for line in quoted if line not in said] == []
    assert re.search(r"zaklyuchenie\.pdf: Соответствует(;.*: 0)?\n", said)
    assert re.search(r"^student\W+100\b", Path("vedomost.csv").read_text(encoding="utf-8-sig"), re.MULTILINE)


def test_the_models_of_the_guide_are_those_that_we_build():
    for name, content in models().items():
        assert (FOLDER / name).read_bytes().splitlines() == content.splitlines()
