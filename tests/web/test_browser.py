"""The desk as a reviewer uses it, in Russian."""

import json
import zipfile

import pytest
from playwright.sync_api import expect

from normcheck.folders import example_file
from normcheck.rulebase.catalogue import document, rule_base, series_ids
from web.steps import (
    FAULTY,
    VERDICTS,
    WAREHOUSE,
    download,
    field,
    open_example,
    part,
    settled,
    tick_first,
    to_the_start,
    upload,
    verdict,
)

MARKUP = '<img src=x onerror="window.ran=1"><b id=planted>'


@pytest.mark.parametrize("series", series_ids())
def test_the_main_path(page, cli, tmp_path, series):
    name = document(series).example
    expected = json.loads(cli("check", example_file(name), "--format=json").stdout)
    open_example(page, name)
    expect(verdict(page)).to_have_text(VERDICTS[expected["verdict"]])
    field(page, "name").fill("Корпус № 2")
    settled(page)

    page.get_by_text("Выполненные требования").click()
    page.locator("#panel-findings .row.pass").first.click()
    passed = next(finding for finding in expected["findings"] if finding["status"] == "pass")
    expect(page.locator("dialog .finding.pass .citation")).to_contain_text(passed["provision"])
    page.keyboard.press("Escape")
    if rule_base(series).series.draw:
        page.click("#tab-drawing")
        expect(page.locator("#panel-drawing .view")).to_be_visible()
    page.click("#tab-search")
    page.fill("#question", rule_base(series).clauses[passed["provision"]].title.ru)
    expect(page.locator("#search-status")).to_contain_text("Найдено")
    expect(
        page.locator(f'#search-results [data-provision="{passed["provision"]}"] .badge.pass')
    ).to_be_visible()

    tick = tick_first(page)
    page.reload()
    settled(page)
    expect(field(page, "name")).to_have_value("Корпус № 2")
    expect(tick).to_be_checked()

    depth = "standard" if name == WAREHOUSE else "remarks"
    zipfile.ZipFile(download(page, "zip", tmp_path, depth)).extractall(tmp_path)
    design = tmp_path / name
    again = "check", design, "--review", design.with_suffix(".review.yaml"), "--lang=ru", f"--depth={depth}"
    report = design.with_suffix(".report.json").read_text(encoding="utf-8")
    assert report == cli(*again, "--format=json").stdout
    assert (
        design.with_suffix(".report.html").read_text(encoding="utf-8") == cli(*again, "--format=html").stdout
    )
    assert design.with_suffix(".report.pdf").read_bytes().startswith(b"%PDF")
    assert json.loads(report)["manual_items"] == expected["manual_items"] - 1


def test_a_form_filled_by_hand_gives_the_file_that_was_meant(page, tmp_path):
    page.click('#start [data-series="ke-01-56"]')
    settled(page)
    page.check("#show-all")
    field(page, "building.spans").fill("24,5; 18 18")
    field(page, "building.rafters").select_option(label="сталь")
    field(page, "loads.roof").fill("340")
    field(page, "loads.snow").fill("0,7 кПа")
    expect(part(page, "loads.roof").locator(".unit")).to_have_text("кгс/м²")
    expect(part(page, "loads.snow").locator(".unit")).to_be_hidden()
    for length in "72", "48":
        page.get_by_label("Добавить: Блоки").click()
        page.locator('#form input[id$=".length"]').last.fill(length)
    field(page, "blocks.2.braced_bays.edge").fill("2,3")
    page.get_by_label("Убрать: Блоки 1").click()
    page.get_by_label("Добавить раздел: Нагрузки на фундаменты").click()
    settled(page)
    assert download(page, "design", tmp_path).read_text(encoding="utf-8") == (
        "format: 1\nseries: ke-01-56\n"
        "building:\n  spans: ['24,5', 18, 18]\n  rafters: steel\n"
        "blocks:\n- length: 48\n  braced_bays:\n    edge: [2, 3]\n"
        "loads:\n  roof: 340 кгс/м²\n  snow: 0,7 кПа\n"
        "foundations: {}\n"
    )
    page.get_by_label("Убрать: Блоки 1").click()
    page.get_by_role("button", name="Вернуть").click()
    expect(field(page, "blocks.1.length")).to_have_value("48")


def test_fields_stay_put_while_they_are_typed_in(page):
    open_example(page, FAULTY)
    last = field(page, "details.bars_spliced_in_one_section")
    field(page, "details.electrode").fill("")
    last.focus()
    before = last.bounding_box()
    last.fill("25")
    settled(page)
    last.fill("")
    settled(page)
    assert last.bounding_box() == before
    expect(last).to_be_focused()
    expect(field(page, "details.electrode")).to_be_visible()

    # The seismicity decides which fields are needed; these appear above the one that has the focus.
    shown = page.locator("#form .field:visible").count()
    field(page, "site.seismicity").fill("7")
    lowest = page.get_by_label("Добавить раздел: Нагрузки на фундаменты")
    lowest.focus()
    top = lowest.bounding_box()["y"]
    settled(page)
    assert page.locator("#form .field:visible").count() > shown
    assert lowest.bounding_box()["y"] == pytest.approx(top, abs=1)


def test_an_error_stands_by_its_field_and_takes_the_verdict_away(page):
    open_example(page, WAREHOUSE)
    field(page, "building.height").fill("12 кг")
    assert verdict(page).inner_text() != VERDICTS["pass"]
    settled(page, "invalid")
    expect(part(page, "building.height").locator(".note")).to_contain_text("не подходит")
    expect(page.locator("#panel-findings")).to_have_attribute("inert", "")
    expect(page.locator('[data-download="pdf"]')).to_be_disabled()
    page.reload()
    settled(page, "invalid")
    expect(field(page, "building.height")).to_have_value("12 кг")


def test_a_late_reply_is_never_shown(page):
    open_example(page, WAREHOUSE)
    held = []
    page.route("**/desk/check*", lambda route: held.append(route))
    with page.expect_request("**/desk/check*"):
        field(page, "name").fill("Still conforming")
    field(page, "blocks.1.length").fill("84")
    with page.expect_request("**/desk/check*"):
        held[0].continue_()
    assert verdict(page).inner_text() == "Идёт проверка…"
    held[1].continue_()
    expect(verdict(page)).to_have_text(VERDICTS["fail"])


def test_a_lost_server_leaves_no_verdict(page):
    open_example(page, WAREHOUSE)
    page.route("**/desk/check*", lambda route: route.abort(), times=1)
    field(page, "blocks.1.length").fill("84")
    expect(page.locator("#verdict")).to_contain_text("Сервер не отвечает")
    page.get_by_role("button", name="Повторить").click()
    expect(verdict(page)).to_have_text(VERDICTS["fail"])


def test_a_new_name_voids_nothing_and_a_real_change_waits_for_one_confirmation(page, cli, tmp_path):
    open_example(page, WAREHOUSE)
    tick = tick_first(page)
    field(page, "name").fill("Другая редакция")
    settled(page)
    expect(tick).to_be_checked()

    def stored():
        design, review = download(page, "design", tmp_path), download(page, "review", tmp_path)
        return json.loads(cli("check", design, "--review", review, "--format=json").stdout)["review"]

    weld = field(page, "details.connector_weld")
    as_opened = weld.input_value()
    weld.fill("11 mm")
    settled(page)
    expect(page.locator("#verdict .stale")).to_contain_text("подтверждения переноса: 1")
    expect(tick).not_to_be_checked()
    assert [each["why"] for each in stored()["unused"]] == ["offered"]
    weld.fill(as_opened)
    settled(page)
    expect(tick).to_be_checked()

    weld.fill("11 mm")
    settled(page)
    page.fill("#panel-checklist .author", "Второй эксперт")
    page.click("#carry-over")
    expect(tick).to_be_checked()
    expect(page.locator("#panel-checklist .item").first).to_contain_text(
        "перенос подтверждён: Второй эксперт"
    )
    page.click(".particulars summary")
    page.fill('.particulars [name="number"]', "17-2")
    settled(page)
    summary = stored()
    assert (summary["carried_over"], summary["unused"], summary["particulars"]["number"]) == (1, [], "17-2")


def test_a_deviation_needs_a_name_and_a_reason_and_stays_visible(page, tmp_path):
    open_example(page, FAULTY)
    row = page.locator('#panel-findings [data-rule^="KE-S7"].fail')
    row.click()
    waive = page.get_by_role("button", name="Допустить отступление")
    waive.click()
    expect(page.locator("dialog .author")).to_be_focused()
    page.fill("dialog .author", "Эксперт")
    waive.click()
    settled(page)
    expect(row.locator(".decision")).to_have_count(1)
    expect(row.locator(".decision")).to_be_hidden()
    page.keyboard.type("Шов проверен расчётом")
    page.keyboard.press("Escape")
    expect(row.locator(".decision")).to_contain_text("Шов проверен расчётом")

    review = download(page, "review", tmp_path)
    to_the_start(page)
    open_example(page, FAULTY)
    expect(row.locator(".decision")).to_be_hidden()
    upload(page, review.name, review.read_bytes())
    expect(row.locator(".decision")).to_contain_text("Шов проверен расчётом")
    field(page, "details.erection_weld").fill("3 mm")
    expect(row.locator(".decision")).to_contain_text("Основания изменились")
    expect(page.locator("#carry-over")).to_be_hidden()


def test_a_dropped_file_with_faults_opens_to_be_mended(page):
    text = "series: КЭ-01-56\nbuilding: {brige_cranes: нет, rafters: дерево}\n"
    script = "text => { const d = new DataTransfer(); d.items.add(new File([text], 'цех.yaml')); return d; }"
    page.dispatch_event(".drop", "drop", {"dataTransfer": page.evaluate_handle(script, text)})
    settled(page, "invalid")
    expect(part(page, "building.brige_cranes")).to_contain_text("bridge_cranes")
    part(page, "building.brige_cranes").get_by_role("button").click()
    field(page, "building.rafters").select_option("steel")
    expect(verdict(page)).to_have_text(VERDICTS["incomplete"])
    upload(page, "broken.yaml", b"series: ke-01-56\nsite: [")
    expect(page.locator("dialog .errors")).to_contain_text("broken.yaml, строка")


def test_thousands_of_bars_are_summed_up(page):
    bars = [{"start": n, "end": n + 1} for n in range(1, 3001)]
    upload(page, "grid.json", json.dumps({"series": "space-frames", "bars": bars}).encode())
    expect(part(page, "bars")).to_contain_text("Строк в открытом файле: 3000")
    page.reload()
    page.wait_for_selector('#desk[data-state="current"], #desk[data-state="invalid"]')
    assert part(page, "bars").locator("input").count() == 0


def test_users_text_stays_text(page):
    upload(
        page,
        "<i>.json",
        json.dumps({"series": "ke-01-56", "name": MARKUP, "site": {MARKUP: MARKUP}}).encode(),
    )
    settled(page, "invalid")
    expect(page.locator("#design-name")).to_have_text(MARKUP)
    to_the_start(page)
    expect(page.locator("#recent a")).to_have_text(MARKUP)
    open_example(page, WAREHOUSE)
    tick_first(page, MARKUP)
    field(page, "rows.edge.column").fill("<b id=planted>")
    page.click("#tab-findings")
    settled(page)
    page.locator('#panel-findings .out_of_scope[data-rule^="KE-3"]').first.click()
    expect(page.locator("dialog .finding")).to_contain_text("planted", ignore_case=True)
    assert page.locator("#planted, #PLANTED, img").count() == 0


def test_two_tabs_keep_each_others_typing(page):
    open_example(page, WAREHOUSE)
    other = page.context.new_page()
    other.goto(page.url)
    field(other, "name").fill("Из другой вкладки")
    expect(field(page, "name")).to_have_value("Из другой вкладки")


def test_the_language_changes_and_the_decisions_stand(page):
    open_example(page, WAREHOUSE)
    field(page, "loads.roof").fill("300")
    settled(page)
    tick = tick_first(page)
    page.get_by_role("button", name="English").click()
    expect(verdict(page)).to_have_text("Conforms, subject to the reviewer's checklist")
    expect(field(page, "loads.roof")).to_have_value("300")
    expect(tick).to_be_checked()


def test_the_keyboard_is_enough(page):
    page.locator(f'[data-example="{FAULTY}"]').press("Enter")
    settled(page)
    for key in "Tab", "Enter", *["Tab"] * 6, "ArrowRight":
        page.keyboard.press(key)
    expect(page.locator("#panel-drawing svg").first).to_be_visible()
    for key in "ArrowLeft", "Tab", "Tab", "Enter":
        page.keyboard.press(key)
    expect(page.locator("dialog .finding.fail")).to_be_visible()
    page.keyboard.press("Escape")
    expect(page.locator("#panel-findings .row").first).to_be_focused()


def test_a_phone_needs_no_sideways_scrolling(page):
    page.set_viewport_size({"width": 360, "height": 740})
    overflow = "document.documentElement.scrollWidth - innerWidth"
    assert page.evaluate(overflow) <= 0
    open_example(page, FAULTY)
    for name in "inputs", "findings", "drawing", "checklist", "comparison", "search":
        page.click(f"#tab-{name}")
        expect(page.locator(f"#panel-{name}")).to_be_visible()
        assert page.evaluate(overflow) <= 0, name
    page.click("#tab-findings")
    page.locator("#panel-findings p > .link").first.click()
    expect(field(page, "details.bars_spliced_in_one_section")).to_be_focused()


def test_clauses_are_searched_without_a_design(page):
    page.get_by_role("link", name="Пункты норм").click()
    expect(page.locator("#search-results details")).to_have_count(len(series_ids()))
    page.select_option("#search-series", "ke-01-56")
    page.fill("#question", "несущая способность связи")
    expect(page.locator("#search-status")).to_contain_text("Найдено")
    page.click('[data-provision="KE-S5a"]')
    page.get_by_text("Таблицы и величины").click()
    expect(page.locator("dialog #readings table").first).to_be_visible()
    page.keyboard.press("Escape")
    page.fill("#question", "рецепт борща")
    expect(page.locator("#search-status")).to_contain_text("не найдено")
