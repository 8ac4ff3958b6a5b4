"""The form, from a blank design, as a reviewer who does not program meets it."""

import base64
import re

import pytest
from playwright.sync_api import expect

from normcheck.folders import example_file
from normcheck.rulebase.catalogue import document, series_ids
from web.steps import VERDICTS, download, field, open_example, part, settled, verdict

CONFORMING = {"1.220.1-4m": "1.220.1-4m-hostel.yaml"}
"""Where the series' own example does not conform."""
MOST_ROUNDS = 12
GIVE = """answers => answers.forEach(([key, value]) => {
  const own = (selector) => document.querySelectorAll(`#form [data-key="${key}"] ${selector}`);
  const box = document.getElementById(`input-${key}`);
  if (value.length === 0) return own("[type=checkbox]")[0].click();
  if (box) {
    box.value = [value].flat().join("; ");
    return box.dispatchEvent(new Event(box.matches("select") ? "change" : "input"));
  }
  for (let count = (value.length ?? 1) - own("> .group").length; count > 0; count--) {
    [...own("> header > .add"), ...own("> .add")].at(-1).click();
  }
})"""


def begin(page, series):
    page.click(f'#start [data-series="{series}"]')
    settled(page)


def asked(page):
    parts = page.locator('#form [data-tone="needed"]:visible')
    return parts.evaluate_all("parts => parts.map(part => part.dataset.key)")


def answers_of(client, name):
    """What the drawings say: an example's values, with each section named as a schedule names it."""
    content = base64.b64encode(example_file(name).read_bytes()).decode()
    values = client.post("/desk/open", json={"name": name, "content": content}).json()["values"]
    for member in values.get("members", {}).values():
        member["section"] = f"Тр. {member.pop('tube')}"
    if "wind_by_pressure" in values.get("loads", {}):
        # The form asks for forces: the hostel's pressures over its façades, level by level.
        values["loads"]["wind"] = {
            "X": ["3,15", "4,4", "5,12", "4,67"],
            "Y": ["6,67", "9,32", "10,83", "9,9"],
        }
    return values


def answer_at(values, key):
    for name in key.split("."):
        values = values[int(name) - 1] if isinstance(values, list) else (values or {}).get(name)
    return values


def give(page, answers):
    """Through the form's own controls, but in one call, since each of Playwright's waits for the page."""
    page.evaluate(GIVE, list(answers.items()))


@pytest.mark.parametrize("series", series_ids())
def test_what_the_form_asks_is_enough_for_a_verdict_and_is_never_refused(page, client, series):
    name = CONFORMING.get(series, document(series).example)
    values = answers_of(client, name)
    begin(page, series)
    for _ in range(MOST_ROUNDS):
        known = {key: value for key in asked(page) if (value := answer_at(values, key)) is not None}
        if not known:
            break
        give(page, known)
        page.wait_for_selector('#desk:not([data-state="checking"])')
        assert page.get_attribute("#desk", "data-state") == "current", page.inner_text("#verdict")
    assert asked(page) == []
    expect(verdict(page)).to_have_text(VERDICTS["pass"])


def test_a_section_is_given_one_way_at_a_time(page):
    open_example(page, "space-frames-sports-hall.yaml")
    page.check("#show-all")
    way, tube, area = (field(page, f"members.top.{name}") for name in ("$way0", "tube", "area"))
    expect(area).to_be_hidden()
    way.select_option(label="площадью и радиусом")
    area.fill("17,1")
    field(page, "members.top.radius_of_gyration").fill("3,86")
    settled(page)
    expect(tube).to_be_hidden()

    way.select_option(label="по сортаменту")
    settled(page)
    assert [key for key in asked(page) if key.startswith("members")] == ["members.top.section"]
    assert {"Тр. 114×5", "∟100×7", "I 18", "[16П"} <= set(
        part(page, "members.top.section").locator("option").evaluate_all("all => all.map(each => each.value)")
    )
    page.get_by_role("button", name="Вернуть").click()
    expect(area).to_have_value("17,1")


def test_bays_are_clicked_and_marks_are_taken_from_the_series(page, tmp_path):
    begin(page, "ke-01-56")
    site = {"site.seismicity": "8", "site.wind_region": "III", "blocks": [{}], "blocks.1.length": "72"}
    building = {
        "height": "10,8",
        "spans": "24; 24",
        "rafter_step": "12",
        "rafters": "concrete",
        "walls": "hung",
    }
    give(page, site | {f"building.{name}": value for name, value in building.items()})
    for bay in 5, 4, 2, 5:
        page.locator(f'[data-bay="blocks.1.braced_bays.edge {bay}"] rect').first.click()
    expect(field(page, "blocks.1.braced_bays.edge")).to_have_value("2; 4")
    settled(page)

    page.click("#pick")
    page.locator(".pick", has_text=re.compile("средн.*нижняя связь", re.IGNORECASE)).click()
    page.click("#take-picks")
    settled(page)
    expect(field(page, "rows.edge.lower_brace")).to_have_value("С50")
    expect(field(page, "rows.middle.lower_brace")).to_have_value("")
    expect(page.locator("#verdict")).to_contain_text("подобранных по серии, а не взятых из чертежей")
    assert "edge: [2, 4]" in download(page, "design", tmp_path).read_text(encoding="utf-8")


def test_help_is_in_words_and_out_of_the_way_of_the_tab_key(page):
    begin(page, "ke-01-56")
    field(page, "building.height").press("F1")
    told = part(page, "building.height")
    expect(told).to_contain_text("От чистого пола до низа стропильных")
    expect(told).to_contain_text("Где искать: схема расположения колонн")
    assert "KE-" not in told.text_content()
    page.keyboard.press("Tab")
    expect(field(page, "building.spans")).to_be_focused()
