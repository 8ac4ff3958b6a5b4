"""Dashes, products and millimetres; and the schema, which must take whatever the loader takes."""

import json
from functools import cache

import jsonschema
import pytest
import yaml

from normcheck import InputError
from normcheck.facts.kinds import Boolean, Choice
from normcheck.folders import example_file, example_files
from normcheck.loading.design import load_bytes, load_mapping
from normcheck.loading.form_layout import rows_of
from normcheck.loading.schema import design_schema
from normcheck.rulebase.catalogue import find_series, series_ids


@cache
def validator(series):
    return jsonschema.Draft202012Validator(json.loads(design_schema(find_series(series))))


def loaded(text, series="ke-01-56"):
    return load_bytes(f"series: {series}\n{text}".encode(), "d.yaml")


def accepted(text, series="ke-01-56"):
    validator(series).validate(yaml.safe_load(f"series: {series}\n{text}"))
    return loaded(text, series)


@pytest.mark.parametrize(
    ("typed", "spans"),
    [
        ("2х24", [24, 24]),
        ("2 X 24 м", [24, 24]),
        ("3×7,2", [7.2] * 3),
        ("[2x24, 18]", [24, 24, 18]),
        ("18+2*24", [18, 24, 24]),
        ("2х24000 + 18000 мм", [24, 24, 18]),
    ],
)
def test_a_product_is_so_many_spans(typed, spans):
    submission = accepted(f"building:\n spans: {typed}")
    assert submission.design.building.spans == spans
    assert submission.sources[0].en.startswith("building.spans: read as ")


def test_a_product_is_the_two_sides_of_a_plan():
    assert accepted("slab: {plan: 24х18 м}", "space-frames").design.slab.plan == [24, 18]


@pytest.mark.parametrize(
    "typed", ["7,2х2", "0х24", "2х24х3", "2х", "2х24+", "999х6", "[2х7,2]", "2х24+7,2х2"]
)
def test_a_doubtful_product_is_refused(typed):
    with pytest.raises(InputError, match=r"d\.yaml:3: building\.spans"):
        loaded(f"building:\n spans: {typed}")


@pytest.mark.parametrize("dash", ["-", "—", '"–"', "--"])
def test_a_dash_is_none_where_there_is_a_none_and_never_zero_or_no(dash):
    text = (
        f"hangers: {dash}\nbuilding:\n lanterns: {dash}\n height: {dash} # ?\n heated: {dash}\nfire: {dash}"
    )
    submission = loaded(text, "space-frames")
    assert submission.design == loaded("hangers: []\nbuilding: {lanterns: none}", "space-frames").design
    assert [source.en for source in submission.sources] == [
        f"{key}: the dash is read as “none”" for key in ("hangers", "building.lanterns")
    ]


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        ("building: {height: 9600}", "write “9600 mm” or 9.6; if not, write “9600 m”"),
        ("building: {height: 12600}", "write “12600 mm” or 12.6$"),
        ("building: {spans: 2х24000}", "write “24000 mm” or 24"),
    ],
)
def test_a_bare_size_in_millimetres_gets_a_hint(text, hint):
    with pytest.raises(InputError, match=hint):
        loaded(text)


def test_a_great_length_is_taken_with_its_unit():
    assert loaded("blocks: [{length: 1200 m}]").design.blocks[0].length == 1200


def test_a_fault_in_an_array_of_toml_is_on_its_own_line():
    text = 'series = "ke-01-56"\n[building]\nspans = [\n "2,4", # a, b\n 24,\n -1,\n]\nheight = -1'
    with pytest.raises(InputError, match=r":6: building.spans.3.*\n.*:8: building.height"):
        load_bytes(text.encode(), "d.toml")


@pytest.mark.parametrize("name", list(example_files()))
def test_the_schema_takes_every_example(name):
    design = yaml.safe_load(example_file(name).read_text(encoding="utf-8"))
    validator(design["series"]).validate(design)


@pytest.mark.parametrize("series", series_ids())
def test_the_schema_takes_every_wording_of_every_choice(series):
    for kind in {row.slot.kind for row in rows_of(find_series(series).series.design, "", 0, 0, {})}:
        if isinstance(kind, Choice | Boolean):
            texts = kind.words.values() if isinstance(kind, Choice) else ()
            words = [w for text in texts for w in (text.en, text.ru)] or ["да", "нет", "yes", "false"]
            own = jsonschema.Draft202012Validator(kind.json_schema())
            for typed in (*words, *map(str.upper, words), *(f" {word.title()} " for word in words)):
                assert kind.read(typed) is not None and own.is_valid(typed), typed
            assert not own.is_valid("nonsense")


@pytest.mark.parametrize(
    "text",
    [
        "building: {rafters: Сталь, bridge_cranes: нет, height: '10,8'}",
        "site: {seismicity: '8', snow_region: 2, wind_region: Ⅱ}",
        "name: 12\nstages:\nformat: ''",
        "blocks: [{braced_bays: {edge: нет, middle: [—]}}]",
        "details: {bars_spliced_in_one_section: 0.25}",
    ],
    ids=range(5),
)
def test_the_schema_takes_what_the_loader_takes(text):
    accepted(text)


@pytest.mark.parametrize("keys", [{"building": {"rafters": "wood"}}, {"loads": {"roof": 400}}, {"site": "x"}])
def test_the_schema_refuses_what_the_loader_refuses(keys):
    design = {"series": "ke-01-56"} | keys
    assert not validator("ke-01-56").is_valid(design)
    with pytest.raises(InputError):
        load_mapping(design)
