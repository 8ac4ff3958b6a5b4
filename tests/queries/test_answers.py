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
        ("блок семьдесят два метра на двухветвевых колоннах можно?", "complies", "KE-4"),
        ("отсек 60 м, кэ 01-56, 7 баллов. замечаний не будет?", "complies", "KE-4"),
        ("можно не ставить тормозные балки при подвесном транспорте?", "breaks", "RF-3.4.5"),
        ("вечная мерзлота, пролет вдоль плит 7200, можно?", "breaks", "PF-1c"),
        ("13 т на полку ригеля можно?", "complies", "MF-13d"),
        ("128 кН на полку ригеля можно?", "breaks", "MF-13d"),
        ("заделка колонны 550 мм хватит?", "depends", "MF-3f"),
        ("семиэтажный корпус на сетке 6х6 можно?", "breaks", "MF-3b"),
        ("свая 400 на 400, расчетная длина 3,8 м, можно?", "complies", "PF-01c"),
        ("свая 320х320, расчетная длина 3,8 м, можно?", "breaks", "PF-01c"),
        ("расчетная длина сваи 3,8 м, можно?", "depends", "PF-01c"),
        ("структура без контргаек при 8 баллах, можно?", "depends", "SF-2.153"),
        ("структура на болтах без контргаек при 8 баллах, можно?", "breaks", "SF-2.153"),
        ("прогиб структуры 1/200 пролета допустим?", "breaks", "SF-2.170"),
        ("прогиб структуры 1/300 допустим?", "depends", "SF-2.170"),
        ("структура без кранов, прогиб l/250, можно?", "complies", "SF-2.170"),
        ("высота структуры 1/30 пролёта нормально?", "breaks", "SF-1.8"),
        ("на мерзлоте 4 этажа можно?", "complies", "PF-1a"),
        ("на мерзлоте 5 этажей можно?", "breaks", "PF-1a"),
        ("свая 40х40, расчетная длина 3,8 м, можно?", "complies", "PF-01c"),
        ("пролет 42 м на двухветвевых колоннах можно?", "breaks", "KE-S1"),
        ("нельзя ли сделать отсек 60 м, колонны КДБ?", "complies", "KE-4"),
        ("мостовой кран 10 т по КЭ-01-56 можно?", "breaks", "KE-1"),
        ("металлодеревянная структура при 8 баллах возможна?", "breaks", "SF-2.125"),
        ("ИИС20-1, 9 баллов, 5 этажей по 4,8 м, нагрузка 2500 кг/м2 можно?", "breaks", "MF-S1"),
        ("ИИС20-1, 9 баллов, нагрузка на перекрытие 2500 кг/м2 можно?", "depends", "MF-S1"),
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
        "кран-балка пролетом 24 м на кисловодске, можно?",
        "кран-балка 2 т, ее пролет 15 м, кисловодск, годится?",
        "crane span 24 m under a Kislovodsk slab, allowed?",
        "стальные фермы высотой 3,15 м при 8 баллах можно?",
        "глубина стакана 800 мм при заделке колонны хватит?",
        "колонна из бетона М200 в стакане подойдет?",
        "перекрытие весит 450 кг/м2, ИИС20-1, нормально?",
        "ригель весит 4 т, полка выдержит?",
        "анкер 600 мм для блока цнииск хватит?",
        "отсек длинее 60 м на двухветвевых колоннах можно?",
        "отсек превышает 60 м, двухветвевые колонны, допустимо?",
        "отсек за 60 м на двухветвевых колоннах можно?",
        "на полку ригеля станки по 8 т, пройдет?",
        "на полку ригеля еще станок 9 т поставить можно?",
        "можно ли не замоноличивать стаканы бетоном М300?",
        "Пролёты 24 и 30 в одном здании, таблицами пользоваться можно?",
    ],
)
def test_what_cannot_be_placed_gets_no_answer(question):
    assert ask(question).answer is None


@pytest.mark.parametrize("word", ["хрямзика", "фонаря", "колонны", "шва", "укоротили", "больше", "между"])
@pytest.mark.parametrize("form", ["отсек {} 24 м", "{} отсек 24 м", "отсек 24 м {}"])
def test_any_other_word_in_a_figure_s_phrase_takes_the_yes_away(form, word):
    question = f"ИИС20-1, {form}, можно?"
    assert ask(question.format("")).answer.outcome == "complies"
    answer = ask(question.format(word)).answer
    assert answer is None or answer.outcome == "depends"


def test_a_word_left_over_elsewhere_is_named_and_the_answer_made_conditional():
    answer = ask("отсек 84 м на двухветвевых колоннах, сгнивших, можно?", lang="ru").answer
    assert answer.outcome == "depends"
    assert "«сгнивших»" in answer.text and "не более 72 м" in answer.text


@pytest.mark.parametrize(
    "question",
    ["максимальный отсек 60 м для двухветвевых колонн?", "must the block be 60 m with two-leg columns?"],
)
def test_a_guess_at_the_limit_gets_the_limit_and_no_yes(question):
    answer = ask(question).answer
    assert answer.outcome == "depends" and "at most 72 m" in answer.text


def test_a_limit_that_grows_with_the_span_is_given_as_a_fraction_of_it():
    text = ask("what deflection is allowed for a space frame?").answer.text
    assert "1/250 of the span" in text
    assert "1/400 of the span" in text


def test_a_rule_that_only_reads_the_figure_is_no_answer():
    assert ask("пролет фермы 42 м по серии 1.460.3-15 допускается?").answer is None


def test_a_clause_that_was_not_asked_about_accounts_for_no_word():
    answer = ask("соседнее здание 7 этажей, наше по ИИС20-1, можно?").answer
    assert answer is None or answer.outcome == "depends"


def test_heavy_duty_is_not_very_heavy_duty():
    question = "связи на болтах при кранах {} тяжелого режима допустимы?"
    assert ask(question.format("весьма")).answer.outcome == "breaks"
    assert getattr(ask(question.format("")).answer, "outcome", None) != "breaks"


def test_a_load_between_two_steps_is_no_breach():
    assert ask("временная нагрузка 15 кПа по ИИС20-1 допускается?").answer.outcome == "complies"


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
    assert ask("опирание плиты на перемычку 100 мм, можно?", packs=[pack]).answer is None

    other = tmp_path / "spoken"
    run("new-pack", other)
    spoken = next((other / "kb").iterdir()) / "spoken.txt"
    spoken.write_text("# Names.\nlintels.baering: заход на стену\n", encoding="utf-8")
    with pytest.raises(InputError, match=r"spoken\.txt.*2.*lintels\.bearing"):
        ask("заход на стену 100 мм можно?", packs=[other])
