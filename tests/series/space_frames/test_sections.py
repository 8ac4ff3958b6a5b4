"""Names of sections, and properties against the standards' tables."""

import pytest

from harness import example
from normcheck import check
from normcheck.errors import Refusal
from normcheck.series.space_frames.inputs.section_names import parse_name
from series.space_frames.dense import HALL, facts

SPELLINGS = {
    "Тр. 114×5": ["тр114х5", "Труба Ø114x5 мм", "○114*5", "Тр. 114×5 ГОСТ 10704-91"],
    "Тр. 76×3.5": ["Тр. 76×3,5"],
    "∟100×7": ["L100x7", "уголок 100х100х7"],
    "2∟75×6": ["2L75x6"],
    "I 18": ["I18", "двутавр №18"],
    "[16П": ["швеллер 16п"],
    "[16У": ["[16"],
    "□120×4": ["Гн. □120х120х4", "Тр. 120×120×4"],
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_a_name_is_read_however_it_is_typed(name):
    assert {str(parse_name(typed)) for typed in [name, *SPELLINGS[name]]} == {name}


@pytest.mark.parametrize(
    "typed", ["", "114×5", "Тр. 114", "Тр. 10×6", "Тр. 114×0", "∟100×63×6", "I 18П", "I 20Б1"]
)
def test_a_doubtful_name_is_refused(typed):
    with pytest.raises(Refusal):
        parse_name(typed)


@pytest.mark.parametrize(
    ("name", "area", "least_radius", "vertical_radius"),
    [
        ("Тр. 114×5", 17.12, 3.86, 3.86),
        ("∟100×7", 13.75, 1.98, 3.08),
        ("2∟100×7", 27.5, 3.08, 3.08),
        ("I 18", 23.4, 1.88, 7.42),
        ("[16У", 18.1, 1.87, 6.42),
        ("□120×4", 18.15, 4.71, 4.71),
    ],
)
def test_a_named_section_has_the_standards_figures_in_cm(name, area, least_radius, vertical_radius):
    design = example(HALL, {"slab.plan": [6, 6], "site.seismicity": 6, "members.top": {"section": name}})
    own = facts(design)["bar_sections"].properties[0]
    found = own.area * 1e4, own.radius * 100, own.vertical_radius * 100
    assert found == pytest.approx((area, least_radius, vertical_radius), rel=3e-3)


@pytest.mark.parametrize(("weak", "sign"), [("∟45×4", "∟"), ("I 10", "I "), ("[8У", "["), ("□50×3", "□")])
def test_a_remedy_stays_in_the_family(weak, sign):
    design = example(HALL, {"slab.plan": [15, 15], "site.seismicity": 6, "members.top": {"section": weak}})
    (finding,) = [each for each in check(design).findings if each.rule == "SF-2.155/bars"]
    said = finding.model_dump_json()
    assert finding.status == "fail" and f'"{sign}' in said and "Тр." not in said


@pytest.mark.parametrize(
    ("top", "asked"), [({}, "section"), ({"area": "20 cm2"}, "radius_of_gyration")], ids=["blank", "begun"]
)
def test_a_lacking_section_is_asked_for_by_name_unless_it_is_begun_by_its_figures(top, asked):
    design = example(HALL, {"slab.plan": [6, 6], "site.seismicity": 6, "members.top": top})
    keys = {each.key for each in check(design).needed}
    assert keys & {f"members.top.{name}" for name in ("section", "area", "radius_of_gyration")} == {
        f"members.top.{asked}"
    }
