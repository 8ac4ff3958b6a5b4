"""A building of several parts in the browser."""

import yaml
from playwright.sync_api import expect

from web.steps import VERDICTS, asked, download, field, give, open_example, part, settled, verdict


def add_part(page, opener, name, series):
    page.click(opener)
    page.fill("#part-name", name)
    page.select_option("#part-series", series)
    page.press("#part-name", "Enter")
    expect(page.locator("#steps button").last).to_contain_text(name)


def test_a_part_of_a_building_is_edited_in_its_own_form(page):
    open_example(page, "works.yaml")
    expect(page.locator("#steps button")).to_contain_text(["Здание", "Колонны", "Покрытие", "Пристройка"])
    expect(page.locator(".sketch")).to_have_count(3)
    field(page, "parts.1.details.erection_weld").fill("2")
    expect(verdict(page)).to_have_text(VERDICTS["fail"])
    page.locator('#panel-findings [data-rule^="KE-S7"].fail').first.click()
    expect(page.locator("dialog .finding.fail")).to_contain_text("Колонны")


def test_a_building_is_put_together_from_nothing(page, tmp_path):
    add_part(page, "#new-building", "Склад", "iis20-1")
    add_part(page, "#add-part", "Зал", "space-frames")
    settled(page)
    # Both series need these, and they call the soil by different keys. The measures are the store's own.
    of_the_site = [key for key in asked(page) if "site." in key]
    assert {"site.seismicity", "site.collapsible_soil"} <= set(of_the_site)
    assert "site.subsiding_soil" not in of_the_site
    assert [key for key in of_the_site if key.startswith("parts")] == ["parts.1.site.soil_measures_stated"]

    store = {"building.spans": "6; 6", "building.frame_step": "6", "blocks": [{}], "blocks.1.length": "18"}
    slab = {
        "lattice": "square_on_square",
        "plan": "6; 6",
        "cell": "3",
        "depth": "1,5",
        "supports.kind": "contour",
    }
    joint = {"between": "Склад", "between.2": "Зал", "faces": "end", "faces.2": "end"}
    give(
        page,
        {"site.seismicity": "9", "joints": [{}]}
        | {f"joints.1.{key}": value for key, value in joint.items()}
        | {f"parts.1.{key}": value for key, value in store.items()}
        | {f"parts.2.slab.{key}": value for key, value in slab.items()},
    )
    part(page, "parts.1").locator('[data-bay="blocks.1.braced_bays.edge 2"] rect').first.click()
    settled(page)
    page.click("#pick")
    page.click("#take-picks")
    # The album of the slabs follows from the seismicity, which only the building states.
    expect(field(page, "parts.1.slabs.album")).to_have_value("ИИС24-1")

    field(page, "parts.2.name").fill("Спортзал")
    page.keyboard.press("Tab")
    expect(page.locator("#steps button").last).to_contain_text("Спортзал")
    settled(page)
    page.click("#tab-drawing")
    expect(page.locator("#picture")).to_have_value("Модель в 3D (часть 2)")
    expect(page.locator(".legend")).to_contain_text("32")
    written = yaml.safe_load(download(page, "design", tmp_path).read_bytes())
    assert written["joints"] == [{"between": ["Склад", "Спортзал"], "faces": ["end", "end"]}]
    assert written["parts"][0]["blocks"][0]["braced_bays"]["edge"] == [2]
    assert "slabs.album" in written["parts"][0]["selected_keys"]

    page.once("dialog", lambda question: question.accept())
    part(page, "parts.2").get_by_text("Убрать часть").click()
    expect(page.locator("#steps button")).to_have_count(2)
    settled(page, "invalid")
    expect(part(page, "joints.1.between")).to_have_attribute("data-tone", "error")
