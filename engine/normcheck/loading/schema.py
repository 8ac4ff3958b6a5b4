"""The JSON Schema of a series' design files."""

import json
from typing import Any

from normcheck.facts.kinds import DASH, Choice, any_case
from normcheck.facts.sections import Section
from normcheck.loading.shorthand import NONE_WORDS, TIMES, takes_products
from normcheck.loading.slots import Slot, slots_of
from normcheck.rulebase.rules import RuleBase

_SHORTHAND: dict[str, Any] = {
    "Blank": {"type": ["string", "null"], "pattern": f"^(?:{DASH.pattern})?$"},
    "NoneInWords": {"type": ["string", "boolean"], "pattern": any_case(NONE_WORDS), "not": {"const": True}},
    "Product": {"type": "string", "pattern": rf"^\s*[0-9].*[+{TIMES}]"},
}


def design_schema(base: RuleBase) -> str:
    model = base.series.design
    content = {"$schema": "https://json-schema.org/draft/2020-12/schema", **model.model_json_schema()}
    content["title"] = base.document.designation
    definitions = content.setdefault("$defs", {})
    _allow_shorthand(content, model, definitions, set())
    definitions |= {f"_{name}": schema for name, schema in _SHORTHAND.items()}
    return json.dumps(content, ensure_ascii=False, indent=2) + "\n"


def _allow_shorthand(schema: Any, model: type[Section], definitions: dict[str, Any], done: set[str]) -> None:
    """The loader writes shorthand out before the models see it, so their own schema knows nothing of it."""
    for name, slot in slots_of(model).items():
        own = schema["properties"][name]
        if slot.section and (defined := _definition_in(own)) and defined not in done:
            done.add(defined)
            _allow_shorthand(definitions[defined], slot.section, definitions, done)
        if name not in schema.get("required", ()):
            rules = {key: own.pop(key) for key in list(own) if not _only_describes(key)}
            forms = rules["anyOf"] if rules.keys() == {"anyOf"} else [rules]
            own["anyOf"] = [*forms, *_shorthand_for(slot)]


def _only_describes(keyword: str) -> bool:
    return keyword in ("title", "description", "default", "examples") or keyword.startswith("x-")


def _shorthand_for(slot: Slot) -> list[dict[str, Any]]:
    names = ["Blank", *["NoneInWords"] * bool(slot.lists or isinstance(slot.kind, Choice))]
    forms: list[dict[str, Any]] = [
        {"$ref": f"#/$defs/_{name}"} for name in names + ["Product"] * takes_products(slot)
    ]
    return (
        [*forms, {"type": "array", "minItems": 1, "maxItems": 1, "items": {"anyOf": forms}}]
        if slot.lists
        else forms
    )


def _definition_in(schema: Any) -> str | None:
    if "$ref" in schema:
        return str(schema["$ref"]).rpartition("/")[2]
    inner = [*schema.get("anyOf", ()), *([schema["items"]] if "items" in schema else ())]
    return next(filter(None, map(_definition_in, inner)), None)
