"""Words pydantic's errors for people, and places them in the file."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any, get_args, get_origin

from pydantic import BaseModel, RootModel, ValidationError
from pydantic_core import ErrorDetails

from normcheck.errors import Refusal
from normcheck.files.parsed import KeyPath
from normcheck.text import Text, same_in_both, suggestion

_UNKNOWN_KEY = Text("unknown key", "неизвестный ключ")
_BELONGS_ELSEWHERE = Text("; it belongs under “{section}”", "; его место — в разделе «{section}»")
_SPLIT_NUMBER = Text(
    "unknown key; inside { } a comma parts the keys, so write decimals there with a point",
    "неизвестный ключ; внутри { } запятая разделяет ключи, дробные числа пишите там с точкой",
)
_NEEDS_SECTION = Text(
    "expected keys with values, not a single value or a list", "нужны пары «ключ: значение»"
)
_NEEDS_LIST = Text("expected a list, such as [1, 2]", "нужен список, например [1, 2]")
_CAUSES = {
    "missing": Text("this key is required", "это значение нужно задать"),
    "model_type": _NEEDS_SECTION,
    "dict_type": _NEEDS_SECTION,
    "dataclass_type": _NEEDS_SECTION,
    "list_type": _NEEDS_LIST,
    "tuple_type": _NEEDS_LIST,
    "string_type": Text("expected text", "нужен текст"),
    **dict.fromkeys(
        ("float_type", "float_parsing", "finite_number"),
        Text("expected a finite number", "нужно конечное число"),
    ),
    **dict.fromkeys(
        ("int_type", "int_parsing", "int_from_float"), Text("expected a whole number", "нужно целое число")
    ),
    "greater_than": Text("must be greater than {gt:g}", "должно быть больше {gt:g}"),
    "greater_than_equal": Text("must be at least {ge:g}", "должно быть не меньше {ge:g}"),
    "less_than_equal": Text("must be at most {le:g}", "должно быть не больше {le:g}"),
    "invalid_key": _UNKNOWN_KEY,
    "unexpected_keyword_argument": _UNKNOWN_KEY,
    "too_short": Text(
        "the list needs at least {min_length} item(s)",
        "элементов в списке должно быть не меньше {min_length}",
    ),
    "too_long": Text(
        "the list takes at most {max_length} item(s)", "элементов в списке должно быть не больше {max_length}"
    ),
}


def causes(error: ValidationError, model: type[BaseModel]) -> Iterator[tuple[KeyPath, Text]]:
    for details in error.errors(include_url=False):
        yield details["loc"], _cause(details, model)


def _cause(details: ErrorDetails, model: type[BaseModel]) -> Text:
    context = details.get("ctx", {})
    if isinstance(refusal := context.get("error"), Refusal):
        return refusal.cause
    if details["type"] == "extra_forbidden":
        return _unknown_key(details["loc"], model)
    if details["type"] in ("literal_error", "enum"):
        return Text(
            f"expected {context['expected']}", f"допустимо: {context['expected'].replace(' or ', ' или ')}"
        )
    if details["type"] in _CAUSES:
        return _CAUSES[details["type"]].format(**context)
    return same_in_both(details["msg"].removeprefix("Value error, "))


def _unknown_key(path: KeyPath, model: type[BaseModel]) -> Text:
    *_, key = (part for part in path if isinstance(part, str))
    if key[:1].isdigit():
        return _SPLIT_NUMBER
    sections = _sections_of(model)
    homes = [".".join(home) for home, section in sections.items() if home and key in section.model_fields]
    hint = suggestion(key, keys_at(model, path[:-1]))
    return _UNKNOWN_KEY + (_BELONGS_ELSEWHERE.format(section=homes[0]) if homes and not hint.en else hint)


def keys_at(annotation: Any, path: KeyPath) -> list[str]:
    """Those that the section at this path takes. Mappings by name and lists may lie on the way."""
    if get_origin(annotation) is dict:
        return keys_at(get_args(annotation)[1], path[1:]) if path else []
    if not (isinstance(annotation, type) and issubclass(annotation, BaseModel)):
        return [key for argument in get_args(annotation) for key in keys_at(argument, path)]
    if issubclass(annotation, RootModel):
        return keys_at(annotation.model_fields["root"].annotation, path)
    fields = {field.alias or name: field for name, field in annotation.model_fields.items()}
    names = tuple(part for part in path if isinstance(part, str))
    if not names:
        return list(fields)
    return keys_at(fields[names[0]].annotation, names[1:]) if names[0] in fields else []


@lru_cache(maxsize=16)
def _sections_of(model: type[BaseModel]) -> dict[tuple[str, ...], type[BaseModel]]:
    return dict(_sections(model, ()))


def _sections(
    annotation: Any, path: tuple[str, ...], within: tuple[type, ...] = ()
) -> Iterator[tuple[tuple[str, ...], type[BaseModel]]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield path, annotation
        # A model may nest in itself.
        for name, field in annotation.model_fields.items() if annotation not in within else ():
            yield from _sections(field.annotation, (*path, name), (*within, annotation))
    for argument in get_args(annotation):
        yield from _sections(argument, path, within)
