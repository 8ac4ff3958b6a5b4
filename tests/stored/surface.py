"""All that a program or a pack may rely on, as a set of lines. Run as a script, it prints them."""

import inspect
import json
import sys
from enum import EnumType
from importlib import import_module
from importlib.util import find_spec
from types import SimpleNamespace
from typing import get_args

import typer
from pydantic import BaseModel
from typer.testing import CliRunner

import normcheck
from normcheck.cli.app import app
from normcheck.expressions.calculations import Calculation
from normcheck.facts.types import Record, fields_of, innermost, inputs_of
from normcheck.rulebase.catalogue import rule_base, series_ids
from normcheck.web.app import create_app

DESIGN = "tests/stored/format-1/design.yaml"
JSON_COMMANDS = (
    ("check", DESIGN),
    ("ask", "longest block"),
    ("clauses", "ke-01-56"),
    ("explain", "KE-S5a", "--design", DESIGN),
    ("diff", DESIGN, DESIGN),
    ("select", DESIGN),
    ("table", "ke-01-56", "panel_wind"),
)


def exported():
    for name in normcheck.__all__:
        thing = getattr(normcheck, name)
        yield f"python {name}"
        if inspect.isfunction(thing):
            for position, parameter in enumerate(inspect.signature(thing).parameters.values()):
                place = "by name" if parameter.kind == parameter.KEYWORD_ONLY else position
                yield f"python {name}({parameter.name}) {place}"
        else:
            own = {*vars(thing), *getattr(thing, "model_fields", ())} - set(dir(BaseModel))
            yield from (f"python {name}.{member}" for member in own if not member.startswith("_"))


def commands(command=None, path="normcheck"):
    command = command or typer.main.get_command(app)
    yield f"command {path}"
    for parameter in command.params:
        for flag in (each for each in (*parameter.opts, *parameter.secondary_opts) if each.startswith("-")):
            yield f"command {path} {flag}"
            kind = parameter.type_descriptor.annotation
            for each in (kind, *get_args(kind)):
                if isinstance(each, EnumType):
                    yield from (f"command {path} {flag} {choice.value}" for choice in each)
    for name, inner in getattr(command, "commands", {}).items():
        yield from commands(inner, f"{path} {name}")


def routes():
    for path, methods in create_app().openapi()["paths"].items():
        for method, operation in methods.items():
            yield f"route {method} {path}"
            yield from (f"route {method} {path} {each['name']}" for each in operation.get("parameters", ()))


def keys_of(value, path):
    if isinstance(value, dict) and not path.endswith((".values", ".design")):
        for key, inner in value.items():
            yield f"{path}.{key}"
            yield from keys_of(inner, f"{path}.{key}")
    for item in value if isinstance(value, list) else ():
        yield from keys_of(item, path)


def json_keys():
    for arguments in JSON_COMMANDS:
        run = CliRunner().invoke(app, [*arguments, "--format", "json"])
        assert run.stdout, (arguments, run.output)
        yield from keys_of(json.loads(run.stdout), f"json {arguments[0]} ")


def vocabulary():
    for series in series_ids():
        base = rule_base(series)
        yield from (f"{series} rule {rule.id}" for rule in base.rules.values() if rule.provision)
        yield from (f"{series} input {key}" for key in inputs_of(base.series.design))
        yield from (f"{series} subject {'/'.join(kind.scope)}" for kind in base.subjects.values())
        for rule in base.rules.values():
            yield from (f"{series} fact {fact}[{', '.join(rule.scope)}]" for fact in rule.derive)
        for name, table in base.tables.items():
            yield from (f"{series} table {name}/{len(table.keys)} {field}".strip() for field in table.fields)


def adapters_of(base):
    module = f"normcheck.series.{base.document.package}.former"
    return import_module(module).ADAPTERS if find_spec(module) else SimpleNamespace(calls={}, fields={})


def opened(path, kind, adapters):
    """A rule can read the fields of a result, and theirs; what has none, it can only pass on."""
    record = innermost(kind)
    if not isinstance(record, Record):
        yield f"{path}: {kind}"
        return
    yield path
    if record.is_section or record.model.__name__ == "BarLimits" or path.count(".") > 4:
        return
    fields = {name: own for name, (own, _) in fields_of(record).items()}
    for (model, name), function in adapters.fields.items():
        if model is record.model:
            fields[name] = Calculation(function).signature[1]
    for name, own in fields.items():
        yield from opened(f"{path}.{name}", own, adapters)


def calculations():
    for series in series_ids():
        base, prefix = rule_base(series), f"{series.replace('.', '_')} "
        adapters = adapters_of(base)
        offered = [(function.__name__, function) for function in base.series.calculations]
        for name, function in offered + [(n, f) for n, forms in adapters.calls.items() for f in forms]:
            parameters, result = Calculation(function).signature
            supplied = adapters.supplied if ".former" in function.__module__ else ()
            taken = [
                key
                for key, p in inspect.signature(function).parameters.items()
                if p.kind != p.KEYWORD_ONLY or key not in supplied
            ]
            for count in range(sum(not parameters[key].has_default for key in taken), len(taken) + 1):
                arguments = (f"{key}: {parameters[key].type}" for key in taken[:count])
                yield f"{prefix}{name}({', '.join(arguments)})"
            yield from opened(f"{prefix}{name}()", result, adapters)
        for fact, kind in (
            (f, named.type) for rule in base.rules.values() for f, named in rule.derive.items()
        ):
            if isinstance(innermost(kind), Record):
                yield from opened(prefix + fact, kind, adapters)


PARTS = {part.__name__: part for part in (exported, commands, routes, json_keys, vocabulary, calculations)}

if __name__ == "__main__":
    json.dump(
        {name: sorted(set(part())) for name, part in PARTS.items()}, sys.stdout, indent=0, ensure_ascii=False
    )
