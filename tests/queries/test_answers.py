"""Expected answers come from the clauses. How often questions are answered is measured in benchmarks/ask_answers.py."""

import json

import pytest
from typer.testing import CliRunner

from normcheck import InputError, ask
from normcheck.cli.app import app
from normcheck.queries.ask import language_of
from normcheck.queries.search import store


@pytest.fixture(autouse=True)
def cache_folder(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "user_cache_path", lambda name: tmp_path / name)


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


@pytest.mark.parametrize(
    ("question", "outcome", "provision"),
    [
        ("отсек 72 м на двухветвевых колоннах можно?", "complies", "KE-4"),
        ("отсек 78 м на двухветвевых колоннах можно?", "breaks", "KE-4"),
        ("two-leg columns, a 96 m block at intensity 7, ok?", "breaks", "KE-4"),
        ("отсек 60 м при 9 баллах на двухветвевых колоннах можно?", "breaks", "KE-1"),
        ("калонна КДБ5 при восьми балах допустима?", "breaks", "KE-3b"),
        ("стальные фермы, отсек 96 м, можно?", "complies", "RF-3.1.3b"),
        ("стальные фермы, отсек 132 м, можно?", "depends", "RF-3.1.3b"),
        ("стальные фермы, отсек 150 м, можно?", "breaks", "RF-3.1.3b"),
        ("блок 72 м, диафрагмы только по торцам, хватит?", "complies", "RF-3.4.2c"),
        ("блок 84 м, диафрагмы только по торцам, хватит?", "breaks", "RF-3.4.2c"),
        ("13 т на полку ригеля можно?", "complies", "MF-13d"),
        ("128 кН на полку ригеля можно?", "breaks", "MF-13d"),
        ("заделка колонны 550 мм хватит?", "depends", "MF-3f"),
        ("семиэтажный корпус на сетке 6х6 можно?", "breaks", "MF-3b"),
        ("свая 400 на 400, расчетная длина 3,8 м, можно?", "complies", "PF-01c"),
        ("свая 320х320, расчетная длина 3,8 м, можно?", "breaks", "PF-01c"),
        ("расчетная длина сваи 3,8 м, можно?", "depends", "PF-01c"),
        ("структура без контргаек при 8 баллах, можно?", "depends", "SF-2.153"),
        ("структура на болтах без контргаек при 8 баллах, можно?", "breaks", "SF-2.153"),
        ("кран-балка 2 т на Кисловодске, можно?", "depends", "SF-2.54a"),
        ("кран-балка 2 т на Кисловодске с пролетом 18 м, можно?", "complies", "SF-2.54a"),
        ("кран-балка 2 т на Кисловодске с пролетом 24 м, можно?", "breaks", "SF-2.54a"),
    ],
)
def test_a_stated_case_is_run_through_the_rules(question, outcome, provision):
    found = ask(question)
    assert found.answer.outcome == outcome
    assert provision in found.answer.by_series[0].provisions
    assert found.results[0].provision == found.answer.by_series[0].provisions[0]


@pytest.mark.parametrize(
    "question",
    [
        "отсек шириной 60 м на двухветвевых колоннах можно?",
        "отсек больше 72 м на двухветвевых колоннах можно?",
        "отсек не 60 м на двухветвевых колоннах, можно?",
        "отсек 200 футов на двухветвевых колоннах можно?",
        "отсек 84 м со швом посередине на двухветвевых колоннах можно?",
        "отсек 60 м на деревянных колоннах можно?",
        "почему отсек 84 м нельзя на двухветвевых колоннах?",
        "два станка по 10 т на полку ригеля пройдут?",
        "сечение связей уменьшили на 5%, можно?",
        "шов 8 мм между плитами покрытия хватит?",
        "заделка сваи в ростверк 700 мм хватит?",
        "прогиб прогона 50 мм при пролете 24 м структуры допустим?",
        "глубина заделки колонн",
        "расстояние между блоками 84 м по КЭ-01-56 допустимо?",
        "Is a distance between the blocks of 84 m allowed with two-branch columns?",
    ],
)
def test_what_cannot_be_placed_gets_no_answer(question):
    assert ask(question).answer is None


@pytest.mark.parametrize(
    "question",
    [
        "нахлест арматуры 600 мм по СП 63 можно?",
        "п. 4 СП 14 про отсеки",
        "steel beam for a garage roof, 6 m span",
    ],
)
def test_a_question_from_outside_is_refused(question):
    found = ask(question)
    assert (found.answer, found.results) == (None, [])


def test_the_terminal_answers_first_in_the_question_s_language():
    question = "Можно ли отсек 84 м при 8 баллах на двухветвевых колоннах?"
    assert run("ask", question).stdout.startswith("Нет: длина блока — не более 72 м (КЭ-01-56")
    assert run("ask", question, "--lang", "en").stdout.startswith("No: block length — at most 72 m")
    answer = json.loads(run("ask", question, "--format", "json").stdout)["answer"]
    assert answer["understood"] == {"series": "ke-01-56", "blocks.1.length": 84, "site.seismicity": 8}


def test_marks_and_units_do_not_set_the_language():
    assert [language_of(q) for q in ("strut С40 in ИИС20-1", "блок 60 m по KE-01-56", "КЭ-4")] == [
        "en",
        "ru",
        None,
    ]


def test_series_that_differ_are_each_given():
    answer = ask("отсек 84 м при 8 баллах можно?").answer
    outcomes = {each.series: each.outcome for each in answer.by_series}
    assert (answer.outcome, outcomes["ke-01-56"], outcomes["1.460.3-15"]) == ("depends", "breaks", "complies")


def test_depends_says_on_what():
    (reply,) = ask("steel trusses, a 132 m block, ok?").answer.by_series
    assert reply.depends_on == ["site.seismicity"]
    assert all(limit in reply.text for limit in ("144 m", "120 m", "96 m"))


def test_how_much_gives_the_figure_for_the_stated_case():
    text = ask("how long can a block be with steel trusses at intensity 9?").answer.text
    assert "at most 96 m" in text
    assert "120" not in text


def test_no_is_not_said_to_a_question_that_it_would_invert():
    assert ask("is a 96 m block too long for two-leg columns?").answer.text.startswith("It does not comply")
    needed = ask("нужны ли тормозные балки при подвесном транспорте?", lang="ru").answer
    assert (needed.outcome, needed.text[:6]) == ("depends", "Нужно:")


def test_a_pack_is_answered_from_its_own_titles_and_its_spoken_names(tmp_path):
    pack = tmp_path / "lintels"
    assert run("new-pack", pack).exit_code == 0
    outcomes = [
        ask(f"опирание перемычки {mm} мм на кирпич, можно?", packs=[pack]).answer.outcome for mm in (119, 120)
    ]
    assert outcomes == ["breaks", "complies"]

    other = tmp_path / "spoken"
    run("new-pack", other)
    spoken = next((other / "kb").iterdir()) / "spoken.txt"
    spoken.write_text("# Names.\nlintels.baering: заход на стену\n", encoding="utf-8")
    with pytest.raises(InputError, match=r"spoken\.txt.*2.*lintels\.bearing"):
        ask("заход на стену 100 мм можно?", packs=[other])
