"""The Training page, in real Chromium."""

import pytest
from playwright.sync_api import expect

from normcheck.training.practice.progress import Progress, Unfinished, load_progress, save_progress
from training_samples import CALCULATE, REPAIR, REVIEW, SELECT, SERIES


@pytest.fixture(autouse=True)
def progress_path(tmp_path, monkeypatch):
    monkeypatch.setenv("NORMCHECK_DATA", str(tmp_path))
    return tmp_path / "training.json"


@pytest.fixture
def opened(tab, progress_path):
    def open_page(exercise):
        save_progress(Progress(unfinished=Unfinished(exercise=exercise)), progress_path)
        tab.goto("/training")
        expect(tab.locator("#exercise")).to_be_visible()
        return tab

    return open_page


def press(page, name):
    page.get_by_role("button", name=name).click()


def test_a_new_exercise_is_answered_and_followed_by_another(page, progress_path):
    page.get_by_role("link", name="Обучение").click()
    page.locator("[name=series]").select_option(SERIES)
    page.locator("[name=kind]").select_option("find-faults")
    press(page, "Новое задание")
    expect(page.locator("#exercise svg").first).to_be_visible()
    exercise = load_progress(progress_path).unfinished.exercise
    for provision in exercise.answer.provisions:
        page.locator(f"[value='{provision}']").check()
    press(page, "Ответить")
    expect(page.locator("#feedback")).to_contain_text("Оценка: 100 %")
    expect(page.locator("#standing")).to_contain_text("Выполнено заданий: 1")
    press(page, "Следующее задание")
    expect(page.locator("#exercise")).not_to_have_attribute("data-exercise", exercise.id)


def test_ticks_and_hints_outlive_a_change_of_language(opened):
    page = opened(REVIEW)
    page.locator("[value=KE-25]").check()
    page.locator("[value=KE-4]").check()
    press(page, "Подсказка")
    expect(page.locator("#hints")).to_have_text("Нарушено пунктов: 2.")
    press(page, "English")
    expect(page.locator("#hints")).to_have_text("Clauses broken: 2.")
    press(page, "Submit")
    # (1/2 − 1/4) × 0.85
    expect(page.locator("#feedback")).to_contain_text("Score: 21 %")
    expect(page.locator("#feedback")).to_contain_text("Accused wrongly: KE-4.")
    expect(page.locator("#standing")).to_contain_text("Erection welding")


def test_options_are_chosen(opened):
    page = opened(SELECT)
    page.get_by_label("МС2").check()
    page.get_by_label("10 мм").check()
    press(page, "Ответить")
    expect(page.locator("#feedback")).to_contain_text("Оценка: 75 %")


def test_an_unreadable_answer_stays_text_and_can_be_given_again(opened):
    page = opened(CALCULATE)
    field = page.get_by_label("Ваш ответ")
    field.fill("<b>много</b>")
    field.press("Enter")
    expect(page.locator("#refusal")).to_contain_text("«<b>много</b>» не является")
    field.fill("31,1 тс")
    field.press("Enter")
    expect(page.locator("#feedback")).to_contain_text("Оценка: 100 %")


def test_a_repair_is_tried_out_and_then_finished(opened):
    page = opened(REPAIR)
    page.locator("[name='details.electrode']").fill("Э42")
    press(page, "Пробная проверка")
    expect(page.locator("#trial")).to_contain_text("Не исправлено: KE-25.")
    page.locator("[name='details.bars_spliced_in_one_section']").fill("25 %")
    press(page, "Ответить")
    expect(page.locator("#feedback")).to_contain_text("Оценка: 85 %")


def test_a_damaged_exercise_is_dropped_with_a_word(tab, progress_path):
    page = tab
    spoilt = REVIEW.model_copy(update={"clauses": []})
    save_progress(Progress(answered=3, unfinished=Unfinished(exercise=spoilt)), progress_path)
    page.goto("/training")
    expect(page.locator("#dropped")).to_contain_text("снято без оценки")
    expect(page.locator("#standing")).to_contain_text("Выполнено заданий: 3")
    page.locator("[name=series]").select_option(SERIES)
    press(page, "Новое задание")
    expect(page.locator("#exercise")).to_be_visible()
    expect(page.locator("#dropped")).to_be_empty()


def test_the_server_keeps_the_answer_and_takes_it_once(client, progress_path):
    save_progress(Progress(unfinished=Unfinished(exercise=CALCULATE)), progress_path)
    assert "31.1 tf" not in client.get("/training/state").text
    step = {"exercise": CALCULATE.id, "response": {"values": {"solid_wall_load": "1 tf"}}}
    assert "31.1 tf" in client.post("/training/answer", json=step).text
    assert client.post("/training/answer", json=step).status_code == 422
    assert client.post("/training/new", json={"series": "nothing"}).status_code == 422
    assert load_progress(progress_path).answered == 1
