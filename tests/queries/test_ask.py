"""How well questions are ranked is measured in benchmarks/ask_quality.py; these hold the behaviour."""

import json
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from normcheck import InputError, ask
from normcheck.api import Checker
from normcheck.cli.app import app
from normcheck.folders import data_folder, example_file
from normcheck.knowledge.document import load_clauses
from normcheck.queries.ask import answered
from normcheck.queries.search import store
from normcheck.queries.search.indexing import keywords_of
from normcheck.rulebase.catalogue import rule_base, series_ids

FAULTY = example_file("ke-01-56-workshop-faulty.yaml")


@pytest.fixture(autouse=True)
def cache_folder(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "user_cache_path", lambda name: tmp_path / name)
    return tmp_path / "normcheck"


def found(question, **options):
    return [result.provision for result in ask(question, **options).results]


def run(*arguments):
    return CliRunner().invoke(app, ["ask", *map(str, arguments)], catch_exceptions=False)


@pytest.mark.parametrize(
    ("question", "provision"),
    [
        ("глубина заделки колонн", "MF-3f"),
        ("на какую глубину заделывают колонну", "MF-3f"),
        ("column embedment depth", "MF-3f"),
        ("глубена заделки калонны", "MF-3f"),
        ("colum embedmnet", "MF-3f"),
        ("глyбина зaдeлки кoлoнн", "MF-3f"),
        ("ТВЁРДОМЁРЗЛЫЙ грунт", "PF-01d"),
        ("твердомерзлый грунт", "PF-01d"),
        ("наибольшая длина отсека по КЭ-01-56", "KE-4"),
        ("длина отсека в ИИС 20-1", "MF-3c"),
        ("block length in 1.460.3-15", "RF-3.1.3b"),
        ("размер отсека для структуры", "SF-2.136"),
        ("Какую прочность должен набрать бетон в стыках, чтобы монтировать дальше?", "MF-10b"),
        ("С какими нагрузками сочетается сейсмика у двухветвевых колонн?", "KE-8a"),
        ("ке-4", "KE-4"),
        ("what does rf-3.4.2g say?", "RF-3.4.2g"),
        ("п. 2.153", "SF-2.153"),
        ("3.4.8", "RF-3.4.8"),
        ("КЭ-01-56 пункт 3б", "KE-3b"),
        ("clause 25 of ke-01-56", "KE-25"),
        ("КДБ16", "KE-3b"),
        ("КДБ 16", "KE-3b"),
        ("kdb16", "KE-3b"),
        ("K17-6-3", "MF-S2"),
    ],
)
def test_the_provision_comes_first_however_it_is_asked_for(question, provision):
    assert found(question)[0] == provision


@pytest.mark.parametrize(
    "question",
    ["Как сварить борщ?", "Will it snow tomorrow?", "What glass for timber windows?", "???", "п. 999"],
)
def test_it_says_when_nothing_fits(question):
    answer = ask(question)
    assert answer.results == [] and "No provision fits" in str(answer)


def test_a_result_has_its_limit_citation_and_doubt():
    result = ask("длина отсека", series="КЭ-01-56", lang="ru").results[0]
    assert (result.provision, result.designation, result.place) == ("KE-4", "КЭ-01-56 вып. IV", "п. 4")
    assert "72 м" in result.limits[0] and "восстановлено" in result.limits[0]
    assert "600 mm or 500 mm" in ask("MF-3f").results[0].limits[0]


def test_a_mark_brings_its_own_row_of_a_long_table():
    limits = " ".join(ask("capacity of strut C77").results[0].limits)
    assert "31.2 tf" in limits and "С76" not in limits


def test_a_design_narrows_the_search_and_adds_its_findings():
    results = ask("is the block too long?", {"series": "ke-01-56", "blocks": [{"length": 84}]}).results
    assert {result.series for result in results} == {"ke-01-56"}
    assert results[0].provision == "KE-4" and "fail" in {finding.status for finding in results[0].findings}
    with pytest.raises(InputError, match="ke-01-56"):
        ask("block", FAULTY, series="iis20-1")


def test_a_packs_clauses_are_found_under_its_name():
    checker = Checker.open("en", packs=[data_folder("examples") / "pack"])
    (pack,) = checker.packs
    ((provision, clause),) = load_clauses(pack.folder / "kb" / "ke-01-56").items()
    best = answered(clause.title.en, None, checker, series="ke-01-56").results[0]
    assert (best.provision, best.designation) == (provision, pack.name)


@pytest.mark.parametrize("series", series_ids())
def test_every_provision_is_found_by_its_title_and_keywords_name_real_ones(series):
    clauses = rule_base(series).clauses
    assert keywords_of(series).keys() <= clauses.keys()
    assert [p for p, clause in clauses.items() if p not in found(clause.title.ru, series=series)] == []


def test_the_command_gives_json_and_keeps_the_question_as_text():
    ran = run("длина", "отсека \x1b[31m", "--format", "json", "--limit", 2, "--design", FAULTY)
    answer = json.loads(ran.stdout)
    assert ran.exit_code == 0 and answer["results"][0]["provision"] == "KE-4" and len(answer["results"]) <= 2
    assert "\x1b" not in run("zzz\x1b[31m", "--lang", "ru").stdout


@pytest.mark.parametrize(
    "arguments", [[" "], ["a" * 1001], ["block", "--series", "nope"], ["block", "--limit", "0"]]
)
def test_bad_input_exits_2(arguments):
    assert run(*arguments).exit_code == 2


def test_a_stale_broken_or_unwritable_cache_changes_no_answer(cache_folder):
    read, file = store.stored_index.__wrapped__, cache_folder / "index-ke-01-56.json"
    fresh = read("ke-01-56")
    assert read("ke-01-56") == fresh
    stale = fresh.model_copy(update={"fingerprint": "old", "provisions": []})
    for content in (stale.model_dump_json(), "{"):
        file.write_text(content, encoding="utf-8")
        assert read("ke-01-56") == fresh
    file.unlink()
    file.mkdir()
    assert read("ke-01-56") == fresh and list(cache_folder.iterdir()) == [file]


def test_a_stored_index_spares_loading_the_rules(cache_folder):
    store.stored_index.__wrapped__("ke-01-56")
    script = (
        "import sys, pathlib, normcheck, normcheck.queries.search.store as store;"
        "store.user_cache_path = lambda _: pathlib.Path(sys.argv[1]);"
        "assert normcheck.ask('block length', series='ke-01-56').results;"
        "assert not {'networkx', 'normcheck.rulebase.loader'} & sys.modules.keys()"
    )
    subprocess.run([sys.executable, "-c", script, cache_folder], check=True)
