"""Base classes of the fact models."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal, cast

from pydantic import BaseModel, ConfigDict, Field, model_validator
from pydantic.fields import FieldInfo

from normcheck.facts.fields import FreeText
from normcheck.facts.kinds import Choice, Whole
from normcheck.files.parsed import KeyPath
from normcheck.text import Text

DESIGN_FORMAT = 1
SELECTED_KEYS = "selected_keys"
"""It is said about the inputs and is not one of them, so no rule reads it and no form asks for it."""
Role = Literal["design", "site", "claim"]

_BEYOND_THE_BLOCK = Text(
    "bay {bay} lies beyond the block, whose last bay is {count}",
    "шаг {bay} выходит за пределы блока: последний шаг — {count}",
)

STAGES = Choice(
    design=("design", "проектирование"),
    fabrication=("fabrication", "изготовление"),
    erection=("erection", "монтаж"),
    testing=("testing", "испытания"),
)


def ask(en: str, ru: str, symbol: str | None = None, *, default: Any = None, role: Role | None = None) -> Any:
    """An input or an optional section. Left out, it is None, and every rule that needs it reports it as missing."""
    extra: dict[str, Any] = {"x-title-ru": ru} | ({"x-symbol": symbol} if symbol else {})
    return Field(default=default, title=en, json_schema_extra=extra | ({"x-role": role} if role else {}))


def of_design(en: str, ru: str, symbol: str | None = None) -> Any:
    """What the drawings show: a size, a mark, a section."""
    return ask(en, ru, symbol, role="design")


def of_site(en: str, ru: str, symbol: str | None = None) -> Any:
    return ask(en, ru, symbol, role="site")


def claim(en: str, ru: str, symbol: str | None = None) -> Any:
    """A figure that someone worked out elsewhere. A rule bounds it, or it is listed as taken on trust."""
    return ask(en, ru, symbol, role="claim")


def part(section: type["Section"], en: str, ru: str) -> Any:
    """A section that is always there, so that its inputs go missing one by one."""
    return Field(default_factory=section, title=en, json_schema_extra={"x-title-ru": ru})


def title_of(field: FieldInfo) -> Text:
    return Text(field.title or "", _extra(field, "x-title-ru") or "")


def symbol_of(field: FieldInfo) -> str | None:
    return _extra(field, "x-symbol")


def role_of(field: FieldInfo) -> Role | None:
    return cast(Role | None, _extra(field, "x-role"))


def _extra(field: FieldInfo, name: str) -> str | None:
    extra = field.json_schema_extra
    return str(extra[name]) if isinstance(extra, dict) and name in extra else None


class Section(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, defer_build=True, json_schema_extra={"type": ["object", "null"]}
    )

    @model_validator(mode="before")
    @classmethod
    def _blank_is_absent(cls, given: Any) -> Any:
        if type(given) is dict:
            values = given.values()
            if None not in values and "" not in values:
                return given
        elif not isinstance(given, Mapping):
            return given
        # An unknown key stays even when blank: `{length: 7,2}` leaves a blank key "2" behind.
        return {k: v for k, v in given.items() if not ((v is None or v == "") and k in cls.model_fields)}


class Design(Section):
    """The top of a design file. Each series adds its sections."""

    model_config = ConfigDict(json_schema_extra={"type": "object"})

    format: Annotated[int, Whole(least=1)] = ask("file format version", "версия формата файла", default=1)
    series: FreeText = ask("series", "серия", default=...)
    name: FreeText | None = ask("name of the design", "наименование объекта")
    model_file: FreeText | None = ask(
        "IFC or SAF model to hold the design against", "модель IFC или SAF для сверки с проектом"
    )
    stages: Annotated[list[Annotated[str, STAGES]], Field(min_length=1)] = ask(
        "stages under review", "проверяемые стадии", default=["design"]
    )
    selected_keys: list[FreeText] | None = ask(
        "keys whose values the program selected", "ключи, значения которых подобрала программа"
    )

    def contradictions(self) -> Iterator[tuple[KeyPath, Text]]:
        """Inputs that cannot hold together, such as a bay beyond its block. Any input may be None."""
        return iter(())


def bays_beyond(path: KeyPath, bays: list[int] | None, count: int) -> Iterator[tuple[KeyPath, Text]]:
    for bay in bays or ():
        if bay > count:
            yield path, _BEYOND_THE_BLOCK.format(bay=bay, count=count)


def walk(value: object, path: KeyPath = ()) -> Iterator[tuple[KeyPath, object]]:
    """Every section, list and value of a design, parents first. Lists of plain values stay whole."""
    yield path, value
    if isinstance(value, Section):
        for name, child in value.__dict__.items():
            if child is not None:
                yield from walk(child, (*path, name))
    elif isinstance(value, list) and value and isinstance(value[0], Section):
        for position, item in enumerate(value):
            yield from walk(item, (*path, position))
