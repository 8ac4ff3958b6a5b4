"""Each series' guide to its form holds to its inputs, tables and examples."""

import re

import pytest

from normcheck.errors import InputError
from normcheck.facts.declarations import declarations
from normcheck.rulebase.catalogue import packs_in, rule_base, series_ids
from normcheck.rulebase.scaffold import scaffold
from normcheck.series.ke_01_56.facts import MIDDLE_COLUMN_STEP
from normcheck.web.buildings import project_form
from normcheck.web.form import form_of, steps_of
from normcheck.web.guide import ByKey, guide_of, guide_with_help, offered
from normcheck.web.shelf import offers


@pytest.mark.parametrize("series", series_ids())
def test_every_field_is_in_one_of_a_few_steps(series):
    base = rule_base(series)
    steps = steps_of(base, "ru")
    assert (3 if guide_of(base).steps else 1) <= len(steps) <= 7
    placed = [key for step in steps for key in step.keys]
    assert sorted(placed) == sorted(field.name for field in form_of(base, "ru").fields)


@pytest.mark.parametrize("series", series_ids())
def test_whatever_is_offered_can_be_read(series):
    base, count = rule_base(series), 0
    for key, declared in declarations(base.series.design).items():
        if declared.kind and type(declared.kind).__name__ in ("Typed", "Named", "Sizes"):
            for offer in offered(base, ByKey(guide_of(base).offers).nearest(key) or ()):
                count += bool(declared.kind.read(offer))
    assert count or not guide_of(base).offers


def boxes_under(field, path=()):
    """The fields that take a value, with their keys; those that name a list's file among them."""
    for child in (field.item or field).fields:
        if (child.item or child).kind != "section":
            yield ".".join((*path, child.name)), child
        yield from boxes_under(child, (*path, child.name))
        yield from boxes_under(child.source, ("$file",)) if child.source else ()


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("series", series_ids())
def test_every_field_says_what_it_means_and_where_it_is_stated_in_words(series, language):
    base = rule_base(series)
    meanings, boxes = ByKey(guide_with_help(base).meanings), dict(boxes_under(form_of(base, language)))
    assert boxes.keys() >= declarations(base.series.design).keys()
    assert [key for key, field in boxes.items() if not (meanings.own(key) and field.stated_in)] == []
    for key, field in boxes.items():
        said = f"{field.meaning} {field.stated_in}"
        assert not re.search(r"\b[A-Z]{2}-\w|[a-z]_[a-z]|[a-z]{2}\.[a-z]", said), key
        assert field.meaning.rstrip(".").lower() != field.title.lower(), key
        assert (len(re.findall("[а-яё]", said)) > len(said) / 3) == (language == "ru"), key


def test_so_does_every_field_of_a_building_of_several_parts():
    assert all(field.meaning and field.stated_in for _, field in boxes_under(project_form("ru")))


def test_the_entry_that_spells_most_of_a_key_holds():
    told = ByKey({"a.*": "any", "a.b*, c": "some", "a.bc": "one", "a": "section"})
    assert [told.own(key) for key in ("a.x", "a.bx", "a.bc", "c", "c.d")] == [
        "any",
        "some",
        "one",
        "some",
        None,
    ]
    assert told.nearest("a.x.y") == "any"


def test_the_columns_are_offered_up_to_the_highest_that_the_issue_names():
    boxes = dict(boxes_under(form_of(rule_base("ke-01-56"), "ru")))
    assert boxes["rows.edge.column"].offers == [f"КДБ{number}" for number in range(1, 37)]
    assert {"КДБ6-С7", "КДБ36-С8"} <= set(boxes["rows.middle.braced_column"].offers)
    marks = {key: box.item or box for key, box in boxes.items() if (box.item or box).kind == "mark"}
    assert marks and [key for key, box in marks.items() if not box.offers] == []


def test_marks_are_offered_in_the_order_of_a_catalogue():
    assert offered(rule_base("1.460.3-15"), ("vertical_braces.mark",)) == [f"ВС{n}" for n in range(1, 11)]


def test_the_sketch_keeps_the_step_of_the_middle_columns():
    bays = guide_of(rule_base("ke-01-56")).sketch.bays
    assert [each.step for each in bays if each.rows == "middle"] == [MIDDLE_COLUMN_STEP]


def test_examples_are_named_in_the_language_of_the_page():
    for offer in offers("ru", ()):
        named = guide_of(rule_base(offer.series)).examples
        assert {example.file.name for example in offer.examples} == named.keys()
        assert [example.name for example in offer.examples] == [title.ru for title in named.values()]
    assert offers("en", ())[-1].examples[0].name == "Sports hall 24 × 24 m"


def packed(folder, guide=None):
    files = {path: text for path, text in scaffold("lintels", "ru").items() if path.parent.name != "form"}
    files |= {"rules/lintels/form/guide.yaml": guide} if guide else {}
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(content, encoding="utf-8")
    return rule_base("lintels", packs_in([folder]))


def test_a_pack_without_a_guide_gets_steps_by_role(tmp_path):
    steps = {key: step.title for step in steps_of(packed(tmp_path), "en") for key in step.keys}
    assert (steps["name"], steps["lintels"]) == ("Site", "Structure")


def test_a_pack_guides_its_own_form(tmp_path):
    base = packed(tmp_path, "meanings:\n  lintels.bearing: {en: On the wall., ru: На стене.}\n")
    lintels = next(field for field in form_of(base, "ru").fields if field.name == "lintels")
    assert [field.meaning for field in lintels.item.fields if field.meaning] == ["На стене."]


@pytest.mark.parametrize(
    ("guide", "cause"),
    [
        ("meanings:\n  lintels.baring: {en: a, ru: б}\n", "“lintels.baring” fits no input"),
        ("stated_in:\n  lintels, lintel: {en: a, ru: б}\n", "“lintel” fits no input"),
        ("offers:\n  lintels: [marks.mark]\n", "no table or column “marks.mark”"),
    ],
)
def test_a_slip_in_a_guide_is_named_with_its_line(tmp_path, guide, cause):
    with pytest.raises(InputError, match=cause) as refused:
        guide_of(packed(tmp_path, guide))
    assert 2 in [problem.line for problem in refused.value.problems]
