"""The drawings under the pointer, and what once needed a terminal."""

import base64
import re

import numpy as np
import pytest
from playwright.sync_api import expect

from normcheck.folders import example_file
from normcheck.rulebase.catalogue import document, rule_base, series_ids
from web.steps import FAULTY, GRID, as_files, field, open_example, settled


def outcome_of(client, name):
    source = {"name": name, "content": base64.b64encode(example_file(name).read_bytes()).decode()}
    return client.post("/desk/check", json=client.post("/desk/open", json=source).json()).json()


@pytest.mark.parametrize(
    "series", [s for s in series_ids() if rule_base(s).series.draw and s != "space-frames"]
)
def test_a_plan_names_its_elements(client, series):
    outcome = outcome_of(client, document(series).example)
    elements = [each for drawing in outcome["drawings"] for each in drawing["elements"]]
    assert len({each["title"] for each in elements}) >= 3
    statuses = {outcome["report"]["findings"][at]["status"] for each in elements for at in each["findings"]}
    assert "pass" in statuses
    assert "not_applicable" not in statuses


def test_the_model_has_the_slabs_bars_and_reddens_just_those_that_are_overloaded(client):
    model = outcome_of(client, "space-frames-market-faulty.yaml")["drawings"][0]

    def array(text, kind):
        return np.frombuffer(base64.b64decode(text), kind)

    figures = {each["title"]: array(each["of_bar"], "<f4") for each in model["figures"]}
    ends = array(model["nodes"], "<f4").reshape(-1, 3)[array(model["bars"], "<u4").reshape(-1, 2)]
    # Square on square, 12 cells a side, has 8n² bars.
    assert len(ends) == 8 * 12**2
    assert figures["Length"] == pytest.approx(np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1), rel=1e-5)
    is_red = array(model["kinds"]["of_bar"], "<u2") == model["kinds"]["names"].index("overloaded")
    assert is_red.any()
    assert (is_red == (np.maximum(figures["Use of strength"], figures["Use against buckling"]) > 100)).all()


def test_a_remark_leads_to_its_place_and_an_element_to_its_checks(page):
    open_example(page, FAULTY)
    page.locator('#panel-findings [data-rule^="KE-S6a"].fail').first.click()
    page.click("#show-place")
    page.locator(".marked circle").first.click()
    expect(page.locator(".picked h2")).to_contain_text("по оси")
    expect(page.locator(".picked .row.pass").first).to_be_visible()

    def seen():
        return float(page.get_attribute(".view svg", "viewBox").split()[2])

    page.get_by_role("button", name="Целиком").click()
    page.get_by_label("Приблизить").click()
    assert seen() == pytest.approx(900 / 1.5)

    field(page, "details.erection_weld").fill("12")
    settled(page)
    page.click("#tab-comparison")
    page.click("#compare-opened")
    expect(page.locator(".followed.pass")).to_have_count(1)
    with page.expect_download() as arriving:
        page.click('[data-reply="html"]')
    assert "Снято" in arriving.value.path().read_text(encoding="utf-8")


def test_tables_are_attached_in_the_form_and_the_model_turns(page):
    page.click('#start [data-series="space-frames"]')
    settled(page)
    for key in "nodes", "bars":
        with page.expect_file_chooser() as chooser:
            page.locator(f'[data-key="{key}"]').get_by_text("Из файла…").click()
        chooser.value.set_files(as_files({f"{key}.csv": GRID[f"{key}.csv"]}))
        expect(field(page, f"{key}.file")).to_have_value(f"{key}.csv")
    page.reload()
    settled(page)
    page.click("#tab-drawing")
    expect(page.locator(".legend")).to_contain_text("ещё не проверены: 8")
    picture = (
        "new Promise(done => requestAnimationFrame(() => done(document.querySelector('canvas').toDataURL())))"
    )
    before = page.evaluate(picture)
    page.press(".view", "ArrowLeft")
    assert page.evaluate(picture) != before
    # From above, the four braces of the pyramid meet in the middle.
    page.get_by_role("button", name="Сверху").click()
    page.evaluate(picture)
    page.click(".view")
    expect(page.locator(".picked")).to_contain_text(re.compile(r"раскосы.*Длина2,35 м"))
