"""The form, from a blank design, as a reviewer who does not program meets it."""

import base64
import json
import re

import pytest
from playwright.sync_api import expect

from harness import example
from normcheck.folders import example_file
from normcheck.rulebase.catalogue import document, series_ids
from web.steps import VERDICTS, asked, begin, download, field, give, part, settled, upload, verdict

CONFORMING = {"1.220.1-4m": "1.220.1-4m-hostel.yaml"}
"""Where the series' own example does not conform."""
MOST_ROUNDS = 12
SHOWN = """() => [1, 2].map(() => {
  const all = [...document.querySelectorAll("#form .group .field[data-key]")];
  const fields = all.filter((each) => each.checkVisibility());
  document.getElementById("show-all").click();
  return fields.map((each) => each.dataset.key);
})"""
"""The keys of the fields in sight; and again with “Show all fields”, which is then unticked."""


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


@pytest.mark.parametrize("series", series_ids())
def test_the_form_asks_for_what_is_needed_and_no_more_and_that_is_enough_and_never_refused(
    page, client, series
):
    name = CONFORMING.get(series, document(series).example)
    values = answers_of(client, name)
    needed = {each["key"] for each in client.post("/api/v1/check", json={"series": series}).json()["needed"]}
    begin(page, series)
    expect(verdict(page)).to_have_text(VERDICTS["incomplete"])
    assert set(asked(page)) == needed
    shown, with_all = page.evaluate(SHOWN)
    assert all(key in needed or key.rpartition(".")[0] in needed for key in shown)
    assert len(with_all) > len(shown)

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
    hall = example("space-frames-sports-hall.yaml", {"slab.plan": [6, 6], "site.seismicity": 6})
    upload(page, "hall.json", json.dumps(hall).encode())
    settled(page)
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


def test_bays_are_clicked_and_marks_are_taken_from_the_series_and_reported_as_such(page, cli, tmp_path):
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

    part(page, "rows.edge.upper_brace").get_by_role("button", name="Подтвердить").click()
    field(page, "details.electrode").fill("Э42А")
    design = download(page, "design", tmp_path)
    assert "edge: [2, 4]" in design.read_text(encoding="utf-8")
    trusted = json.loads(cli("check", design, "--format=json").stdout)["trusted"]
    selected = {each["key"] for each in trusted if each["group"] == "Values selected by the program"}
    assert selected >= {"rows.edge.lower_brace", "blocks.1.braced_bays.middle", "details.erection_weld"}
    assert not selected & {"rows.edge.upper_brace", "details.electrode", "blocks.1.braced_bays.edge"}


def test_a_selected_value_stays_marked_when_the_item_before_it_is_removed(page):
    blocks = [{"length": 48, "braced_bays": {"edge": [2]}}, {"length": 72, "braced_bays": {"edge": [3]}}]
    design = {
        "series": "ke-01-56",
        "blocks": blocks,
        "selected_keys": ["blocks.1.length", "blocks.2.braced_bays.edge"],
    }
    upload(page, "shop.json", json.dumps(design).encode())
    page.get_by_label("Убрать: Блоки 1").click()
    settled(page)
    marked = page.locator('#form [data-tone="selected"]')
    assert marked.evaluate_all("all => all.map(each => each.dataset.key)") == ["blocks.1.braced_bays.edge"]


def test_the_wind_is_given_as_forces_or_as_a_pressure(page):
    upload(page, "school.yaml", "series: 1.220.1-4m\nmethod: simplified\nbuilding: {type: 2с}\n".encode())
    field(page, "loads.wind.X").fill("3; 4; 2")
    field(page, "loads.$way0").select_option(label="давлением")
    settled(page)
    expect(part(page, "loads.wind")).to_be_hidden()
    expect(field(page, "loads.wind_by_pressure.width.Y")).to_be_visible()
    assert {key.split(".")[1] for key in asked(page) if key.startswith("loads.wind")} == {"wind_by_pressure"}
    page.get_by_role("button", name="Вернуть").click()
    expect(field(page, "loads.wind.X")).to_have_value("3; 4; 2")
    expect(part(page, "loads.wind_by_pressure")).to_be_hidden()


def test_help_is_in_words_and_out_of_the_way_of_the_tab_key(page):
    begin(page, "ke-01-56")
    field(page, "building.height").press("F1")
    told = part(page, "building.height")
    expect(told).to_contain_text("От чистого пола до низа стропильных")
    expect(told).to_contain_text("Где искать: схема расположения колонн")
    assert "KE-" not in told.text_content()
    page.keyboard.press("Tab")
    expect(field(page, "building.spans")).to_be_focused()
