"""The JSON Schema of a series' design files."""

import json

from normcheck.rulebase.rules import RuleBase


def design_schema(base: RuleBase) -> str:
    content = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **base.series.design.model_json_schema(),
    }
    content["title"] = base.document.designation
    return json.dumps(content, ensure_ascii=False, indent=2) + "\n"
